- name: CPR in progress is Red, and the caller is not sent on errands
  source: C1, Red 1 to 3
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, leave]
  expect:
    level: Red
    card: C1
    matches: [C1-R1, C1-R2, C1-R3]
    instructions: [stay-on-for-cpr]
    notInstructions: [gather-medicines, shut-pets-away, call-back-if-changed]
    beat: continuous

- name: A possible death that nobody can check is Red, and CPR opens
  source: C1, Red 3 and instruction 1
  card: C1
  answers: { age: 60, awake: unknown, breathing: unknown }
  then: [leave]
  expect:
    level: Red
    code: C1-R3
    steps: [cpr-adult.position]
    instructions: [cpr-is-best-chance]
    notify: [police]

- name: A caller who refuses CPR gets the closing instructions
  source: C1, instructions 2 to 4
  answers: { age: 60, awake: no, breathing: none }
  then: [refuses, still-no]
  expect:
    level: Red
    instructions: [gather-medicines, shut-pets-away, change-of-mind, call-back-if-changed]
    beat: off

- name: A confirmed hospice death is Yellow, and the beat stops
  source: C1, Yellow 1
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: yes,
      withhold-cpr: yes
    }
  then: [leave]
  expect:
    level: Yellow
    code: C1-Y1
    instructions: [no-cpr-needed]
    notInstructions: [cpr-is-best-chance, stay-on-for-cpr]
    beat: off

- name: Without the call-taker's confirmation a hospice death stays Red
  source: Departure withholding-cpr
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: yes,
      withhold-cpr: unknown
    }
  then: [leave]
  expect: { level: Red, instructions: [cpr-is-best-chance], beat: continuous }

- name: Hospice care with no order goes through M10 and back to CPR
  source: C1, question 6; departure withholding-cpr
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: no,
      death-sign: order
    }
  then: [leave]
  expect:
    level: Red
    asked: [death-sign]
    notAsked: [withhold-cpr]
    instructions: [cpr-is-best-chance]
    steps: [cpr-adult.position, cpr-adult.position]

- name: Not breathing overrules a decision to withhold CPR
  source: Departure withholding-cpr
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: yes,
      withhold-cpr: yes
    }
  then: [leave, not-breathing]
  expect: { level: Red, code: ARREST, beat: continuous }

- name: An awake patient is moved to another card, with no CPR
  source: Departure alive-on-a-death-card
  card: C1
  answers: { age: 25 }
  then: [{ card: M5 }]
  expect:
    level: Yellow
    card: M5
    notAsked: [expected-death]
    notInstructions: [cpr-is-best-chance]
    beat: off

- name: An unconscious patient who breathes normally gets airway care
  source: Departure alive-on-a-death-card
  card: C1
  answers: { age: 60, awake: no, breathing: normal }
  then: [done, watching]
  expect:
    level: Red
    code: C1-RX1
    steps: [airway-medical.side]
    notInstructions: [cpr-is-best-chance]

- name: A caller who does not know whether death was expected is sent back to CPR
  source: C1, Red 3; departure withholding-cpr
  answers: { age: 85, awake: no, breathing: none, expected-death: unknown }
  then: [leave]
  expect:
    level: Red
    matches: [C1-R3]
    notAsked: [no-cpr-order, withhold-cpr]
    instructions: [cpr-is-best-chance]

- name: Once the crew has taken over, the caller is not told to start CPR
  source: Departure cpr-without-pauses
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, crew, done]
  expect:
    level: Red
    notAsked: [expected-death]
    notInstructions: [cpr-is-best-chance, stay-on-for-cpr]
    beat: off
