# Not in the source. Everything on this card is an addition that needs local approval.
id: fallback
title: Any other problem
group: other
nemsis: 2301051
complaints:
  [
    back-pain,
    headache,
    heat-cold,
    psychiatric,
    sick-person,
    fever,
    diarrhoea-vomiting,
    infectious-disease,
    home-equipment,
    lift-assist,
    unknown-problem
  ]
assumes: { other-problem: other }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { ask: injured, when: { awake: no } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }

determinants:
  - { code: fallback-DX1, level: D, response: either-siren, use: unconscious }
  - { code: fallback-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: fallback-DX3, level: D, response: either-siren, use: not-alert }
  - code: fallback-DX4
    level: D
    response: either-siren
    label: A problem that has no card of its own
    when: { other-problem: other }

instructions:
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card
