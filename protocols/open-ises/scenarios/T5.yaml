- name: A blow to the eye is Yellow
  source: T5, Yellow 1
  card: T5
  answers: { age: 30 }
  expect: { level: Yellow, code: T5-Y1, instructions: [sit-still, nothing-by-mouth] }

- name: A cut eyeball is Yellow and is never rinsed
  source: T5, Yellow 1, instructions 1 and 2
  card: T5
  answers: { age: 30, eye-cause: sharp, eye-open: yes }
  expect:
    level: Yellow
    code: T5-Y1
    instructions: [leave-it-in-the-eye, leave-eye-alone]
    notInstructions: [flush-eyes]

- name: A drowsy patient is Red
  source: T5, Red 3
  card: T5
  answers: { age: 30, alert: no }
  expect: { level: Red, code: T5-R3, notInstructions: [sit-still] }

- name: A chemical is rinsed out and the call goes to the burns card
  source: T5, question 3; T4, Yellow 3
  card: T5
  answers: { age: 30, chemical-in-eyes: yes, burn-cause: chemical }
  expect:
    level: Yellow
    code: T4-Y3
    card: T4
    instructions: [flush-eyes]
    notInstructions: [leave-eye-alone]

- name: Chosen during an arrest, the card goes back to CPR
  source: T5, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T5 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
