id: 7
title: Breathing problem
group: medical
nemsis: 2301013
complaints: [breathing, home-equipment]

facts:
  coughing-blood:
    label: Coughing blood
    ask: Is there *blood* when {he} coughs?

questions:
  - awake
  - breathing
  - choking
  - { jump: 12, when: { choking: yes } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: airway, when: { awake: no, breathing: normal } }
  - alert
  - speech
  - coughing-blood
  - lung-disease
  - say: use-inhaler
    text: If {he} has {his} own *inhaler*, help {him} use it now, the way the doctor said.
    when: { lung-disease: yes, awake: yes }
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

mentions:
  - fighting-for-air

determinants:
  - { code: 7-1, level: P1+, use: ineffective-breathing, inDoubt: skip }
  - { code: 7-2, level: P1+, use: not-alert }
  - { code: 7-3, level: P1+, use: few-words }
  - code: 7-4
    level: P1
    label: Coughing blood
    when: { coughing-blood: yes }
    inDoubt: skip
  - code: 7-5
    level: P1
    label: Asthma or lung disease
    when: { lung-disease: yes }
    inDoubt: skip
  - code: 7-6
    level: P2
    label: Breathing problem of unknown cause
    when: { lung-disease: [no, unknown] }

instructions:
  - ambulance-coming
  - { id: sit-comfortably, when: { alert: yes, not: { pregnant: yes } } }
  - { id: rest-comfortably, when: { alert: [no, unknown], not: { pregnant: yes } } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: allergy
    text: After a sting, a food or a medicine, use card 2, which covers the *adrenaline pen*.
  - watch-for-arrest

scripts:
  - screening

consider:
  - 2

notes:
  - id: serious
    text: >-
      Treat any breathing problem as a threat to life until shown otherwise. It can worsen at any
      moment. Never assume that it is only over-breathing.
  - severe-distress
  - breathing-rates
  - agonal-gap
  - id: oxygen
    text: A normal oxygen saturation (SpO2) is 95 to 100%.
  - own-medicines
  - id: lungs
    text: 'Causes in the lungs: asthma, emphysema, pneumonia, a clot, and fluid from heart failure.'
  - id: airway
    text: >-
      Causes in the upper airway: choking or a partial blockage, allergy, an infected windpipe,
      and in children croup or epiglottitis.
  - id: elsewhere
    text: >-
      Causes elsewhere: a heart attack or arrest, a stroke, a fit, diabetic ketoacidosis, drugs or
      an overdose, and over-breathing.
