id: E3
title: Choking
group: critical
nemsis: 2301023
complaints: [choking]
assumes: { choking: yes }
words:
  - foreign body
  - hands on the neck

facts:
  hands-on-neck:
    label: Clutching the neck
    ask: Is {he} *clutching {his} neck*?
    when: { age: { atLeast: 1 } }
    follows: { choking-voice: coughs }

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
  - { ask: blockage-out, when: { choking-voice: speaks, choking-blue: no } }
  - script: choking
    when:
      awake: [yes, unknown]
      any: [{ choking-voice: coughs }, { choking-blue: yes }, { blockage-out: [no, unknown] }]
  - hands-on-neck
  - alert

determinants:
  - code: E3-E1
    level: E
    response: either-siren
    use: lifeless
    inDoubt: skip
  - code: E3-E2
    level: E
    response: either-siren
    label: Choking, conscious and unable to speak
    when:
      any:
        - choking-voice: silent
        - { choking-voice: coughs, hands-on-neck: yes }
        - { awake: yes, breathing: none }
  - { code: E3-EX1, level: E, response: either-siren, use: cannot-check }
  - { code: E3-DX1, level: D, response: either-siren, use: unconscious }
  - { code: E3-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: E3-DX3, level: D, response: either-siren, use: not-alert }
  - code: E3-DX4
    level: D
    response: either-siren
    label: Turning blue
    when: { choking-blue: yes }
  - code: E3-A1
    level: A
    response: bls-lights
    label: Able to cough or speak
    when: { choking-voice: [coughs, speaks] }
    otherwise: true

instructions:
  - stay-and-watch
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - choking
