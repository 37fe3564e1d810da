id: 8
title: Child with fever
group: maternity
nemsis: 2301061
complaints: [child-fever, fever]
assumes: { feverish: yes }
words:
  - febrile child
  - malaria
  - bulging fontanelle
  - stiff neck

facts:
  meningitis-sign:
    label: Stiff neck or bulging soft spot
    ask: Is {his} *neck stiff*, or the *soft spot* on the head *bulging*?
  malaria:
    label: History of malaria
    ask: Has {he} had *malaria*?
    report: history
  feeds:
    label: Able to eat or breastfeed
    ask: Can {he} *eat or breastfeed*?
    follows: { awake: yes }
    usual: yes

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { jump: fallback, when: { age: { atLeast: 12 } } }
  - alert
  - breathing
  - seizure
  - { visit: 4, when: { seizure: yes } }
  - { visit: E2, when: { awake: no, breathing: normal, seizure: [no, unknown] } }
  - meningitis-sign
  - malaria
  - feeds

determinants:
  - code: 8-D1
    level: D
    response: als-siren
    label: Fever under 3 months of age
    when: { age: { under: 0.25 } }
  - code: 8-D2
    level: D
    response: als-siren
    label: Fever with a stiff neck or bulging soft spot
    when: { meningitis-sign: yes }
  - code: 8-D3
    level: D
    response: als-siren
    label: Fever with a history of malaria
    when: { malaria: yes }
  - code: 8-D4
    level: D
    response: als-siren
    label: Fever, and unable to eat or breastfeed
    when: { feeds: no }
  - code: 8-D5
    level: D
    response: als-siren
    label: Fever with a seizure
    when: { seizure: yes }
  - { code: 8-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 8-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 8-DX3, level: D, response: als-siren, use: not-alert }
  - code: 8-DX4
    level: D
    response: als-siren
    use: too-old-for-card
  - code: 8-C1
    level: C
    response: als-siren
    label: Fever, and able to eat or breastfeed
    when: { feeds: yes }
    otherwise: true
  - code: 8-C2
    level: C
    response: als-siren
    label: Fever with no seizure
    when: { seizure: no }
    otherwise: true

instructions:
  - fever-care
  - id: keep-feeding
    text: Let {him} *keep eating or breastfeeding*.
    when: { alert: yes, breathing: normal, feeds: yes, seizure: no }
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
