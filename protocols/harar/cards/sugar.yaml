# Not in the source. Everything on this card is an addition that needs local approval.
id: sugar
title: Diabetes or low sugar
group: medical
nemsis: 2301027
complaints: [diabetic]
assumes: { other-problem: sugar }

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
  - can-drink-unaided
  - { say: give-sugar, when: { alert: yes, can-drink-unaided: yes } }

determinants:
  - { code: sugar-DX1, level: D, response: either-siren, use: unconscious }
  - { code: sugar-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: sugar-DX3, level: D, response: either-siren, use: not-alert }
  - code: sugar-DX4
    level: D
    response: either-siren
    label: Diabetes or low blood sugar
    when: { other-problem: sugar }

instructions:
  - id: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - can-drink-unaided: [no, unknown]
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card
