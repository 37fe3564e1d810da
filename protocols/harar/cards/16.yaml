id: 16
title: Snake bite
group: trauma
nemsis: 2301005
complaints: [snake-bite]
assumes: { snake-bite: yes }

facts:
  snake-bite:
    label: Snake bite
  bitten-at:
    type: time
    label: Bitten
    ask: '*When* was {he} bitten?'

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - say: snake-still
  - say: snake-leave-wound
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - oriented
  - bitten-at

determinants:
  - code: 16-D2
    level: D
    response: als-siren
    label: Snake bite with confusion
    when: { any: [{ alert: no }, { oriented: no }] }
  - { code: 16-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 16-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - code: 16-D1
    level: D
    response: als-siren
    label: Snake bite
    when: { snake-bite: yes }

instructions:
  - { id: carry, text: 'If {he} has to be moved, *carry* {him}. No walking.' }
  - id: on-side
    text: If {he} is *drowsy or vomits*, lay {him} *on one side*.
    when: { awake: [yes, unknown] }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
