- name: A problem with no card is D
  source: Departure fallback-card
  card: fallback
  answers: { age: 40 }
  expect: { level: D, code: fallback-DX9 }

- name: An unknown problem is D, and is asked none of the special questions
  source: Departure fallback-card
  card: fallback
  answers: { age: 40, other-problem: unknown }
  expect:
    level: D
    code: fallback-DX9
    notAsked: [baby-showing, auto-injector, crash-hazards, can-drink-unaided]

- name: Close contractions prepare for the birth
  source: Departure added-childbirth
  card: fallback
  answers: { age: 25, sex: female, other-problem: birth, labour-pains: yes, labour-pain-gap: two }
  expect: { level: D, code: fallback-DX5, steps: [childbirth.prepare] }

- name: A newborn who is not breathing is E, and gets breaths
  source: Departure added-childbirth
  card: fallback
  answers: { age: 25, sex: female, other-problem: birth, baby-showing: head }
  then: [born, not-breathing-yet, not-breathing-yet, ready]
  expect: { level: E, code: fallback-EX1, steps: [newborn.five-breaths] }

- name: An alert diabetic is given sugar
  source: Departure added-low-sugar
  card: fallback
  answers: { age: 50, other-problem: sugar }
  expect:
    level: D
    code: fallback-DX6
    instructions: [give-sugar]
    notInstructions: [nothing-by-mouth]

- name: A drowsy diabetic is given nothing by mouth
  source: Departure added-low-sugar
  card: fallback
  answers: { age: 50, other-problem: sugar, alert: no }
  expect: { level: D, instructions: [nothing-by-mouth], notInstructions: [give-sugar] }

- name: A severe reaction gets the adrenaline pen
  source: Departure added-allergy
  card: fallback
  answers: { age: 20, other-problem: allergy, auto-injector: ready, severe-allergy: yes }
  expect:
    level: D
    code: fallback-DX7
    instructions: [fallback.use-injector, second-injector, fallback.lie-flat]
    notInstructions: [injector-ready]

- name: A mild reaction keeps the pen ready
  source: Departure added-allergy
  card: fallback
  answers: { age: 20, other-problem: allergy, auto-injector: ready }
  expect:
    level: D
    code: fallback-DX7
    instructions: [injector-ready]
    notInstructions: [fallback.use-injector]

- name: A crash named at the entry goes straight to its dangers
  source: Departure added-crash
  card: fallback
  answers: { age: 30, incident: [crash], crash-hazards: [wires], trapped: yes }
  then: [said]
  expect:
    level: D
    code: fallback-DX8
    notAsked: [other-problem]
    instructions: [keep-from-wires]
    notify: [police, fire, power]

- name: An unconscious crash victim is kept still
  source: Departure added-crash
  card: fallback
  answers: { age: 30, incident: [crash], awake: no }
  then: [said]
  expect: { level: D, code: fallback-DX1, steps: [airway-injury.still] }
