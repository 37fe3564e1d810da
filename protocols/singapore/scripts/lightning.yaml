# Lightning stops the breathing for longer than the heart, so any CPR on this call has breaths.
id: lightning
title: CPR after lightning
start: begin

steps:
  begin:
    routes:
      - when:
          any:
            - { awake: no, breathing: [abnormal, none, unknown] }
            - { awake: unknown, breathing: [abnormal, none] }
        arrest: true
        sets: { rescue-breaths: yes }
      - { to: ready, sets: { rescue-breaths: yes } }
  ready:
    prompt: If this patient needs CPR, it will be coached *with breaths*.
    exits:
      noted: { label: Go on, end: true }
