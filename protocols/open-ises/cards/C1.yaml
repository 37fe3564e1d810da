id: C1
title: Cardiac arrest
group: critical
nemsis: 2301019
complaints: [cardiac-arrest, hanging]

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
  - { script: cpr, when: { awake: unknown, breathing: unknown } }
  - ask: expected-death
    when:
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      not: { crew-has-patient: yes }
  - hospice-care
  - { ask: no-cpr-order, when: { hospice-care: yes, not: { hospice-care: unknown } } }
  - { ask: chilled-before-collapse, when: { no-cpr-order: yes, not: { no-cpr-order: unknown } } }
  - withhold-cpr
  - jump: M10
    when:
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      expected-death: yes
      any: [{ hospice-care: [no, unknown] }, { no-cpr-order: [no, unknown] }]
  - say: cpr-is-best-chance
    when:
      not: { any: [{ crew-has-patient: yes }, { unsafe-to-reach: yes }] }
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - ask: cpr-in-progress
    when:
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      not: { any: [{ withhold-cpr: yes }, { unsafe-to-reach: yes }] }

determinants:
  - { code: C1-R1, level: Red, label: CPR in progress, when: { cpr-in-progress: yes } }
  - { code: C1-R2, level: Red, label: Not breathing, when: { breathing: none } }
  - code: C1-R3
    level: Red
    label: Possible death of unknown cause
    when:
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      expected-death: [no, unknown]
  - { code: C1-RX1, level: Red, use: unconscious }
  - { code: C1-RX2, level: Red, use: abnormal-breathing }
  - { code: C1-RX3, level: Red, use: not-alert }
  - code: C1-Y1
    level: Yellow
    label: Expected death in hospice care, confirmed
    when:
      expected-death: yes
      hospice-care: yes
      no-cpr-order: yes
      withhold-cpr: yes
    inDoubt: skip
    standDown: true

instructions:
  - id: wait-until-safe
    when:
      unsafe-to-reach: yes
      breathing: [abnormal, none, unknown]
      any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - id: stay-on-for-cpr
    when:
      not: { any: [{ crew-has-patient: yes }, { unsafe-to-reach: yes }] }
      cpr-in-progress: yes
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - { id: no-cpr-needed, when: { withhold-cpr: yes } }
  - { id: find-no-cpr-order, when: { withhold-cpr: yes } }
  - id: gather-medicines
    when: { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { awake: yes }] }
  - id: shut-pets-away
    when: { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { breathing: normal }] }
  - id: change-of-mind
    when:
      cpr-refused: yes
      breathing: [abnormal, none, unknown]
      any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - id: call-back-if-changed
    when:
      { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { breathing: normal }, { awake: yes }] }

prompts:
  - id: reopen-cpr
    when: { awake: [no, unknown], breathing: [abnormal, none, unknown] }
  - agonal
  - { id: unsure-means-cpr, when: { any: [{ awake: unknown }, { breathing: unknown }] } }
  - { id: watch-for-arrest, when: { any: [{ awake: yes }, { breathing: normal }] } }

scripts:
  - script: cpr
    when: { awake: [no, unknown], breathing: [abnormal, none, unknown] }
consider:
  - { card: M10, when: { awake: [no, unknown], breathing: [abnormal, none, unknown] } }
  - { card: C6, when: { awake: no, breathing: normal } }
  - { card: M14, when: { seizure: yes, breathing: normal } }
  - { card: T7, when: { chilled-before-collapse: [yes, unknown] } }
notify:
  - { agency: police, when: { awake: [no, unknown], breathing: [abnormal, none, unknown] } }
