- name: A silent patient gets blows
  source: Protocol 12, code 12-1
  card: 12
  answers: { age: 40, choking-voice: silent }
  expect: { level: P1+, code: 12-1, steps: [choking-adult.back-blows] }

- name: A strong cough is only watched
  source: Departure when-to-act-on-choking
  card: 12
  answers: { age: 40, choking-voice: coughs }
  expect:
    level: P1
    code: 12-2
    steps: [choking-adult.cough]
    notSteps: [choking-adult.back-blows]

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

- name: A cleared baby who is held on one side is not then sat up
  source: Script D, panel 13; departure panel-order
  card: 12
  answers: { age: 6 months, choking-voice: silent }
  then: [out, normal, watching]
  expect: { level: P1+, code: 12-1, says: [on one side], notInstructions: [12.upright] }
