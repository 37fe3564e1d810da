- name: Someone who only needs lifting is Yellow
  source: M12, Yellow 1
  card: M12
  answers: { age: 82 }
  expect: { level: Yellow, code: M12-Y1, instructions: [rest-comfortably, keep-calm] }

- name: A drowsy person is Red
  source: Departure vital-signs-on-every-card
  card: M12
  answers: { age: 82, alert: no }
  expect: { level: Red, code: M12-RX3 }

- name: Another complaint leads to its own card
  source: M12, question 3
  card: M12
  answers: { age: 82, other-complaint: yes, headache-sudden: yes }
  then: [{ card: M7 }]
  expect: { level: Red, card: M7, code: M7-R3d }

- name: Not knowing whether she is hurt is Red
  source: Departure unknown-is-not-no
  card: M12
  answers: { age: 82, sex: female, other-complaint: unknown }
  expect: { level: Red }

- name: Nobody asks whether an unconscious person is unwell
  source: Departure questions-that-cannot-apply
  card: M12
  answers: { age: 82, awake: no }
  then: [leave]
  expect: { level: Red, code: M12-RX1, notAsked: [other-complaint] }
