id: diabetic-problems
title: Diabetic problems
group: medical
nemsis: 2301027
complaints: [diabetic]

assumes: { diabetic: yes }

facts:
  glucose:
    type: choice
    label: Blood sugar (mg/dL)
    ask: Is there a *blood sugar reading* from just now? What is it?
    prompt: The usual range is 70 to 180 mg/dL.
    options: { none: No reading, low: 70 or less, usual: 71 to 180, high: Over 180 }
    usual: none

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - acting-normally
  - glucose
  - ask: can-drink-unaided
    when:
      &needs-sugar { any: [{ glucose: low }, { glucose: [none, unknown], acting-normally: no }] }
  - { say: give-sugar, when: { alert: yes, can-drink-unaided: yes, all: [*needs-sugar] } }
  - say: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - can-drink-unaided: [no, unknown]
  - seizure
  - sweating
  - { ask: dizzy, when: &can-tell { awake: yes, age: { atLeast: 1 } } }
  - { ask: chest-pain, when: *can-tell }
  - other-pain
  - insulin
  - last-insulin
  - last-meal
  - other-pain-place
  - behaviour-change

determinants:
  - { code: DI-A1a, level: ALS, use: unconscious }
  - { code: DI-A1b, level: ALS, use: abnormal-breathing }
  - { code: DI-A2, level: ALS, use: not-alert }
  - { code: DI-A3, level: ALS, use: acting-strangely }
  - { code: DI-A4, level: ALS, label: Heavy sweating with diabetes, when: { sweating: yes } }
  - { code: DI-A5, level: ALS, label: Seizure with diabetes, when: { seizure: yes } }
  - { code: DI-AX1, level: ALS, use: chest-pain-from-35 }
  - code: DI-B2
    level: BLS
    label: Unwell with no critical signs
    when: { any: [{ dizzy: yes }, { other-pain: yes }] }
    inDoubt: skip
    otherwise: true
  - { code: DI-B1, level: BLS, label: Awake and alert, when: { alert: yes }, otherwise: true }

instructions:
  - { id: rest-comfortably, when: { awake: yes } }
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

notes:
  - { id: sugar-is-safe, text: 'This much sugar *does no harm* if the level turns out to be high.' }

consider:
  - { card: chest-pain, when: { chest-pain: yes } }
  - { card: seizures, when: { seizure: yes } }
