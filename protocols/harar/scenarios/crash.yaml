- name: A crash named at the entry goes straight to its dangers
  source: Departure added-crash
  card: crash
  answers: { age: 30, incident: [crash], crash-hazards: [wires], trapped: yes }
  then: [said]
  expect:
    level: D
    code: crash-DX5
    instructions: [keep-from-wires]
    notify: [police, fire, power]

- name: An unconscious crash victim is kept still
  source: Departure added-crash
  card: crash
  answers: { age: 30, incident: [crash], awake: no }
  then: [said]
  expect: { level: D, code: crash-DX1, steps: [airway-injury.still] }
