id: M7
title: Headache
group: medical
nemsis: 2301037
complaints: [headache]

assumes: { headache: yes }

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - oriented
  - acting-normally
  - headache-sudden
  - headache-compared
  - sight-disturbed
  - headache-history
  - other-pain
  - other-pain-place
  - behaviour-change
  - doing-at-onset
  - medic-alert
  - medic-alert-text

determinants:
  - { code: M7-R1, level: Red, use: unconscious }
  - { code: M7-R2, level: Red, use: abnormal-breathing }
  - { code: M7-R3a, level: Red, use: not-alert-or-confused }
  - { code: M7-R3b, level: Red, use: acting-strangely }
  - { code: M7-R3c, level: Red, label: Worst headache ever, when: { headache-compared: worst } }
  - { code: M7-R3d, level: Red, label: Sudden headache, when: { headache-sudden: yes } }
  - code: M7-R3e
    level: Red
    label: Disturbed sight in someone without migraines
    when: { sight-disturbed: yes, headache-history: [none, other] }
  - { code: M7-Y1, level: Yellow, label: Awake and alert, when: { alert: yes }, otherwise: true }
  - { code: M7-Y2, level: Yellow, label: Headache with no critical signs, otherwise: true }

consider:
  - { card: H2, when: { patients: several } }
  - { card: M16, when: { any: [{ acting-normally: no }, { oriented: no }] } }

instructions:
  - nothing-by-mouth
  - { id: rest-comfortably, when: { awake: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: several-ill, when: { patients: several } }
