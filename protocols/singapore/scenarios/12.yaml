- name: A silent patient gets blows
  source: Protocol 12, code 12-1
  card: 12
  answers: { age: 40, choking-voice: silent }
  expect: { level: P1+, code: 12-1, steps: [choking-over-one.back-blows] }

- name: A strong cough is only watched
  source: Departure when-to-act-on-choking
  card: 12
  answers: { age: 40, choking-voice: coughs }
  expect:
    level: P1
    code: 12-2
    steps: [choking-over-one.cough]
    notSteps: [choking-over-one.back-blows]

- name: A patient who talks again is P3
  source: Protocol 12, code 12-3
  card: 12
  answers: { age: 40, choking-voice: speaks }
  expect: { level: P3, code: 12-3, instructions: [12.upright] }

- name: A baby who cries again is still P1
  source: Protocol 12, question 3
  card: 12
  answers: { age: 6 months }
  expect: { level: P1, code: 12-3 }
