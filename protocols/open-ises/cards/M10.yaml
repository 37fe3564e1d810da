id: M10
title: Obvious death
group: medical
nemsis: 2301019
complaints: [obvious-death]

questions:
  - alert
  - breathing
  - choose: The patient is awake. Pick the card for the complaint.
    when: { awake: yes }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      any: [{ injured: unknown }, { not: { injured: yes } }]
  - { ask: death-sign, when: { awake: [no, unknown], breathing: [abnormal, none, unknown] } }
  - { ask: no-cpr-order, when: { death-sign: order, not: { death-sign: unknown } } }
  - ask: chilled-before-collapse
    when:
      not: { death-sign: unknown }
      any: [{ death-sign: [stiff, earlier] }, { death-sign: order, no-cpr-order: yes }]
  - withhold-cpr
  - { say: cold-can-look-dead, when: { chilled-before-collapse: yes } }
  - say: cpr-is-best-chance
    when:
      all:
        - &not-stood-down
          awake: [no, unknown]
          breathing: [abnormal, none, unknown]
          any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
        - not: { unsafe-to-reach: yes }
  # A caller who has already refused is asked again only because of the cold.
  - arrest: true
    when:
      all: [*not-stood-down]
      any: [{ not: { cpr-refused: yes } }, { chilled-before-collapse: [yes, unknown] }]
  - { jump: C1, when: { death-sign: [unsure, unknown] } }

determinants:
  - code: M10-RX1
    level: Red
    label: Lifeless, and may be deeply cold
    when: { chilled-before-collapse: yes }
  - code: M10-RX2
    level: Red
    label: Death is not certain
    when: { any: [{ death-sign: [unsure, unknown] }, { withhold-cpr: [no, unknown] }] }
  - { code: M10-RX3, level: Red, use: unconscious }
  - { code: M10-RX4, level: Red, use: abnormal-breathing }
  - { code: M10-RX5, level: Red, use: not-alert }
  # `withhold-cpr` is asked only once cold is ruled out.
  - code: M10-Y1
    level: Yellow
    label: Cold and stiff, with no hypothermia
    when: { death-sign: stiff, withhold-cpr: yes }
    inDoubt: skip
    standDown: true
  - code: M10-Y2
    level: Yellow
    label: Decomposition
    when: { death-sign: decomposed, withhold-cpr: yes }
    inDoubt: skip
    standDown: true
  - code: M10-Y3
    level: Yellow
    label: Injuries that nobody could survive
    when: { death-sign: injuries, withhold-cpr: yes }
    inDoubt: skip
    standDown: true
  - code: M10-Y4
    level: Yellow
    label: Expected death, some time ago
    when: { death-sign: earlier, withhold-cpr: yes }
    inDoubt: skip
    standDown: true
  - code: M10-Y5
    level: Yellow
    label: Confirmed order or wish against CPR
    when: { no-cpr-order: yes, withhold-cpr: yes }
    inDoubt: skip
    standDown: true

instructions:
  - id: stay-on-for-cpr
    when:
      awake: [no, unknown]
      breathing: [abnormal, none, unknown]
      not: { any: [{ cpr-refused: yes }, { unsafe-to-reach: yes }] }
      any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }]
  - id: no-cpr-needed
    when: { withhold-cpr: yes }
  - id: find-no-cpr-order
    when: { withhold-cpr: yes, any: [{ no-cpr-order: yes }, { death-sign: earlier }] }
  - id: gather-medicines
    when: { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { awake: yes }] }
  - id: shut-pets-away
    when: { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { breathing: normal }] }
  - id: call-back-if-changed
    when:
      { any: [{ cpr-refused: yes }, { withhold-cpr: yes }, { breathing: normal }, { awake: yes }] }

prompts:
  - id: reopen-cpr
    when: { awake: [no, unknown], breathing: [abnormal, none, unknown] }
  - id: cold-is-not-dead
    text: Deep cold can look like death. *Give CPR.*
    when: { chilled-before-collapse: [yes, unknown] }
  - { id: police, text: Decide whether the *police* are needed. }
  - { id: watch-for-arrest, when: { any: [{ awake: yes }, { breathing: normal }] } }

scripts:
  - script: cpr
    when: { awake: [no, unknown], breathing: [abnormal, none, unknown] }
consider:
  - { card: T7, when: { chilled-before-collapse: [yes, unknown] } }
notify:
  - { agency: police, when: { death-sign: [stiff, decomposed, injuries] } }
