id: headache
title: Headache
group: medical
nemsis: 2301037
complaints: [headache]

assumes: { headache: yes }

facts:
  recent-illness:
    label: Recent illness, injury or emergency visit
    ask: Has {he} been *ill, hurt or in the emergency room* lately?
    report: history
  recent-illness-details:
    type: text
    label: Recently
    ask: What was that *for*?
    follows: { recent-illness: yes }
    report: history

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
  - oriented
  - acting-normally
  - headache-sudden
  - headache-compared
  - sight-disturbed
  - headache-history
  - blood-thinners
  - other-pain
  - other-pain-place
  - recent-illness
  - recent-illness-details
  - behaviour-change
  - doing-at-onset
  - medic-alert
  - medic-alert-text

determinants:
  - { code: HA-A1a, level: ALS, use: not-alert }
  - code: HA-A1b
    level: ALS
    label: 'Confused, or behaving unusually'
    when: { any: [{ oriented: no }, { acting-normally: no }] }
  - { code: HA-A1c, level: ALS, label: Worst headache ever, when: { headache-compared: worst } }
  - { code: HA-A1d, level: ALS, label: Sudden headache, when: { headache-sudden: yes } }
  - code: HA-A1e
    level: ALS
    label: Disturbed sight in someone without migraines
    when: { sight-disturbed: yes, headache-history: [none, other] }
  - { code: HA-AX1, level: ALS, use: unconscious }
  - { code: HA-AX2, level: ALS, use: abnormal-breathing }
  - { code: HA-B1, level: BLS, label: Headache with no critical signs, otherwise: true }

instructions:
  - nothing-by-mouth
  - { id: rest-comfortably, when: { awake: yes } }
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

consider:
  - { card: stroke, when: { any: [{ acting-normally: no }, { oriented: no }] } }
