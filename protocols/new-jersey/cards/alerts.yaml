id: alerts
title: Outbreak alerts
group: other
nemsis: 2301055
complaints: [alerts]

guide: true

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - travelled
  - travel-place

prompts:
  - check-alerts
  - id: on-a-match
    text: If it matches an alert, tell *every responder*, police and fire too, to wear *protective equipment*.

notes:
  - id: local
    text: Alerts are *local and dated*. This pack holds none, so use your health department's current notices.
  - public-questions

consider: [infectious-disease]
