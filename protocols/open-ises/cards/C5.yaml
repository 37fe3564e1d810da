id: C5
title: Pregnancy or childbirth
group: critical
nemsis: 2301057
complaints: [pregnancy]

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - pregnant
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      any: [{ injured: unknown }, { not: { injured: yes } }]
  - just-given-birth
  - weeks-pregnant
  - { ask: baby-showing, when: { weeks-pregnant: [middle, term] } }
  - script: childbirth
    when: { any: [{ baby-showing: [head, born, cord, other] }, { just-given-birth: yes }] }
  - { ask: baby-breathing, when: { baby-showing: born, not: { baby-showing: unknown } } }
  - { script: newborn, when: { baby-breathing: no } }
  - ask: labour-pains
    when: { awake: yes, weeks-pregnant: [middle, term], baby-showing: nothing }
  - ask: urge-to-push
    when: { awake: yes, weeks-pregnant: [middle, term], baby-showing: nothing }
  - { script: childbirth, when: { urge-to-push: yes } }
  - labour-pain-gap
  - { ask: first-baby, when: { labour-pains: yes } }
  - script: childbirth
    when: { any: [{ labour-pain-gap: two }, { labour-pain-gap: five, first-baby: [no, unknown] }] }
  - alert
  - breathing
  - vaginal-bleeding
  - heavy-maternal-bleeding
  - seizure
  - { ask: fainted, when: { awake: yes } }
  - { ask: pregnant-belly-injury, when: { pregnant: yes, not: { baby-showing: [head, born] } } }
  - { ask: pregnancy-risks, when: { pregnant: yes } }
  - { ask: waters-broken, when: { weeks-pregnant: [middle, term], baby-showing: nothing } }
  - ask: pelvic-symptoms
    when: { awake: yes, any: [{ weeks-pregnant: early }, { just-given-birth: no }] }
  - { script: childbirth, when: { any: [{ labour-pains: yes }, { pelvic-symptoms: passing }] } }

determinants:
  - { code: C5-R1, level: Red, use: unconscious }
  - { code: C5-R2, level: Red, use: abnormal-breathing }
  - { code: C5-R3, level: Red, use: not-alert }
  - code: C5-RX1
    level: Red
    label: Newborn is not breathing
    when: { baby-breathing: no }
  - code: C5-RX2
    level: Red
    label: Cord, bottom or limb comes first
    when: { baby-showing: [cord, other] }
    inDoubt: skip
  - code: C5-R4
    level: Red
    label: Birth is close, or has happened
    when:
      any:
        - baby-showing: [head, born, cord, other]
        - just-given-birth: yes
        - urge-to-push: yes
        - labour-pain-gap: two
        - { labour-pain-gap: five, first-baby: no }
        - pelvic-symptoms: passing
  - { code: C5-R5, level: Red, label: Fainted, when: { fainted: yes } }
  - {
      code: C5-R6,
      level: Red,
      label: An earlier difficult birth,
      when: { pregnancy-risks: earlier }
    }
  - code: C5-R7
    level: Red
    label: Bleeding at 20 weeks or more
    when: { vaginal-bleeding: yes, weeks-pregnant: [middle, term] }
  - code: C5-R8
    level: Red
    label: Labour four weeks early or more
    when: { labour-pains: yes, weeks-pregnant: middle }
  - code: C5-R9
    level: Red
    label: Belly injury at 20 weeks or more
    when: { pregnant-belly-injury: yes, weeks-pregnant: [middle, term] }
  - { code: C5-R10, level: Red, label: Seizure, when: { seizure: yes } }
  - { code: C5-R11, level: Red, label: Twins or more, when: { pregnancy-risks: multiple } }
  - {
      code: C5-RX3,
      level: Red,
      label: Heavy vaginal bleeding,
      when: { heavy-maternal-bleeding: yes }
    }
  - code: C5-RX4
    level: Red
    label: Problems expected with this birth
    when: { pregnancy-risks: expected }
  - code: C5-Y2
    level: Yellow
    label: Bleeding under 20 weeks, without fainting
    when: { vaginal-bleeding: yes, weeks-pregnant: early, fainted: no }
  - code: C5-Y3
    level: Yellow
    label: Belly injury under 20 weeks
    when: { pregnant-belly-injury: yes, weeks-pregnant: early }
  - { code: C5-Y4, level: Yellow, label: Waters have broken, when: { waters-broken: yes } }
  - code: C5-Y5a
    level: Yellow
    label: Cramps in early pregnancy or a period
    when: { pelvic-symptoms: cramps }
  - code: C5-Y5b
    level: Yellow
    label: Pelvic pain in early pregnancy or a period
    when: { pelvic-symptoms: pain }
  - code: C5-Y5c
    level: Yellow
    label: Spotting in early pregnancy or a period
    when: { pelvic-symptoms: spotting }
  - code: C5-Y1
    level: Yellow
    label: Birth is not close
    when: { pregnant: yes }
    otherwise: true

instructions:
  # Once the childbirth script has opened, it decides her position.
  - { id: keep-off-toilet, when: { awake: yes, not: { birth-under-way: yes } } }
  - id: left-side
    when: { awake: yes, not: { birth-under-way: yes } }
  - keep-warm
  - keep-pads
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: mother-is-patient
    when: { any: [{ age: { under: 1 } }, { sex: male }] }
  - id: stay-for-birth
    when: { birth-under-way: yes }

consider:
  - { card: M14, when: { seizure: yes } }

scripts:
  - childbirth
  - { script: newborn, when: { baby-showing: born } }
