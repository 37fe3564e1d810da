id: E2
title: Loss of consciousness
group: critical
nemsis: 2301077
complaints: [unconscious]
words:
  - LOC
  - recovery position

facts:
  breath-gap:
    type: choice
    label: Between breaths
    ask: Say "*now*" each time {he} *breathes in*.
    prompt: Stop as soon as one gap reaches 10 seconds. Gasps count as 10 or more.
    options: { regular: Under 10 seconds, agonal: 10 seconds or more }
    usual: regular
    tool:
      name: breathing-timer
      gives: [{ under: 10, answer: regular }, { atLeast: 10, answer: agonal }]

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { ask: breath-gap, when: { awake: no, breathing: normal } }
  - { arrest: true, when: { breath-gap: agonal } }

determinants:
  - code: E2-E1
    level: E
    response: either-siren
    use: lifeless
    inDoubt: skip
  - code: E2-EX1
    level: E
    response: either-siren
    label: Unconscious, with 10 seconds or more between breaths
    when: { breath-gap: agonal }
    inDoubt: skip
  - { code: E2-EX2, level: E, response: either-siren, use: cannot-check }
  - code: E2-D1
    level: D
    response: either-siren
    use: unconscious-but-breathing
  - { code: E2-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: E2-DX3, level: D, response: either-siren, use: not-alert }
  - code: E2-DX4
    level: D
    response: either-siren
    label: Collapsed or fainted, and now awake
    when: { awake: yes }

instructions:
  - { id: rest-comfortably, when: { awake: yes, injured: no } }
  - { id: leave-as-found, when: { awake: yes, injured: [yes, unknown] } }
  - nothing-by-mouth
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: too-slow
    text: Breaths this far apart need CPR. Tap *Not breathing*.
    when: { breath-gap: agonal }
  - { id: several-ill, when: { patients: several } }

consider:
  - { card: 2, when: { injured: yes } }
  - { card: 5, when: { patients: several } }
