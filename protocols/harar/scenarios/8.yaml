- name: A baby of two months is D, and keeps feeding
  source: 8, D1; departure fever-under-three-months
  card: 8
  answers: { age: 2 months }
  expect: { level: D, code: 8-D1, instructions: [8.keep-feeding, fever-care] }

- name: A baby of three months who feeds is C
  source: 8, C1
  card: 8
  answers: { age: 3 months }
  expect: { level: C, code: 8-C1, matches: [8-C2] }

- name: A stiff neck is D
  source: 8, D2
  card: 8
  answers: { age: 4, meningitis-sign: yes }
  expect: { level: D, code: 8-D2 }

- name: A history of malaria is D
  source: 8, D3
  card: 8
  answers: { age: 4, malaria: yes }
  expect: { level: D, code: 8-D3 }

- name: A child who cannot feed is D
  source: 8, D4
  card: 8
  answers: { age: 1, feeds: no }
  expect: { level: D, code: 8-D4, notInstructions: [8.keep-feeding] }

- name: A seizure is D, and adds the seizure card
  source: 8, D5
  card: 8
  answers: { age: 2, seizure: yes }
  expect: { level: D, code: 8-D5, matches: [4-D4], notInstructions: [8.keep-feeding] }

- name: An unconscious child is put on one side
  source: 8, D2
  card: 8
  answers: { age: 2, awake: no, meningitis-sign: yes }
  then: [done, watching]
  expect: { level: D, code: 8-D2, steps: [airway-medical.side], notInstructions: [8.keep-feeding] }

- name: A patient of 12 goes to the fallback card
  source: Departure childrens-cards
  card: 8
  answers: { age: 12 }
  expect: { level: D, card: fallback }
