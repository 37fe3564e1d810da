- name: An alert diabetic is given sugar
  source: Departure added-low-sugar
  card: sugar
  answers: { age: 50 }
  expect:
    level: D
    code: sugar-DX4
    instructions: [give-sugar]
    notInstructions: [nothing-by-mouth]

- name: A drowsy diabetic is given nothing by mouth
  source: Departure added-low-sugar
  card: sugar
  answers: { age: 50, alert: no }
  expect: { level: D, instructions: [nothing-by-mouth], notInstructions: [give-sugar] }
