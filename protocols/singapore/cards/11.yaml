id: 11
title: Childbirth or pregnancy
group: critical
nemsis: 2301057
complaints: [pregnancy]
assumes: { pregnant: yes }

facts:
  heavy-maternal-bleeding:
    label: Heavy vaginal bleeding
    ask: Is the bleeding *heavy*, soaking through pads or clothes?
    follows: { any: &bleeding [{ vaginal-bleeding: yes }, { blood-from: vagina }] }
  birth-risks:
    type: several
    label: Birth risks
    ask: Is it *twins*? Any *bleeding disorder* or *blood thinners*?
    follows: { labour-pains: yes }
    options:
      multiple: Twins or more
      disorder: Bleeding disorder
      thinners: Blood thinners
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - { script: airway, when: { awake: no, breathing: normal } }
  - weeks-pregnant
  - { ask: baby-showing, when: { not: { weeks-pregnant: early } } }
  - { script: childbirth, when: { baby-showing: [head, born, cord, other] } }
  - { ask: labour-pains, when: { awake: yes, baby-showing: nothing } }
  - { ask: urge-to-push, when: { awake: yes, baby-showing: nothing } }
  - { script: childbirth, when: { urge-to-push: yes } }
  - labour-pain-gap
  - { ask: first-baby, when: { labour-pains: yes } }
  - script: childbirth
    when: { any: [{ labour-pain-gap: two }, { labour-pain-gap: five, first-baby: [no, unknown] }] }
  - alert
  - { ask: vaginal-bleeding, when: { not: { blood-from: vagina } } }
  - heavy-maternal-bleeding
  - birth-risks
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none] } }

determinants:
  - code: 11-1
    level: P1+
    label: Cord, bottom or limb comes first
    when: { baby-showing: [cord, other] }
    inDoubt: skip
  - code: 11-3
    level: P1+
    label: Baby is born
    when: { baby-showing: born }
    inDoubt: skip
  - code: 11-2
    level: P1+
    label: Birth is imminent
    when:
      any:
        - baby-showing: head
        - urge-to-push: yes
        - labour-pain-gap: two
        - { labour-pain-gap: five, first-baby: [no, unknown] }
    inDoubt: skip
  - { code: 11-X2, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 11-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 11-X3
    level: P1+
    label: Bleeding that is heavy, or of unknown amount
    when: { heavy-maternal-bleeding: [yes, unknown], any: *bleeding }
    inDoubt: skip
  - code: 11-X4
    level: P1+
    label: High-risk labour
    when:
      labour-pains: yes
      any:
        - weeks-pregnant: middle
        - birth-risks: [multiple, disorder, thinners]
    inDoubt: skip
  - code: 11-4
    level: P1
    label: Bleeding in pregnancy
    when: { any: *bleeding }
    inDoubt: skip
  - code: 11-6
    level: P1
    label: Status not known
    when:
      any:
        - vaginal-bleeding: unknown
        - labour-pain-gap: unknown
        - baby-showing: unknown
        - alert: unknown
  - code: 11-5
    level: P1
    label: Pregnant, with no bleeding reported
    # A patient recorded as male is never asked about the bleeding.
    when: { any: [{ vaginal-bleeding: no }, { sex: male }] }
    inDoubt: skip
    otherwise: true

instructions:
  - ambulance-coming
  - id: left-side
    text: Help {him} lie *on {his} left side*, and breathe deeply between any pains.
    when: { awake: yes, any: [{ weeks-pregnant: early }, { baby-showing: [nothing, unknown] }] }
  - id: let-it-come
    text: '{He} must *stay off the toilet*, and must not try to hold the baby back.'
    when: { awake: yes, baby-showing: [nothing, head, unknown] }
  - { id: use-a-pad, when: { any: *bleeding } }
  - id: report-pushing
    text: If {he} feels a need to *push*, or to pass a stool, tell me or ring back *at once*.
    when: { baby-showing: [nothing, unknown], not: { urge-to-push: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: stay-for-birth
    text: '*Stay on the line* if a birth is near. Open *Childbirth* when anything changes.'
    when: { any: [{ birth-under-way: yes }, { labour-pain-gap: five }] }
  - { id: mother-is-patient, when: { any: [{ age: { under: 1 } }, { sex: male }] } }
  - watch-for-arrest

scripts:
  - childbirth
  - { script: newborn, when: { baby-showing: born } }

notes:
  - id: trimesters
    text: >-
      The first trimester runs to 12 weeks (3 months), the second to 24 weeks (6 months), and the
      third to 40. A loss before 20 weeks is a miscarriage.
  - id: imminent
    text: >-
      Birth is imminent when the head shows or she is pushing. So it is with pains 2 minutes apart
      for a first baby, or 5 for a later one. First labours are usually slower.
  - id: breech
    text: >-
      A cord, hand, foot or bottom coming first is critical. The baby's only chance is often in
      hospital.
  - id: high-risk
    text: >-
      From 20 weeks, an early birth or twins is high risk. So are a bleeding disorder and blood
      thinners.
  - id: never-delay
    text: Trying to hold back a birth can damage the baby's brain, or kill.
  - id: other-illness
    text: >-
      Use card 25 for a pregnant woman who is simply ill, with no bleeding, labour, miscarriage or
      broken waters.
