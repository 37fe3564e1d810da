- name: Addison's disease with severe vomiting is ALS
  source: Sick person, ALS 2
  card: sick-person
  answers: { age: 40, addisons: yes, adrenal-signs: [gut] }
  expect: { level: ALS, code: SP-A2 }

- name: Addison's disease with weakness alone is BLS
  source: Sick person, BLS 1
  card: sick-person
  answers: { age: 40, addisons: yes, sick-with: [weak] }
  expect: { level: BLS, code: SP-B1 }

- name: Repeated fainting is ALS
  source: Sick person
  card: sick-person
  answers: { age: 40, fainted: yes, faints-today: repeated }
  expect: { level: ALS, code: UF-A2, matches: [SP-A3] }

- name: An alarm company's call is BLS
  source: Sick person, BLS 2
  card: sick-person
  answers: { age: 40, sick-with: [alarm] }
  expect: { level: BLS, code: SP-B2 }

- name: Flu is BLS
  source: Sick person, BLS 3
  card: sick-person
  answers: { age: 40, sick-with: [flu] }
  expect: { level: BLS, code: SP-B3 }

- name: High blood pressure is BLS
  source: Sick person, BLS 4
  card: sick-person
  answers: { age: 40, sick-with: [pressure] }
  expect: { level: BLS, code: SP-B4 }

- name: A high temperature is BLS
  source: Sick person, BLS 5
  card: sick-person
  answers: { age: 40, sick-with: [fever] }
  expect: { level: BLS, code: SP-B5 }

- name: A helping hand is BLS
  source: Sick person, BLS 6
  card: sick-person
  answers: { age: 40, sick-with: [assist] }
  expect: { level: BLS, code: SP-B6 }

- name: Drowsiness is ALS
  source: Sick person, ALS 1
  card: sick-person
  answers: { age: 40, alert: no, sick-with: [flu] }
  expect: { level: ALS, code: SP-A1 }

- name: An illness that is none of these is ALS
  source: Sick person; departure uncovered-cases
  card: sick-person
  answers: { age: 40 }
  expect: { level: ALS, code: SP-AX4 }

- name: Chest pain goes to its own card
  source: Sick person
  card: sick-person
  answers: { age: 40, chest-pain: yes }
  expect: { level: ALS, code: CP-AX1, card: chest-pain }
