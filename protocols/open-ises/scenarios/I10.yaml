- name: An injured patient who breathes normally is left still
  source: I10; departure injured-airway
  answers: { age: 60, awake: no, breathing: normal }
  then: [{ script: airway-injury }, done]
  expect: { level: Red, says: [do not move], neverSays: [roll] }

- name: Vomit is drained by rolling head and body together
  source: Departure injured-airway
  answers: { age: 60, awake: no, breathing: normal }
  then: [{ script: airway-injury }, vomited, normal]
  expect:
    level: Red
    steps: [airway-injury.roll, airway-injury.watch]
    says: [head and body together]

- name: Abnormal breathing after an injury means CPR
  source: I10
  answers: { age: 60, awake: no, breathing: normal }
  then: [{ script: airway-injury }, done, abnormal]
  expect: { level: Red, code: ARREST, beat: continuous }
