- name: An unconscious adult who gasps gets CPR, not card 7
  source: Survey, question 7; departure arrest-from-anywhere
  answers: { age: 40, awake: no, breathing: abnormal }
  expect:
    level: P1+
    code: 9-2
    card: 9
    steps: [cpr-adult.position]
    beat: continuous

- name: A caller at the patient's side who can confirm nothing is coached in CPR
  source: Survey, question 7
  answers: { age: 40, awake: unknown, breathing: unknown }
  expect: { level: P1+, code: 9-2, steps: [cpr-adult.position] }

- name: An awake patient who moves no air is P1+ before any card
  source: Survey, question 7
  answers: { age: 40, breathing: none }
  expect: { level: P1+, code: ENTRY-1, notSteps: [cpr-adult.position] }

- name: Uncertain breathing at the scene is P1+
  source: Survey, question 7
  answers: { age: 40, breathing: unknown }
  expect: { level: P1+, code: ENTRY-2 }

- name: A baby is lifted to P1 and keeps the card's code
  source: Protocol 1, question 5
  card: 1
  answers: { age: 11 months }
  expect: { level: P1, code: 1-4 }

- name: A one-year-old is not lifted
  source: Protocol 1, question 5
  card: 1
  answers: { age: 1 }
  expect: { level: P2, code: 1-4 }

- name: An unknown age does not rule out a baby
  source: Departure under-one-year
  card: 1
  answers: { age: unknown }
  expect: { level: P1, code: 1-4 }

- name: A third party is asked for a number at the scene
  source: Survey, question 5 and instruction c; Protocol 30
  card: 30
  answers:
    age: 40
    caller-party: third
    awake: unknown
    breathing: unknown
    heard-talking: unknown
    posture: unknown
  expect:
    level: P2
    code: 30-3
    asked: [scene-number]
    instructions: [go-and-check]
    says: [ring it]

- name: A fit goes straight to its card, with no CPR while it lasts
  source: Survey, question 2
  answers: { age: 40, opening-complaint: fit, still-seizing: yes }
  expect:
    level: P1+
    code: 13-2
    card: 13
    notAsked: [awake, breathing, identity-number]
    notSteps: [cpr-adult.position]

- name: A drowning goes straight to its card
  source: Survey, question 2
  answers: { age: 40, opening-complaint: water, water-place: surface }
  expect: { level: P1, code: 15-3, card: 15 }

- name: CPR for fumes waits until it is safe
  source: Survey, question 2; Protocol 21, question 4
  answers: { age: 40, opening-complaint: fumes, clear-of-source: no, awake: no, breathing: none }
  expect:
    level: P1+
    code: 21-1
    steps: [cpr-adult.danger]
    notSteps: [cpr-adult.position]

- name: A hanging is cut down before CPR
  source: Protocol 9, hanging closure
  answers:
    age: 40
    opening-complaint: hanging
    found-as: hanging
    body-place: hanging
    awake: no
    breathing: none
  expect:
    level: P1+
    code: 9-3
    instructions: [9.cut-down, 9.free-the-neck]
    steps: [cpr-adult.position]

- name: Back blows come before the patient's sex
  source: Protocol 12, complete obstruction
  card: 12
  answers: { age: 40, breathing: none }
  expect: { level: P1+, steps: [choking-adult.back-blows], notAsked: [sex] }
