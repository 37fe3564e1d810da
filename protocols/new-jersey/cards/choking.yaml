id: choking
title: Choking
group: critical
nemsis: 2301023
complaints: [choking]

assumes: { choking: yes }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: choking, when: { awake: yes, breathing: none } }
  - { script: airway-medical, when: { awake: no, breathing: normal } }
  - { ask: choking-voice, when: { awake: yes } }
  - { script: choking, when: { choking-voice: [silent, unknown] } }
  - breathing
  - choking-blue
  - { ask: blockage-out, when: { choking-voice: speaks } }
  - script: choking
    when: { any: [{ choking-voice: coughs }, { blockage-out: [no, unknown] }] }
  - alert
  - caller-name

determinants:
  - { code: CH-A1a, level: ALS, use: unconscious }
  - { code: CH-A1b, level: ALS, use: abnormal-breathing }
  - code: CH-A2
    level: ALS
    label: Unable to speak or cry
    when: { choking-voice: [coughs, silent] }
  - { code: CH-A3, level: ALS, label: Turning blue, when: { choking-blue: yes } }
  - { code: CH-AX1, level: ALS, use: not-alert }
  - code: CH-B3
    level: BLS
    label: Airway cleared
    when: { blockage-out: yes }
    inDoubt: skip
    otherwise: true
  - code: CH-B1
    level: BLS
    label: Able to speak or cry
    when: { choking-voice: speaks }
    otherwise: true
  - code: CH-B2
    level: BLS
    label: Moving air with no difficulty
    when: { breathing: normal }
    otherwise: true

instructions: [stay-and-watch, call-back-if-changed]

prompts: [watch-for-arrest]

scripts: [choking]
