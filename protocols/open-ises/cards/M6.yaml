id: M6
title: Diabetic problems
group: medical
nemsis: 2301027
complaints: [diabetic]

assumes: { diabetic: yes }

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - oriented
  - acting-normally
  - seizure
  - sweating
  - can-drink-unaided
  - say: give-sugar
    when: { awake: yes, alert: yes, can-drink-unaided: yes }
  - say: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - can-drink-unaided: [no, unknown]
  - { ask: chest-pain, when: &can-tell { awake: yes, age: { atLeast: 1 } } }
  - other-pain
  - { ask: dizzy, when: *can-tell }
  - insulin
  - last-insulin
  - last-meal
  - other-pain-place
  - behaviour-change

determinants:
  - { code: M6-R1, level: Red, use: unconscious }
  - { code: M6-R2, level: Red, use: not-alert-or-confused }
  - { code: M6-R3, level: Red, use: abnormal-breathing }
  - { code: M6-R4, level: Red, use: acting-strangely }
  - { code: M6-R5, level: Red, label: Heavy sweating with diabetes, when: { sweating: yes } }
  - { code: M6-R6, level: Red, label: Seizure with diabetes, when: { seizure: yes } }
  - { code: M6-RX1, level: Red, use: chest-pain-from-35 }
  - { code: M6-Y1, level: Yellow, label: Awake and alert, when: { alert: yes }, otherwise: true }
  - { code: M6-Y2, level: Yellow, label: Unwell with no critical signs, otherwise: true }

consider:
  - { card: M5, when: { chest-pain: yes } }
  - { card: M14, when: { seizure: yes } }

instructions:
  - { id: rest-comfortably, when: { awake: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
