- name: Very frequent losses with sunken eyes are D, with ORS
  source: 12, D1
  card: 12
  answers: { age: 2, losses: constant, sunken-eyes: yes }
  expect: { level: D, code: 12-D1, instructions: [12.give-ors] }

- name: Less urine is D
  source: 12, D1
  card: 12
  answers: { age: 2, less-urine: yes }
  expect: { level: D, code: 12-D1 }

- name: A child who is not alert gets no ORS
  source: 12, D1; departure dehydration
  card: 12
  answers: { age: 2, alert: no, losses: constant }
  expect:
    level: D
    code: 12-D1
    instructions: [nothing-by-mouth]
    notInstructions: [12.give-ors]

- name: A child who cannot drink is D
  source: Departure dehydration
  card: 12
  answers: { age: 2, drinking: unable }
  expect: { level: D, code: 12-DX4, notInstructions: [12.give-ors] }

- name: A thirsty child with sunken eyes is C
  source: 12, C
  card: 12
  answers: { age: 2, losses: frequent, sunken-eyes: yes, drinking: eager }
  expect: { level: C, code: 12-C1, instructions: [12.give-ors] }

- name: An alert child of 11 with few losses is A
  source: 12, A
  card: 12
  answers: { age: 11 }
  expect: { level: A, code: 12-A1 }

- name: A patient of 12 goes to the fallback card
  source: Departure childrens-cards
  card: 12
  answers: { age: 12 }
  expect: { level: D, card: fallback }

- name: Eyes that may be sunken are C
  source: Departure unknown-is-not-no
  card: 12
  answers: { age: 2, sunken-eyes: unknown }
  expect: { level: C, code: 12-CX1 }
