- name: A twisted ankle is Yellow
  source: T9, Yellow 3
  card: T9
  answers: { age: 30, injured-parts: [hand-foot] }
  expect: { level: Yellow, code: T9-Y3 }

- name: No injury is Yellow
  source: T9, Yellow 4
  card: T9
  answers: { age: 30 }
  expect: { level: Yellow, code: T9-Y4 }

- name: Unknown injuries are Yellow
  source: T9, Yellow 2
  card: T9
  answers: { age: 30, injured-parts: unknown }
  expect: { level: Yellow, code: T9-Y2 }

- name: A crushed chest is Red
  source: T9, Red 4
  card: T9
  answers: { age: 30, injured-parts: [trunk], crushed: central }
  expect: { level: Red, code: T9-R4 }

- name: A spike in the neck is Red and stays in
  source: T9, Red 4 and instruction 1
  card: T9
  answers: { age: 30, injured-parts: [head], pierced: central }
  expect: { level: Red, code: T9-R4, instructions: [leave-object-in] }

- name: A nail through the foot is Yellow
  source: T9, Yellow 1
  card: T9
  answers: { age: 30, injured-parts: [hand-foot], pierced: hand-foot }
  expect: { level: Yellow, code: T9-Y1 }

- name: Bleeding that will not stop is Red
  source: T9, Red 5
  card: T9
  answers: { age: 30, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T9-R5 }

- name: An injured thigh is Red
  source: T9, Red 6
  card: T9
  answers: { age: 30, injured-parts: [thigh] }
  expect: { level: Red, code: T9-R6 }

- name: A broken shin is Yellow
  source: T9, Yellow 5
  card: T9
  answers: { age: 30, injured-parts: [lower-limb], fractures: limb }
  expect: { level: Yellow, code: T9-Y5 }

- name: Two broken limbs are Red
  source: T9, Red 7
  card: T9
  answers: { age: 30, injured-parts: [lower-limb], fractures: several }
  expect: { level: Red, code: T9-R7 }

- name: A crushed forearm is Red
  source: Departure injuries-between-the-lists
  card: T9
  answers: { age: 30, injured-parts: [lower-limb], crushed: limb }
  expect: { level: Red, code: T9-RX1 }

- name: A severed hand is Red
  source: Departure injuries-between-the-lists
  card: T9
  answers: { age: 30, injured-parts: [hand-foot], amputation: more }
  expect: { level: Red, code: T9-RX3, instructions: [save-severed-part] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T9, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T9 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
