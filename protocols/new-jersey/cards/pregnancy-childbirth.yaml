id: pregnancy-childbirth
title: Pregnancy or childbirth
group: critical
nemsis: 2301057
complaints: [pregnancy]

facts:
  tissue-passed:
    label: Tissue passed
    ask: Has {he} passed any *clots or tissue*?
    follows: { weeks-pregnant: early }
  earlier-births:
    type: text
    label: Earlier births
    ask: '*How long* was {his} last labour? Was it a *caesarean*?'
    follows: { first-baby: no }
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - pregnant
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - just-given-birth
  - weeks-pregnant
  - { ask: baby-showing, when: { weeks-pregnant: [middle, term] } }
  - script: childbirth
    when: { any: [{ baby-showing: [head, born, cord, other] }, { just-given-birth: yes }] }
  - { ask: baby-breathing, when: { baby-showing: born, not: { baby-showing: unknown } } }
  - { script: newborn, when: { baby-breathing: no } }
  - ask: labour-pains
    when: &may-labour { awake: yes, weeks-pregnant: [middle, term], baby-showing: nothing }
  - { ask: urge-to-push, when: *may-labour }
  - { script: childbirth, when: { urge-to-push: yes } }
  - labour-pain-gap
  - { ask: first-baby, when: { labour-pains: yes } }
  - script: childbirth
    when: { any: [{ labour-pain-gap: two }, { labour-pain-gap: five, first-baby: [no, unknown] }] }
  - alert
  - breathing
  - { ask: vaginal-bleeding, when: { not: { blood-from: vagina } } }
  - heavy-maternal-bleeding
  - seizure
  - { ask: fainted, when: { awake: yes } }
  - { ask: pregnant-belly-injury, when: { pregnant: yes, not: { baby-showing: [head, born] } } }
  - { ask: pregnancy-risks, when: { pregnant: yes } }
  - { ask: waters-broken, when: { weeks-pregnant: [middle, term], baby-showing: nothing } }
  - ask: pelvic-symptoms
    when: { awake: yes, any: [{ weeks-pregnant: early }, { just-given-birth: no }] }
  - { script: childbirth, when: { any: [{ labour-pains: yes }, { pelvic-symptoms: passing }] } }
  - tissue-passed
  - { ask: earlier-births, when: { baby-showing: nothing } }

determinants:
  - { code: PR-AX1, level: ALS, label: Newborn is not breathing, when: { baby-breathing: no } }
  - code: PR-AX2
    level: ALS
    label: 'Cord, bottom or limb comes first'
    when: { baby-showing: [cord, other] }
    inDoubt: skip
  - code: PR-A1
    level: ALS
    label: Birth is close, or has happened
    when:
      any:
        - baby-showing: [head, born, cord, other]
        - just-given-birth: yes
        - urge-to-push: yes
        - labour-pain-gap: two
        - { labour-pain-gap: five, first-baby: no }
        - pelvic-symptoms: passing
  - code: PR-A2
    level: ALS
    label: Vaginal bleeding with fainting
    when: { vaginal-bleeding: yes, fainted: yes }
  - { code: PR-A3, level: ALS, label: Fainted or nearly fainted, when: { fainted: yes } }
  - code: PR-A4
    level: ALS
    label: An earlier difficult birth
    when: { pregnancy-risks: earlier }
  - code: PR-A5
    level: ALS
    label: Bleeding at 20 weeks or more
    when: { vaginal-bleeding: yes, weeks-pregnant: [middle, term] }
  - code: PR-A6
    level: ALS
    label: Labour four weeks early or more
    when: { labour-pains: yes, weeks-pregnant: middle }
  - code: PR-A7
    level: ALS
    label: Belly injury at 20 weeks or more
    when: { pregnant-belly-injury: yes, weeks-pregnant: [middle, term] }
  - { code: PR-A8, level: ALS, label: Seizure, when: { seizure: yes } }
  - { code: PR-A9, level: ALS, label: Twins or more, when: { pregnancy-risks: multiple } }
  - { code: PR-AX3, level: ALS, use: unconscious }
  - { code: PR-AX4, level: ALS, use: abnormal-breathing }
  - { code: PR-AX5, level: ALS, use: not-alert }
  - code: PR-AX6
    level: ALS
    label: Heavy vaginal bleeding
    when: { heavy-maternal-bleeding: yes }
  - code: PR-AX7
    level: ALS
    label: Problems expected with this birth
    when: { pregnancy-risks: expected }
  - code: PR-AX8
    level: ALS
    label: 'Not pregnant, and none of the minor symptoms'
    when: { any: [{ pregnant: no, pelvic-symptoms: none }, { sex: male }] }
    inDoubt: skip
  - code: PR-B2
    level: BLS
    label: 'Bleeding under 20 weeks, without fainting'
    when: { vaginal-bleeding: yes, weeks-pregnant: early, fainted: no }
  - code: PR-B3
    level: BLS
    label: Belly injury under 20 weeks
    when: { pregnant-belly-injury: yes, weeks-pregnant: early }
  - { code: PR-B4, level: BLS, label: Waters have broken, when: { waters-broken: yes } }
  - code: PR-B5a
    level: BLS
    label: Cramps in early pregnancy or a period
    when: { pelvic-symptoms: cramps }
  - code: PR-B5b
    level: BLS
    label: Pelvic pain in early pregnancy or a period
    when: { pelvic-symptoms: pain }
  - code: PR-B5c
    level: BLS
    label: Spotting in early pregnancy or a period
    when: { pelvic-symptoms: spotting }
  - { code: PR-B1, level: BLS, label: Birth is not close, when: { pregnant: yes }, otherwise: true }

instructions:
  # Once the childbirth script has opened, it decides her position.
  - { id: left-side, when: &before-birth { awake: yes, not: { birth-under-way: yes } } }
  - { id: keep-off-toilet, when: *before-birth }
  - keep-warm
  - id: watch-for-head
    text: "*Keep checking* for the baby's head. Tell me as soon as you see it."
    when: { weeks-pregnant: [middle, term], baby-showing: nothing }
  - id: keep-pads
    when: { any: [{ vaginal-bleeding: yes }, { blood-from: vagina }, { tissue-passed: yes }] }
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: mother-is-patient, when: { any: [{ age: { under: 1 } }, { sex: male }] } }
  - { id: stay-for-birth, when: { birth-under-way: yes } }

notes:
  - id: miscarriage
    text: A *miscarriage* is a pregnancy lost before 20 weeks. There may be blood, tissue, cramps or low back pain.

scripts:
  - childbirth
  - { script: newborn, when: { baby-showing: born } }

consider:
  - { card: seizures, when: { seizure: yes } }
