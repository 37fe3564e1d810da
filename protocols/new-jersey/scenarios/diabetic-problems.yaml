- name: Awake and alert is BLS, with no sugar
  source: Diabetic problems, BLS 1
  card: diabetic-problems
  answers: { age: 40 }
  expect: { level: BLS, code: DI-B1, notInstructions: [give-sugar] }

- name: Merely feeling weak is BLS
  source: Diabetic problems, BLS 2
  card: diabetic-problems
  answers: { age: 40, dizzy: yes }
  expect: { level: BLS, code: DI-B2 }

- name: A low reading gets sugar
  source: Diabetic problems, BLS 1
  card: diabetic-problems
  answers: { age: 40, glucose: low }
  expect: { level: BLS, code: DI-B1, instructions: [give-sugar] }

- name: Odd behaviour with no reading is ALS, and gets sugar
  source: Diabetic problems, ALS 3
  card: diabetic-problems
  answers: { age: 40, acting-normally: no }
  expect: { level: ALS, code: DI-A3, instructions: [give-sugar] }

- name: Odd behaviour with a high reading gets no sugar
  source: Diabetic problems, ALS 3
  card: diabetic-problems
  answers: { age: 40, acting-normally: no, glucose: high }
  expect: { level: ALS, code: DI-A3, notInstructions: [give-sugar] }

- name: Nothing is given to a patient who cannot drink unaided
  source: Diabetic problems, BLS 1
  card: diabetic-problems
  answers: { age: 40, glucose: low, can-drink-unaided: no }
  expect:
    level: BLS
    code: DI-B1
    instructions: [nothing-by-mouth]
    notInstructions: [give-sugar]

- name: A drowsy patient is ALS, and gets nothing by mouth
  source: Diabetic problems, ALS 2; departure sugar-only-if-alert
  card: diabetic-problems
  answers: { age: 40, alert: no, glucose: low }
  expect: { level: ALS, code: DI-A2, notInstructions: [give-sugar] }

- name: Heavy sweating is ALS
  source: Diabetic problems, ALS 4
  card: diabetic-problems
  answers: { age: 40, sweating: yes }
  expect: { level: ALS, code: DI-A4 }

- name: A seizure is ALS
  source: Diabetic problems, ALS 5
  card: diabetic-problems
  answers: { age: 40, seizure: yes }
  expect: { level: ALS, code: DI-A5 }
