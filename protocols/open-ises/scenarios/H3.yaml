- name: A spill with nobody hurt is Red
  source: Departure guides-have-no-level
  card: H3
  answers: { age: 30, hazmat-kind: [spill] }
  expect:
    level: Red
    code: UNCOVERED
    asked: [hazmat-access, hazmat-release, wind-from, hazmat-amount]
    notify: [hazmat]

- name: A caller in danger is told to leave
  source: H3, question 5 and instruction 1
  card: H3
  answers: { age: 30, caller-safe: no }
  expect: { level: Red, instructions: [leave-now] }

- name: Someone burned gets the level of the burns card
  source: H3, question 7; T4, Yellow 1
  card: H3
  answers: { age: 30, anyone-hurt: yes, burn-cause: chemical }
  then: [{ card: T4 }]
  expect: { level: Yellow, code: T4-Y1, card: T4, instructions: [keep-people-out] }

- name: Opened after a crash, it adds to that call
  source: Departure guides-have-no-level; T10, Yellow 1
  card: T10
  answers: { age: 40, crash-hazards: [chemical], injured-parts: [hand-foot] }
  then: [{ card: H3 }]
  expect:
    { level: Yellow, code: T10-Y1, card: T10, asked: [hazmat-amount], notAsked: [anyone-hurt] }
