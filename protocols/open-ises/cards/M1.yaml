id: M1
title: Abdominal pain
group: medical
nemsis: 2301001
complaints: [abdominal-pain]

questions:
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: [no, unknown] } }
  - { ask: chest-pain, when: &can-tell { awake: yes, age: { atLeast: 1 } } }
  - { ask: belly-pain-place, when: { age: { atLeast: 1 } } }
  - vomited
  - vomit-blood
  - stool
  - { ask: dizzy, when: *can-tell }
  - { ask: fainted, when: { awake: yes } }
  - faint-sitting-up
  - heart-history
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - { ask: vaginal-bleeding, when: { age: { atLeast: 1 } } }
  - medical-history
  - medic-alert
  - medic-alert-text

mentions: [flank-pain]

determinants:
  - { code: M1-R1, level: Red, use: unconscious }
  - { code: M1-R2, level: Red, use: abnormal-breathing }
  - { code: M1-R3, level: Red, use: not-alert }
  - { code: M1-R4, level: Red, use: vomiting-blood }
  - { code: M1-R5, level: Red, label: Black or bloody stools, when: { stool: [black, bloody] } }
  - code: M1-R6
    level: Red
    label: Lower abdominal pain in a female aged 12 to 50
    when: { belly-pain-place: [lower, both], sex: female, age: { atLeast: 12, under: 51 } }
  - code: M1-R7
    level: Red
    label: Abdominal pain with heart history
    when: { heart-history: yes }
  - { code: M1-R8, level: Red, use: faint-from-50 }
  - { code: M1-R9, level: Red, label: Faint when sitting up, when: { faint-sitting-up: yes } }
  - { code: M1-RX1, level: Red, use: chest-pain-from-35 }
  - code: M1-RX2
    level: Red
    label: Pain and vaginal bleeding in pregnancy
    when: { pregnant: yes, vaginal-bleeding: yes }
  - code: M1-RX3
    level: Red
    label: Abdominal pain after an injury
    when: { injured: yes }
    otherwise: true
    inDoubt: skip
  - code: M1-Y1
    level: Yellow
    label: Pain with vomiting
    when: { vomited: yes }
    otherwise: true
  - { code: M1-Y2, level: Yellow, label: Flank pain, when: { flank-pain: yes }, otherwise: true }
  - code: M1-Y3
    level: Yellow
    label: Abdominal pain with no injury
    when: { injured: no }
    otherwise: true
  - code: M1-Y4
    level: Yellow
    label: Pain of unknown cause
    when: { injured: unknown }
    otherwise: true

consider:
  - { card: M5, when: { chest-pain: yes } }
  - { card: T9, when: { injured: yes } }
  - { card: C5, when: { pregnant: yes } }

instructions:
  - nothing-by-mouth
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
