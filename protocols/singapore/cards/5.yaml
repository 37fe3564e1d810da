id: 5
title: Back pain, with no recent injury
group: medical
nemsis: 2301011
complaints: [back-pain]

facts:
  back-pain-began:
    type: choice
    label: Pain began
    ask: '*When* did the pain start?'
    options:
      recent: 6 hours ago or less
      older: Over 6 hours ago
    usual: recent
  back-pain-cause:
    type: choice
    label: Cause of the pain
    ask: Did a *fall* or some other *injury* cause it?
    options:
      none: No injury
      fall: A fall
      injury: Another injury
    usual: none

questions:
  - awake
  - breathing
  - alert
  - back-pain-began
  - back-pain-cause
  - { ask: fainted, when: { awake: yes } }
  - { jump: 18, when: { back-pain-cause: fall, back-pain-began: [recent, unknown] } }
  - { jump: 28, when: { back-pain-cause: injury, back-pain-began: [recent, unknown] } }
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: chest-pain, when: { awake: yes } }
  - { jump: 10, when: { chest-pain: yes } }
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none, unknown] } }

determinants:
  - { code: 5-1, level: P1+, use: not-alert }
  - { code: 5-2, level: P1+, use: fainting, inDoubt: skip }
  - code: 5-3
    level: P2
    label: Back pain with no known injury
    when: { back-pain-cause: [none, unknown] }
  - code: 5-X1
    level: P2
    label: Not known whether there is chest pain
    when: { chest-pain: unknown }
  - code: 5-4
    level: P3
    label: Back pain from an older injury
    when: { back-pain-cause: [fall, injury], back-pain-began: older }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

consider:
  - { card: 28, when: { back-pain-cause: unknown } }

notes:
  - id: scope
    text: >-
      Use this card only when it is clear that there was no injury by outside force, or that it
      was not recent. If that is unclear, use card 28.
  - id: faint
    text: >-
      From the age of 50, treat back pain with faintness and no injury as a tearing aorta until
      that is ruled out.
  - aneurysm
  - id: severity
    text: >-
      How much it hurts says nothing about how serious it is. An old injury is very unlikely to
      have harmed the spinal cord.
  - id: causes
    text: >-
      With no injury, think of the aorta, a kidney stone or infection, a disc, or low back
      syndrome. After an older injury, think of a sprain, bruising, a hurt nerve, or broken ribs
      or spine.
  - spinal-signs
