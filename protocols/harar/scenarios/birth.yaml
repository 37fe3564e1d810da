- name: Close contractions prepare for the birth
  source: Departure added-childbirth
  card: birth
  answers: { age: 25, sex: female, labour-pains: yes, labour-pain-gap: two }
  expect: { level: D, code: birth-DX4, steps: [childbirth.prepare] }

- name: A newborn who is not breathing is E, and gets breaths
  source: Departure added-childbirth
  card: birth
  answers: { age: 25, sex: female, baby-showing: head }
  then: [born, not-breathing-yet, not-breathing-yet, ready]
  expect: { level: E, code: birth-EX1, steps: [newborn.five-breaths] }
