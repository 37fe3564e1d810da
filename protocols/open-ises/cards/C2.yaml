id: C2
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
  - { code: C2-R1, level: Red, use: unconscious }
  - { code: C2-R2, level: Red, use: abnormal-breathing }
  - code: C2-R3
    level: Red
    label: Unable to speak or cry
    when: { choking-voice: [coughs, silent] }
  - { code: C2-R4, level: Red, label: Turning blue, when: { choking-blue: yes } }
  - { code: C2-RX1, level: Red, use: not-alert }
  - code: C2-Y3
    level: Yellow
    label: Airway cleared
    when: { blockage-out: yes }
    inDoubt: skip
    otherwise: true
  - code: C2-Y1
    level: Yellow
    label: Able to speak or cry
    when: { choking-voice: speaks }
    otherwise: true
  - code: C2-Y2
    level: Yellow
    label: Moving air with no difficulty
    when: { breathing: normal }
    otherwise: true

instructions:
  - stay-and-watch
  - id: gather-medicines
    when: { awake: yes, breathing: normal, blockage-out: yes }
  - id: shut-pets-away
    when: { awake: yes, breathing: normal, blockage-out: yes }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: sudden-collapse
    text: A healthy child found lifeless may have choked, or the heart may have stopped. *CPR and an AED* come first.
    when: { age: { under: 12 }, awake: [no, unknown] }

scripts:
  - choking
