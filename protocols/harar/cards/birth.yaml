# Not in the source. Everything on this card is an addition that needs local approval.
id: birth
title: Pregnancy or childbirth
group: maternity
nemsis: 2301057
complaints: [pregnancy]
assumes: { other-problem: birth }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - baby-showing
  - script: childbirth
    when:
      any:
        - baby-showing: [head, born]
        - { baby-showing: [cord, other], awake: [yes, unknown] }
  - { ask: baby-breathing, when: { baby-showing: born, not: { baby-showing: unknown } } }
  - { script: newborn, when: { baby-breathing: no } }
  - { ask: labour-pains, when: { awake: yes, baby-showing: nothing } }
  - labour-pain-gap
  - { script: childbirth, when: { labour-pains: yes } }
  - alert
  - breathing
  - { ask: pregnant, when: { awake: no } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { ask: vaginal-bleeding, when: { baby-showing: nothing } }

determinants:
  - code: birth-EX1
    level: E
    response: either-siren
    label: Newborn is not breathing
    when: { baby-breathing: no }
    inDoubt: skip
  - { code: birth-DX1, level: D, response: either-siren, use: unconscious }
  - { code: birth-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: birth-DX3, level: D, response: either-siren, use: not-alert }
  - code: birth-DX4
    level: D
    response: either-siren
    label: Pregnancy or childbirth
    when: { other-problem: birth }

instructions:
  # Once the childbirth script has opened, it decides her position.
  - { id: left-side, when: { awake: yes, not: { birth-under-way: yes } } }
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card
  - { id: mother-is-patient, when: { any: [{ age: { under: 1 } }, { sex: male }] } }
  - { id: stay-for-birth, when: { birth-under-way: yes } }

scripts:
  - childbirth
  - { script: newborn, when: { baby-showing: born } }

consider:
  - { card: 13, when: { vaginal-bleeding: yes } }
  - { card: 14, when: { baby-showing: cord } }
