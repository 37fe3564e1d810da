- name: A landing zone alone is Red
  source: H4, landing zone questions; departure guides-have-no-level
  card: H4
  answers: { age: 30 }
  expect:
    level: Red
    code: UNCOVERED
    asked: [landing-place, landing-obstacles, wind-from, landing-contact]
    notify: [helicopter]

- name: A patient with no card yet gets one
  source: Departure guides-have-no-level; T6, Red 4
  card: H4
  answers: { age: 30, needs-own-card: yes, fall-height: high }
  then: [{ card: T6 }]
  expect: { level: Red, code: T6-R4, card: T6 }

- name: Opened after a fall, it adds to that call
  source: Departure guides-have-no-level; T6, Red 4
  card: T6
  answers: { age: 40, fall-height: high }
  then: [{ card: H4 }]
  expect: { level: Red, code: T6-R4, card: T6, asked: [landing-place], notAsked: [needs-own-card] }
