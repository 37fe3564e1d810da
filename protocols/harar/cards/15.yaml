id: 15
title: Abdominal pain
group: medical
nemsis: 2301001
complaints: [abdominal-pain]
words:
  - acute abdomen
  - swollen belly
  - distension

facts:
  belly-pain-length:
    type: choice
    label: Abdominal pain for
    ask: For *how long* has {he} had the pain?
    options: { short: Under 6 hours, long: 6 hours or more }
    usual: short
  diarrhoea:
    label: Diarrhoea
    ask: Does {he} have *diarrhoea*?
  belly-swollen:
    label: Swollen belly
    ask: Is {his} belly *swollen*?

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
  - belly-pain-length
  - vomited
  - diarrhoea
  - belly-swollen
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }

determinants:
  - code: 15-D1
    level: D
    response: als-siren
    label: Abdominal pain for 6 hours or more
    when: { belly-pain-length: long }
  - code: 15-D2
    level: D
    response: als-siren
    label: Abdominal pain with vomiting or diarrhoea
    when: { any: [{ vomited: yes }, { diarrhoea: yes }] }
  - code: 15-D3
    level: D
    response: als-siren
    label: Abdominal pain with a swollen belly
    when: { belly-swollen: yes }
  - code: 15-D4
    level: D
    response: als-siren
    label: Abdominal pain with confusion
    when: { any: [{ alert: no }, { oriented: no }] }
  - { code: 15-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 15-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - code: 15-DX4
    level: D
    response: als-siren
    label: Abdominal pain in pregnancy
    when: { pregnant: yes }
  - code: 15-CX1
    level: C
    response: bls-siren
    label: Abdominal pain for under 6 hours
    when: { belly-pain-length: short }
    otherwise: true

instructions:
  - nothing-by-mouth
  - id: on-side
    text: Have {him} lie *on one side*, so that any vomit drains.
    when: { awake: yes, vomited: [yes, unknown] }
  - id: legs-raised
    when:
      awake: yes
      breathing: normal
      vomited: no
      diarrhoea: yes
      belly-swollen: no
      not: { pregnant: [yes, unknown] }
  - id: rest-comfortably
    when:
      awake: yes
      vomited: no
      any:
        - diarrhoea: [no, unknown]
        - belly-swollen: [yes, unknown]
        - pregnant: [yes, unknown]
        - breathing: [abnormal, none, unknown]
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest

consider:
  - { card: birth, when: { pregnant: yes } }
