id: stroke
title: Stroke
group: medical
nemsis: 2301067
complaints: [stroke]

facts:
  other-stroke-signs:
    type: several
    label: Sudden
    ask: Any sudden *confusion*, *loss of sight*, *unsteadiness* or *severe headache*?
    follows: { awake: yes }
    options:
      confusion: Confusion
      sight: Trouble seeing
      balance: Dizzy, unsteady or clumsy
      headache: Severe headache
  recent-injury:
    label: Recent injury
    ask: Has {he} been *injured* lately?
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
  - face-droop
  - one-sided-weakness
  - { ask: speech-changed, when: { awake: yes } }
  - other-stroke-signs
  - last-seen-well
  - earlier-stroke
  - recent-injury
  - diabetic
  - medical-history

determinants:
  - { code: ST-A1a, level: ALS, use: unconscious }
  - { code: ST-A1b, level: ALS, use: abnormal-breathing }
  - { code: ST-A2, level: ALS, use: not-alert }
  - { code: ST-A3a, level: ALS, label: New weakness on one side, when: { one-sided-weakness: yes } }
  - { code: ST-A3b, level: ALS, label: New facial droop, when: { face-droop: yes } }
  - { code: ST-A3c, level: ALS, label: New speech trouble, when: { speech-changed: yes } }
  - { code: ST-A3d, level: ALS, label: Sudden confusion, when: { other-stroke-signs: confusion } }
  - { code: ST-A3e, level: ALS, label: Sudden trouble seeing, when: { other-stroke-signs: sight } }
  - code: ST-A3f
    level: ALS
    label: Sudden loss of balance or coordination
    when: { other-stroke-signs: balance }
  - code: ST-A3g
    level: ALS
    label: Sudden severe headache
    when: { other-stroke-signs: headache }
  - { code: ST-AX1, level: ALS, label: Suspected first stroke, when: { earlier-stroke: no } }
  - code: ST-B1
    level: BLS
    label: 'An earlier stroke, with nothing new'
    when: { earlier-stroke: yes }
    otherwise: true

instructions:
  - { id: keep-calm, when: { awake: yes } }
  - { id: no-effort, when: { awake: yes } }
  - { id: watch-chest-closely, when: { breathing: [abnormal, none, unknown] } }
  - nothing-by-mouth
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

notes:
  - { id: centres, text: 'The state health department lists the *stroke centres*.' }

scripts:
  - { script: airway-medical, when: { breathing: abnormal, awake: yes } }

consider:
  - { card: diabetic-problems, when: { diabetic: yes } }
