id: 14
title: Diabetic problem
group: medical
nemsis: 2301027
complaints: [diabetic]

facts:
  diabetic-behaviour:
    type: choice
    label: Behaviour
    ask: Is {he} *acting like* {his} usual self?
    follows: { awake: yes }
    options:
      normal: 'Yes'
      combative: Combative
      drowsy: Giddy or drowsy
    usual: normal
  has-eaten:
    label: Has eaten
    ask: Has {he} had *any food* yet?
    follows: { diabetic-behaviour: drowsy }
    usual: yes
  can-drink:
    label: Can drink unaided
    ask: Can {he} hold a cup and *swallow* with no help?
    follows: { alert: yes, diabetic-behaviour: drowsy, has-eaten: [no, unknown] }
    usual: yes

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: speech, when: { breathing: [abnormal, none], not: { breathing: unknown } } }
  - diabetic-behaviour
  - has-eaten
  - can-drink

mentions:
  - fighting-for-air

determinants:
  - { code: 14-1, level: P1+, use: not-alert }
  - code: 14-X1
    level: P1+
    label: Speech not known, with abnormal breathing
    when: { speech: unknown, breathing: abnormal }
    inDoubt: skip
  - { code: 14-2, level: P1+, use: severe-distress, inDoubt: skip }
  - { code: 14-3, level: P1, use: abnormal-breathing }
  - code: 14-4
    level: P1
    label: Abnormal behaviour
    when: { diabetic-behaviour: [combative, drowsy] }
  - code: 14-5
    level: P3
    label: Alert and behaving normally
    when: { alert: yes, diabetic-behaviour: normal }
    inDoubt: skip

instructions:
  - ambulance-coming
  - id: sweet-drink
    text: Give {him} a *sweet drink*. Stop if {he} cannot swallow it easily.
    when: { can-drink: yes, breathing: normal }
  - id: nothing-by-mouth
    when:
      any:
        - awake: no
        - alert: [no, unknown]
        - can-drink: [no, unknown]
        - { can-drink: yes, breathing: [abnormal, none, unknown] }
  - id: watch-combative
    text: If it is *safe* for you, keep {him} *in sight* and away from harm.
    when: { diabetic-behaviour: combative }
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notes:
  - id: consciousness
    text: >-
      The level of consciousness decides the response. Anything by mouth can choke a patient who
      is not alert.
  - airway-always
  - own-medicines
  - id: low-sugar
    text: >-
      Too much insulin drops the sugar quickly, and the brain suffers first. It is often mistaken
      for drunkenness.
  - id: ketoacidosis
    text: >-
      Too little insulin makes the body burn fat and muscle, and acids build up slowly. An alert
      patient needs a doctor, but is not an emergency.
  - id: coma
    text: >-
      Untreated, that ends in coma, from which the patient cannot be roused. With no history it is
      hard to tell from low sugar.
  - breathing-rates
