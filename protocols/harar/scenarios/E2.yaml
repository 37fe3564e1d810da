- name: A collapse where nobody can check the patient is E
  source: E2, E1; departure unknown-is-not-no
  card: E2
  answers: { age: 30, awake: unknown, breathing: unknown }
  expect: { level: E, code: E2-EX2 }

- name: Unconscious and not breathing goes back to CPR
  source: E2, E1
  answers: { age: 60, awake: no, breathing: none }
  then: [{ card: E2 }]
  expect: { level: E, code: E1-E1, matches: [E2-E1], beat: continuous }

- name: Unconscious and breathing gets the recovery position
  source: E2, D1
  card: E2
  answers: { age: 60, awake: no }
  then: [done, watching]
  expect: { level: D, code: E2-D1, steps: [airway-medical.side], asked: [breath-gap] }

- name: Ten seconds between breaths starts CPR
  source: Departure arrest-from-anywhere
  card: E2
  answers: { age: 60, awake: no, breath-gap: agonal }
  then: [done, watching]
  expect: { level: E, code: E1-E1, matches: [E2-EX1], beat: continuous }

- name: An injured patient is kept still
  source: Departure injured-airway
  card: E2
  answers: { age: 60, awake: no, injured: yes }
  expect: { level: D, code: E2-D1, steps: [airway-injury.still] }

- name: A patient who has come round is still D
  source: Departure come-round
  card: E2
  answers: { age: 60 }
  expect: { level: D, code: E2-DX4 }

- name: A patient who responds when the caller goes to look is not E
  source: E2, E1; departure come-round
  card: E2
  answers: { age: 30, awake: unknown, breathing: unknown, second-look: responds }
  expect: { level: D }

- name: A patient who is found breathing normally is not E
  source: E2, D1
  card: E2
  answers: { age: 30, awake: unknown, breathing: unknown, second-look: breathing }
  then: [done, watching]
  expect: { level: D, steps: [airway-medical.side] }
