id: M5
title: Chest pain or heart problems
group: medical
nemsis: 2301021
complaints: [chest-pain, heart-problem]

facts:
  racing-heart:
    label: Racing heart
    ask: Is {his} heart *racing*?

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - sweating
  - { ask: nausea, when: { awake: yes } }
  - { ask: dizzy, when: { awake: yes } }
  - { ask: fainted, when: { dizzy: no } }
  - { ask: racing-heart, when: { awake: yes } }
  - heart-history
  - nitro
  - { ask: erection-drug, when: { awake: yes } }
  - drugs
  - cocaine
  - { ask: pain-place, when: { awake: yes } }
  - pain-began

determinants:
  - { code: M5-R1, level: Red, use: unconscious }
  - { code: M5-R2, level: Red, use: not-alert }
  - { code: M5-R3, level: Red, use: abnormal-breathing }
  - code: M5-R4a
    level: Red
    label: Chest pain with abnormal breathing
    when: { breathing: [abnormal, none] }
  - { code: M5-R4b, level: Red, label: Chest pain with nausea, when: { nausea: yes } }
  - { code: M5-R4c, level: Red, label: Chest pain with heart history, when: { heart-history: yes } }
  - { code: M5-R4d, level: Red, label: Chest pain with heavy sweating, when: { sweating: yes } }
  - { code: M5-R4e, level: Red, label: Chest pain with a racing heart, when: { racing-heart: yes } }
  - code: M5-R4f
    level: Red
    label: Chest pain with fainting or faintness
    when: { any: [{ dizzy: yes }, { fainted: yes }] }
  - { code: M5-R4g, level: Red, label: Chest pain after cocaine, when: { cocaine: yes } }
  - { code: M5-RX1, level: Red, label: Chest pain at 35 or older, when: { age: { atLeast: 35 } } }
  - code: M5-Y1
    level: Yellow
    label: Under 35 with no critical signs
    when: { age: { under: 35 } }
    otherwise: true

instructions:
  - { id: sit-comfortably, when: { awake: yes } }
  - { id: no-effort, when: { awake: yes } }
  - { id: loosen, text: Undo any *tight clothes*. }
  - id: take-nitro
    text: With {him} *sitting down*, help {him} take the *nitroglycerin* as the doctor prescribed.
    when: { nitro: ready, alert: yes, dizzy: no, fainted: no, erection-drug: no }
  - id: withhold-nitro
    text: '*Do not* give the nitroglycerin. Keep it ready to show the crew.'
    when:
      nitro: ready
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - dizzy: [yes, unknown]
        - fainted: [yes, unknown]
        - erection-drug: [yes, unknown]
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
