id: M3
title: Back pain
group: medical
nemsis: 2301011
complaints: [back-pain]

questions:
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: [no, unknown] } }
  - say: stay-put
    when: { injured: [yes, unknown], awake: [yes, unknown] }
  - { ask: dizzy, when: { awake: yes } }
  - { ask: fainted, when: { awake: yes } }
  - heart-history
  - medical-history
  - medic-alert
  - medic-alert-text

mentions: [flank-pain, chronic-back-pain]

determinants:
  - { code: M3-R1, level: Red, use: unconscious }
  - { code: M3-R2, level: Red, use: abnormal-breathing }
  - { code: M3-R3, level: Red, use: not-alert }
  - code: M3-R4
    level: Red
    label: Back pain with heart history and no injury
    when: { injured: no, heart-history: yes }
  - { code: M3-R5, level: Red, use: faint-from-50 }
  - code: M3-RX1
    level: Red
    label: Back pain after an injury
    when: { injured: yes }
    otherwise: true
    inDoubt: skip
  - { code: M3-Y1, level: Yellow, label: Flank pain, when: { flank-pain: yes }, otherwise: true }
  - code: M3-Y4
    level: Yellow
    label: Long-standing back pain
    when: { chronic-back-pain: yes }
    otherwise: true
  - code: M3-Y2
    level: Yellow
    label: Back pain with no injury
    when: { injured: no }
    otherwise: true
  - code: M3-Y3
    level: Yellow
    label: Back pain of unknown cause
    when: { injured: unknown }
    otherwise: true

consider:
  - { card: T9, when: { injured: yes } }

instructions:
  - { id: rest-comfortably, when: { awake: yes, injured: no } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
