id: abdominal-pain
title: Abdominal pain
group: medical
nemsis: 2301001
complaints: [abdominal-pain]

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
  - { ask: belly-pain-place, when: { age: { atLeast: 1 } } }
  - vomited
  - vomit-blood
  - stool
  - faint-sitting-up
  - { ask: dizzy, when: { awake: yes, age: { atLeast: 1 } } }
  - { ask: fainted, when: { awake: yes } }
  - { ask: pregnant, when: &childbearing { age: { atLeast: 12, under: 51 } } }
  - weeks-pregnant
  - { ask: vaginal-bleeding, when: *childbearing }
  - heavy-maternal-bleeding
  - heart-history
  - addisons
  - medical-history
  - medic-alert
  - medic-alert-text
  - travelled
  - travel-place

mentions: [flank-pain]

determinants:
  - { code: AB-A1, level: ALS, use: vomiting-blood }
  - { code: AB-A2, level: ALS, label: Pain with adrenal insufficiency, when: { addisons: yes } }
  - { code: AB-A3, level: ALS, label: Black or bloody stools, when: { stool: [black, bloody] } }
  - code: AB-A4
    level: ALS
    label: Low pain in a female aged 12 to 50, with faintness or heavy bleeding
    when:
      belly-pain-place: [lower, both]
      sex: female
      age: { atLeast: 12, under: 51 }
      any: [{ dizzy: yes }, { fainted: yes }, { heavy-maternal-bleeding: yes }]
  - code: AB-A5
    level: ALS
    label: Upper abdominal pain with heart history
    when: { belly-pain-place: [upper, both], heart-history: yes }
  - { code: AB-A6, level: ALS, use: faint-from-50 }
  - { code: AB-A7, level: ALS, label: Faint when sitting up, when: { faint-sitting-up: yes } }
  - { code: AB-AX1, level: ALS, use: unconscious }
  - { code: AB-AX2, level: ALS, use: abnormal-breathing }
  - { code: AB-AX3, level: ALS, use: not-alert }
  - code: AB-AX4
    level: ALS
    label: Bleeding at 20 weeks pregnant or more
    when: { vaginal-bleeding: yes, weeks-pregnant: [middle, term] }
  - code: AB-AX5
    level: ALS
    label: Abdominal pain after an injury
    when: { injured: yes }
    inDoubt: skip
    otherwise: true
  - { code: AB-B1, level: BLS, label: Pain with vomiting, when: { vomited: yes }, otherwise: true }
  - { code: AB-B2, level: BLS, label: Flank pain, when: { flank-pain: yes }, otherwise: true }
  - code: AB-B3
    level: BLS
    label: Abdominal pain with no injury
    when: { injured: no }
    otherwise: true
  - code: AB-B4
    level: BLS
    label: Pain of unknown cause
    when: { injured: unknown }
    otherwise: true

instructions:
  - nothing-by-mouth
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

notes: [adrenal-crisis]

consider:
  - { card: traumatic-injury, when: { injured: yes } }
  - { card: pregnancy-childbirth, when: { pregnant: yes } }
  - { card: alerts, when: { travelled: yes } }
