- name: A helicopter is asked for without changing the complaint
  source: Aeromedical dispatch procedure
  card: falls
  answers: { age: 40, fall-height: high, air-grounds: [mechanism] }
  then: [{ card: air-medical }]
  expect: { level: ALS, code: FA-A3, card: falls, notify: [helicopter] }
