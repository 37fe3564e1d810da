- name: Cold and stiff with no hypothermia is Yellow once confirmed
  source: M10, Yellow 1
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, withhold-cpr: yes }
  then: [{ card: M10 }]
  expect:
    level: Yellow
    code: M10-Y1
    instructions: [gather-medicines, shut-pets-away, call-back-if-changed]
    notInstructions: [cpr-is-best-chance, stay-on-for-cpr]
    beat: off

- name: Decomposition is Yellow once confirmed
  source: M10, Yellow 2
  answers: { age: 80, awake: no, breathing: none, death-sign: decomposed, withhold-cpr: yes }
  then: [{ card: M10 }]
  expect: { level: Yellow, code: M10-Y2, notify: [police] }

- name: Unsurvivable injuries are Yellow once confirmed
  source: M10, Yellow 3
  answers: { age: 80, awake: no, breathing: none, death-sign: injuries, withhold-cpr: yes }
  then: [{ card: M10 }]
  expect: { level: Yellow, code: M10-Y3 }

- name: An expected death some time ago is Yellow once confirmed
  source: M10, Yellow 4
  answers: { age: 80, awake: no, breathing: none, death-sign: earlier, withhold-cpr: yes }
  then: [{ card: M10 }]
  expect: { level: Yellow, code: M10-Y4 }

- name: A confirmed order is Yellow, and the form is fetched
  source: M10, Yellow 5 and instruction 1
  answers:
    { age: 80, awake: no, breathing: none, death-sign: order, no-cpr-order: yes, withhold-cpr: yes }
  then: [{ card: M10 }]
  expect: { level: Yellow, code: M10-Y5, instructions: [find-no-cpr-order] }

- name: An order that nobody can confirm means CPR
  source: Departure withholding-cpr
  answers: { age: 80, awake: no, breathing: none, death-sign: order, no-cpr-order: unknown }
  then: [{ card: M10 }]
  expect:
    level: Red
    notAsked: [withhold-cpr]
    instructions: [cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: A sign of death without confirmation means CPR
  source: Departure withholding-cpr
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, withhold-cpr: no }
  then: [{ card: M10 }]
  expect:
    level: Red
    steps: [cpr-adult.position, cpr-adult.position]
    instructions: [cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: Cold and stiff after exposure means CPR
  source: M10, question 1; departure cold-is-not-dead
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, chilled-before-collapse: yes }
  then: [{ card: M10 }]
  expect:
    level: Red
    matches: [M10-RX1]
    notAsked: [withhold-cpr]
    steps: [cpr-adult.position, cpr-adult.position]
    instructions: [cold-can-look-dead, cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: Unknown exposure to cold means CPR
  source: Departure cold-is-not-dead
  answers:
    { age: 80, awake: no, breathing: none, death-sign: stiff, chilled-before-collapse: unknown }
  then: [{ card: M10 }]
  expect:
    level: Red
    notAsked: [withhold-cpr]
    instructions: [cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: A patient who is gasping cannot be called cold and stiff
  source: Departure withholding-cpr
  answers: { age: 80, awake: no, breathing: abnormal, death-sign: stiff }
  then: [{ card: M10 }]
  expect:
    level: Red
    notAsked: [withhold-cpr]
    instructions: [cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: An unsure caller goes to C1
  source: M10, question 1
  answers: { age: 80, awake: no, breathing: none, death-sign: unsure }
  then: [{ card: M10 }]
  expect:
    level: Red
    card: C1
    instructions: [cpr-is-best-chance]
    notInstructions: [no-cpr-needed]
    beat: continuous

- name: Finding that the patient breathes undoes the decision
  source: Departure withholding-cpr
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, withhold-cpr: yes }
  then: [{ card: M10 }, { correct: { breathing: normal } }]
  expect: { level: Red, steps: [airway-medical.side] }

- name: A patient who breathes normally is not dead
  source: Departure alive-on-a-death-card
  card: M10
  answers: { age: 80, awake: no, breathing: normal }
  then: [done, watching]
  expect: { level: Red, code: M10-RX3, notAsked: [death-sign] }

- name: A caller who has refused CPR is not sent back to it
  source: C1, instruction 2; departure back-to-cpr
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, withhold-cpr: no }
  then: [refuses, still-no, { card: M10 }]
  expect:
    level: Red
    card: M10
    matches: [M10-RX2]
    beat: off

- name: Doubt about the cold undoes the decision, and CPR opens
  source: Departure cold-is-not-dead
  answers: { age: 80, awake: no, breathing: none, death-sign: stiff, withhold-cpr: yes }
  then: [{ card: M10 }, { correct: { chilled-before-collapse: unknown } }]
  expect:
    level: Red
    code: ARREST
    beat: continuous
