- name: A stab to the forearm is Yellow, and the knife stays in
  source: T8, Yellow 1 and instruction 2
  card: T8
  answers: { age: 30, injured-parts: [lower-limb] }
  expect: { level: Yellow, code: T8-Y1, instructions: [leave-object-in, leave-weapons] }

- name: A wound at the elbow is Red
  source: T8, Red 5; departure injury-thresholds
  card: T8
  answers: { age: 30, injured-parts: [upper-arm] }
  expect: { level: Red, code: T8-R5 }

- name: A wound to the chest is Red with little blood
  source: T8, Red 6
  card: T8
  answers: { age: 30, injured-parts: [trunk], bleeding: yes }
  expect: { level: Red, code: T8-R6 }

- name: A wound in an unknown place is Red
  source: T8, Red 6; departure unknown-is-not-no
  card: T8
  answers: { age: 30, injured-parts: unknown }
  expect: { level: Red, code: T8-R6 }

- name: Bleeding from the hand that will not stop is Red
  source: T8, Red 4
  card: T8
  answers: { age: 30, injured-parts: [hand-foot], bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T8-R4 }

- name: Several casualties are Red
  source: T8, Red 7
  card: T8
  answers: { age: 30, patients: several, attacker-near: yes, injured-parts: [hand-foot] }
  expect: { level: Red, code: T8-R7, instructions: [stay-away-from-attacker], notify: [police] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T8, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T8 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
