- name: A drowned adult gets breaths
  source: Protocol 15, question 3; script C, panel 7
  answers: { age: 40, opening-complaint: water, awake: no, breathing: none }
  then: [ready, placed, started]
  expect: { level: P1+, code: 15-1, steps: [cpr-adult.breaths], beat: '30:2' }

- name: An unconscious diver is kept still
  source: Protocol 15, code 15-2
  card: 15
  answers: { age: 40, awake: no, water-injury: diving }
  expect: { level: P1+, code: 15-2, steps: [airway-injury.still] }

- name: In the water is P1, with water rescue
  source: Protocol 15, code 15-3
  card: 15
  answers: { age: 40, water-place: surface }
  expect: { level: P1, code: 15-3, notify: [water-rescue] }

- name: Under the water is lifted to P1+
  source: Departure under-water
  answers: { age: 40, opening-complaint: water, caller-party: third, water-place: under }
  expect: { level: P1+, code: 15-3 }

- name: A diving injury is P1
  source: Protocol 15, code 15-4
  card: 15
  answers: { age: 40, water-injury: diving }
  expect: { level: P1, code: 15-4 }

- name: Abnormal breathing is P1
  source: Protocol 15, code 15-5
  card: 15
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 15-5 }

- name: Unknown injuries are P2
  source: Protocol 15, code 15-6
  card: 15
  answers: { age: 40, water-injury: unknown }
  expect: { level: P2, code: 15-6 }

- name: Another injury is P2
  source: Protocol 15, code 15-7
  card: 15
  answers: { age: 40, water-injury: other }
  expect: { level: P2, code: 15-7 }

- name: Out and unhurt is P3
  source: Protocol 15, code 15-8
  card: 15
  answers: { age: 40, water-place: land }
  expect: { level: P3, code: 15-8 }
