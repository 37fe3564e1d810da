- name: An unconscious patient goes on his side and is watched
  source: I9
  card: M5
  answers: { age: 60, awake: no, breathing: normal }
  then: [done, watching]
  expect: { level: Red, steps: [airway-medical.side, airway-medical.watch] }

- name: Abnormal breathing after vomiting means CPR
  source: I9; departure no-choking-loop
  card: M5
  answers: { age: 60, awake: no, breathing: normal }
  then: [done, vomited, abnormal]
  expect:
    level: Red
    code: ARREST
    steps: [airway-medical.vomit, cpr-adult.position]
    says: [only what you can see]
