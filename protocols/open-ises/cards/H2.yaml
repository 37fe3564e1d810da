id: H2
title: Carbon monoxide, fumes or chemicals
group: hazard
nemsis: 2301017
complaints: [inhalation]

facts:
  co-symptoms:
    label: Headache, sickness, dizziness or confusion
    ask: Has anyone had a *headache*, or felt *sick, dizzy or confused*?
    follows: { any: [{ exposed-to: co }, { co-alarm: yes }] }
  number-exposed:
    type: number
    label: People affected
    ask: '*How many* people are affected, in all?'
    follows: { patients: several }
    unit: people
    min: 2
    max: 9999
    usual: 2
    report: scene

questions:
  - exposed-to
  - say: get-to-fresh-air
    when: { exposed-to: [co, fumes, unknown] }
  - { say: avoid-the-chemical, when: { exposed-to: [skin, swallowed, unknown] } }
  - co-alarm
  - say: alarm-get-out
    when: { co-alarm: yes, exposed-to: none }
  - clear-of-source
  - say: leave-the-spill
    when: { exposed-to: skin, clear-of-source: [no, unknown], awake: yes }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-medical, when: { awake: no, breathing: normal, clear-of-source: yes } }
  - with-patient
  - { ask: chemical-in-eyes, when: { exposed-to: skin } }
  - say: flush-eyes
    when: { chemical-in-eyes: yes, any: [{ clear-of-source: yes }, { awake: yes }] }
  - { ask: chemical-powder, when: { exposed-to: skin } }
  - say: brush-off-powder
    when:
      exposed-to: skin
      chemical-powder: [yes, unknown]
      any: &reachable [{ clear-of-source: yes }, { awake: yes }]
  - { say: remove-soaked-clothes, when: { exposed-to: skin, any: *reachable } }
  - { say: rinse-chemical, when: { exposed-to: skin, any: *reachable } }
  - { ask: hard-to-swallow, when: { awake: yes } }
  - co-symptoms
  - { ask: harsh-substance, when: { exposed-to: [fumes, swallowed] } }
  - number-exposed
  - chemical-name

mentions: [burned]

determinants:
  - { code: H2-R1, level: Red, use: unconscious }
  - { code: H2-R2, level: Red, use: abnormal-breathing }
  - { code: H2-R3, level: Red, use: not-alert }
  - { code: H2-R4, level: Red, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - code: H2-R5
    level: Red
    label: Swallowed or breathed in a cleaner, antifreeze, solvent, methanol, cyanide or insecticide
    when: { harsh-substance: yes }
  - { code: H2-R6, level: Red, use: several-patients }
  - code: H2-RX1
    level: Red
    label: Symptoms with suspected carbon monoxide
    when: { co-symptoms: yes }
  - code: H2-RX2
    level: Red
    label: Fumes breathed in, or a chemical swallowed
    when: { with-patient: yes, any: [{ exposed-to: [co, fumes, swallowed] }, { co-alarm: yes }] }
  - code: H2-RX3
    level: Red
    label: Still in the gas, smoke or fumes
    when: { clear-of-source: no, any: [{ exposed-to: [co, fumes] }, { co-alarm: yes }] }
  - code: H2-Y1
    level: Yellow
    label: Chemical on the skin or clothes, with no critical signs
    when: { exposed-to: skin }
    inDoubt: skip
    otherwise: true
  - code: H2-Y2
    level: Yellow
    label: The caller is not with the patient
    when: { with-patient: no }
    inDoubt: skip
    otherwise: true

instructions:
  - id: cool-the-burn
    when: &cooled { burned: yes, clear-of-source: yes, not: { exposed-to: skin } }
  - { id: uncover-the-burn, when: *cooled }
  - { id: warm-the-rest, when: *cooled }
  - id: lenses-out
    text: If {he} wears *contact lenses*, they should come out.
    when: { exposed-to: skin, chemical-in-eyes: [no, unknown], awake: yes }
  - { id: keep-chemical-details, when: { exposed-to: [fumes, skin, swallowed] } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { clear-of-source: [no, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway-medical, when: { awake: no, breathing: normal } }

consider:
  - { card: H3, when: { exposed-to: [fumes, skin] } }
  - { card: M11, when: { exposed-to: swallowed } }
  - { card: T4, when: { burned: yes } }

notify: [fire, police, poison]
