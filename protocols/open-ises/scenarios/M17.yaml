- name: A man who is down but talking is Yellow
  source: M17, Yellow 1
  card: M17
  answers: { age: 50 }
  expect:
    level: Yellow
    code: M17-Y1
    instructions: [flag-down]
    notInstructions: [go-and-check]

- name: A passer-by who saw him awake and breathing gives Yellow, and is sent to look
  source: M17, Yellow 2 and instruction 1
  card: M17
  answers:
    { age: 50, with-patient: no, alert: unknown, seen-talking: unknown, seen-moving: unknown }
  expect: { level: Yellow, code: M17-Y2, instructions: [go-and-check] }

- name: Not knowing whether he is awake is Red
  source: Departure nobody-has-seen-the-patient
  card: M17
  answers: { age: 50, awake: unknown, breathing: unknown, with-patient: no }
  expect: { level: Red }

- name: A caller at his side who cannot say he is alert gives Red
  source: Departure unknown-is-not-no
  card: M17
  answers: { age: 50, alert: unknown }
  expect: { level: Red, code: M17-RX2 }

- name: A drowsy person is Red
  source: M17, Red 3
  card: M17
  answers: { age: 50, alert: no }
  expect: { level: Red, code: M17-R3 }

- name: Several people down is Red, and the caller keeps back
  source: M17, Red 4 and instruction 1
  card: M17
  answers: { age: 50, patients: several, with-patient: no, can-go-near: no }
  expect:
    level: Red
    code: M17-R4
    instructions: [unseen-danger, do-not-go-near]
    notInstructions: [go-and-check]

- name: Someone awake who neither talks nor moves is Red
  source: Departure no-minor-cause
  card: M17
  answers: { age: 50, seen-talking: no, seen-moving: no }
  expect: { level: Red, code: M17-RX1 }

- name: A known cause leads to its own card
  source: M17, question 3
  card: M17
  answers: { age: 60, cause-known: yes }
  then: [{ card: M5 }]
  expect: { level: Red, card: M5 }

- name: A baby is not expected to talk, and is Red if not moving
  source: Departure no-minor-cause
  card: M17
  answers: { age: 6 months, with-patient: no, seen-moving: no }
  expect: { level: Red, code: M17-RX1, notAsked: [seen-talking] }
