- name: Pesticide poisoning is D, and is washed off with gloves
  source: 5, D1
  card: 5
  answers: { age: 25, poison: pesticide }
  expect:
    level: D
    code: 5-D1
    instructions: [left-side, nothing-by-mouth, 5.wash-off, 5.no-vomiting]

- name: Carbon monoxide is D, and everyone gets out
  source: 5, D2; departure no-rescue-from-gas
  card: 5
  answers: { age: 25, poison: co }
  expect: { level: D, code: 5-D2, instructions: [get-to-fresh-air, 5.stay-in-fresh-air] }

- name: Nobody is sent in to an unconscious patient in the gas
  source: Departure no-rescue-from-gas
  card: 5
  answers: { age: 25, awake: no, poison: co, clear-of-source: no }
  expect:
    level: D
    code: 5-D2
    instructions: [wait-until-safe]
    notSteps: [airway-medical.side]

- name: An unconscious patient with another poison is D, with the care of E2
  source: Departure poisoning-gaps
  card: 5
  answers: { age: 25, awake: no, naloxone-at-hand: yes }
  then: [done, watching]
  expect:
    level: D
    code: 5-DX1
    matches: [E2-D1]
    steps: [airway-medical.side]
    instructions: [5.naloxone-ready]

- name: An awake patient is C, and is not made to vomit
  source: 5, C
  card: 5
  answers: { age: 25 }
  expect: { level: C, code: 5-C1, instructions: [5.no-vomiting] }

- name: An unknown poison is D
  source: Departure unknown-is-not-no
  card: 5
  answers: { age: 25, poison: unknown }
  expect: { level: D, code: 5-D1 }
