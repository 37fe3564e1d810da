- name: An adult who is unconscious and not breathing gets CPR and the AED
  source: E1, E1; departure cpr-by-age
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed]
  expect: { level: E, code: E1-E1, matches: [E1-E1], steps: [cpr-adult.push, aed.switch-on] }

- name: A child gets 30 pushes to 2 breaths
  source: E1, E1; departure cpr-by-age
  answers: { age: 5, awake: no, breathing: none }
  expect: { level: E, code: E1-E1, steps: [cpr-child.position], beat: '30:2' }

- name: An infant gets infant CPR
  source: Departure cpr-by-age
  answers: { age: 4 months, awake: no, breathing: none }
  expect: { level: E, code: E1-E1, steps: [cpr-infant.position] }

- name: A suspected arrest that nobody can check gets CPR
  source: Departure arrest-from-anywhere
  card: E1
  answers: { age: 60, awake: unknown, breathing: unknown }
  expect: { level: E, code: E1-EX1, beat: continuous }

- name: An unconscious patient who breathes is put on his side
  source: E2, D1
  card: E1
  answers: { age: 60, awake: no }
  expect: { level: D, code: E1-DX1, steps: [airway-medical.side] }
