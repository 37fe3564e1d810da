- name: A problem with no card is D
  source: Departure fallback-card
  card: fallback
  answers: { age: 40 }
  expect: { level: D, code: fallback-DX4 }

- name: An unknown problem is D, and is asked none of the special questions
  source: Departure fallback-card
  card: fallback
  answers: { age: 40 }
  expect:
    level: D
    code: fallback-DX4
    notAsked: [baby-showing, auto-injector, crash-hazards, can-drink-unaided]

- name: An unresponsive patient who may be hurt is kept still
  source: Departure fallback-card
  card: fallback
  answers: { age: 40, awake: no, injured: yes }
  expect: { level: D, code: fallback-DX1, steps: [airway-injury.still] }
