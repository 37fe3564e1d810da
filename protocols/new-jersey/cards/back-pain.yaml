id: back-pain
title: Back pain
group: medical
nemsis: 2301011
complaints: [back-pain]

facts:
  bladder-trouble:
    label: Cannot hold or pass urine
    ask: Has {he} *lost control* of {his} bladder, or been *unable to pass urine*?
    when: { age: { atLeast: 3 } }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { say: stay-put, when: { injured: [yes, unknown], awake: [yes, unknown] } }
  - { ask: dizzy, when: { awake: yes } }
  - { ask: fainted, when: { awake: yes } }
  - heart-history
  - addisons
  - bladder-trouble
  - blood-thinners
  - medical-history
  - medic-alert
  - medic-alert-text

mentions: [flank-pain, chronic-back-pain]

determinants:
  - { code: BK-A1, level: ALS, use: not-alert }
  - code: BK-A2
    level: ALS
    label: Back pain with adrenal insufficiency and no injury
    when: { injured: no, addisons: yes }
  - code: BK-A3
    level: ALS
    label: Back pain with heart history and no injury
    when: { injured: no, heart-history: yes }
  - { code: BK-A4, level: ALS, use: faint-from-50 }
  - { code: BK-AX1, level: ALS, use: unconscious }
  - { code: BK-AX2, level: ALS, use: abnormal-breathing }
  - code: BK-AX3
    level: ALS
    label: Back pain after an injury
    when: { injured: yes }
    inDoubt: skip
    otherwise: true
  - { code: BK-B1, level: BLS, label: Flank pain, when: { flank-pain: yes }, otherwise: true }
  - code: BK-B4
    level: BLS
    label: Long-standing back pain
    when: { chronic-back-pain: yes }
    otherwise: true
  - code: BK-B2
    level: BLS
    label: Back pain with no injury
    when: { injured: no }
    otherwise: true
  - code: BK-B3
    level: BLS
    label: Back pain of unknown cause
    when: { injured: unknown }
    otherwise: true

instructions:
  - nothing-by-mouth
  - { id: rest-comfortably, when: { awake: yes, injured: no } }
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

notes: [adrenal-crisis]

consider:
  - { card: traumatic-injury, when: { injured: yes } }
