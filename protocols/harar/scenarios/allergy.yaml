- name: A severe reaction gets the adrenaline pen
  source: Departure added-allergy
  card: allergy
  answers: { age: 20, auto-injector: ready, severe-allergy: yes }
  expect:
    level: D
    code: allergy-DX4
    instructions: [allergy.use-injector, second-injector, allergy.lie-flat]
    notInstructions: [injector-ready]

- name: A mild reaction keeps the pen ready
  source: Departure added-allergy
  card: allergy
  answers: { age: 20, auto-injector: ready }
  expect:
    level: D
    code: allergy-DX4
    instructions: [injector-ready]
    notInstructions: [allergy.use-injector]
