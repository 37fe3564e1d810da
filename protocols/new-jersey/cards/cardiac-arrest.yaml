id: cardiac-arrest
title: Cardiac arrest or apparent death
group: critical
nemsis: 2301019
complaints: [cardiac-arrest, obvious-death, hanging]

words: [DOA]

questions:
  - alert
  - breathing
  - choose: The patient is awake, so this is not an arrest. Pick the card for the complaint.
    when: { awake: yes }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      not: { baby-breathing: yes, age: { under: 1 } }
      any: [{ injured: unknown }, { not: { injured: yes } }]
  # Any other lifeless patient has had CPR opened by the pack's own rule.
  - script: cpr
    when:
      awake: unknown
      breathing: unknown
      any: &no-sign-of-life
        - second-look: unknown
        - not: { second-look: [responds, breathing] }
  - ask: expected-death
    when:
      all:
        - &lifeless
          awake: [no, unknown]
          any:
            - breathing: [abnormal, none]
            - { awake: no, breathing: unknown }
            - { breathing: unknown, any: *no-sign-of-life }
      not: { crew-has-patient: yes }
  - hospice-care
  - { ask: no-cpr-order, when: { hospice-care: yes, not: { hospice-care: unknown } } }
  - { ask: chilled-before-collapse, when: { no-cpr-order: yes, not: { no-cpr-order: unknown } } }
  - withhold-cpr
  - say: cpr-is-best-chance
    when: &resuscitating
      all: [*lifeless]
      not: { any: [{ crew-has-patient: yes }, { unsafe-to-reach: yes }] }
      any: &not-withheld [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - { ask: cpr-in-progress, when: *resuscitating }

determinants:
  - code: CA-A2
    level: ALS
    label: 'Unconscious, and gasping or not breathing'
    when: { awake: no, breathing: [abnormal, none] }
  - code: CA-A3
    level: ALS
    label: Possible death of unknown cause
    when:
      { awake: [no, unknown], breathing: [abnormal, none, unknown], expected-death: [no, unknown] }
  - { code: CA-A1, level: ALS, use: unconscious }
  - { code: CA-A4, level: ALS, label: Slow to respond, when: { alert: no } }
  - { code: CA-AX1, level: ALS, use: abnormal-breathing }
  - code: CA-B1
    level: BLS
    label: 'Expected death in hospice care, confirmed'
    when: { expected-death: yes, hospice-care: yes, no-cpr-order: yes, withhold-cpr: yes }
    inDoubt: skip
    standDown: true

instructions:
  - id: wait-until-safe
    when: { unsafe-to-reach: yes, breathing: [abnormal, none, unknown], any: *not-withheld }
  - { id: stay-on-for-cpr, when: { cpr-in-progress: yes, all: [*resuscitating] } }
  - { id: no-cpr-needed, when: { withhold-cpr: yes } }
  - { id: find-no-cpr-order, when: { withhold-cpr: yes } }
  - id: change-of-mind
    when: { cpr-refused: yes, breathing: [abnormal, none, unknown], any: *not-withheld }
  - id: call-back-if-changed
    when:
      any:
        - cpr-refused: yes
        - withhold-cpr: yes
        - breathing: normal
        - awake: yes
        - { breathing: unknown, second-look: [responds, breathing] }

prompts:
  - { id: reopen-cpr, when: *lifeless }
  - agonal
  - fit-may-be-arrest
  - { id: devices-and-cpr, when: *lifeless }
  - { id: unsure-means-cpr, when: { any: [{ awake: unknown }, { breathing: unknown }] } }
  - id: local-rules
    text: Follow your *local protocol* for an expected death.
    when: { hospice-care: yes }
  - { id: watch-for-arrest, when: { any: [{ awake: yes }, { breathing: normal }] } }

scripts:
  - { script: cpr, when: *lifeless }
  - { script: naloxone, when: { overdose: yes } }

consider:
  - { card: unconscious-fainting, when: { awake: no, breathing: normal } }
  - { card: seizures, when: { seizure: yes, breathing: normal } }
