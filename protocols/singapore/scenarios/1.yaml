- name: Not alert is P1+, with a warning about vomit
  source: Protocol 1, code 1-1
  card: 1
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 1-1, instructions: [side-if-sick], notSteps: [screening.travel] }

- name: An unconscious patient is turned on one side
  source: Departure airway-care
  card: 1
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 1-1, steps: [airway-medical.side] }

- name: Unknown alertness is not ruled out
  source: Departure unknown-answers
  card: 1
  answers: { age: 40, alert: unknown }
  expect: { level: P1+, code: 1-1 }

- name: A young man who fainted is P1+
  source: Departure fainting-at-any-age
  card: 1
  answers: { age: 25, fainted: yes }
  expect: { level: P1+, code: 1-2 }

- name: Vomited blood is P1
  source: Protocol 1, code 1-3
  card: 1
  answers: { age: 40, vomited: yes, vomit-blood: yes }
  expect: { level: P1, code: 1-3 }

- name: Black stools are P1
  source: Protocol 1, code 1-3
  card: 1
  answers: { age: 40, stool: blood }
  expect: { level: P1, code: 1-3 }

- name: Unknown fainting and stools count as no
  source: Protocol 1, code 1-4
  card: 1
  answers: { age: 40, fainted: unknown, stool: unknown }
  expect: { level: P2, code: 1-4 }

- name: A pregnant woman of 50 goes to card 11
  source: Protocol 1, question 3
  card: 1
  answers: { age: 50, sex: female, pregnant: yes }
  expect: { level: P1, code: 11-5, card: 11 }

- name: A woman of 51 is not asked about pregnancy
  source: Protocol 1, question 3
  card: 1
  answers: { age: 51, sex: female }
  expect: { level: P2, code: 1-4, notAsked: [pregnant] }

- name: Abnormal breathing brings in card 7's questions
  source: Survey, question 7
  card: 1
  answers: { age: 40, breathing: abnormal, lung-disease: yes }
  expect: { level: P1, code: 7-5, card: 1 }
