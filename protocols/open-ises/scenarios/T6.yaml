- name: A fall of under 3 metres is Yellow
  source: T6, Yellow 1
  card: T6
  answers: { age: 30, fall-height: low, injured-parts: [hand-foot] }
  expect:
    level: Yellow
    code: T6-Y1
    instructions: [leave-as-found, keep-still, nothing-by-mouth]

- name: A fall of 3 metres is Red
  source: T6, Red 4; departure injury-thresholds
  card: T6
  answers: { age: 30, fall-height: high }
  expect: { level: Red, code: T6-R4 }

- name: A fall from an unknown height is Red
  source: T6, Red 4; departure unknown-is-not-no
  card: T6
  answers: { age: 30, fall-height: unknown }
  expect: { level: Red, code: T6-R4 }

- name: Dizziness before the fall is Red
  source: T6, Red 5
  card: T6
  answers: { age: 78, before-fall: [dizzy] }
  expect: { level: Red, code: T6-R5 }

- name: A fall with diabetes is Red
  source: T6, Red 5
  card: T6
  answers: { age: 30, diabetic: yes }
  expect: { level: Red, code: T6-R5 }

- name: Being unable to move the toes is Red
  source: T6, Red 6
  card: T6
  answers: { age: 30, moves-digits: no }
  expect: { level: Red, code: T6-R6 }

- name: Bleeding that will not stop is Red
  source: T6, Red 7
  card: T6
  answers: { age: 30, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T6-R7 }

- name: Two broken limbs are Red
  source: T6, Red 8
  card: T6
  answers: { age: 30, injured-parts: [lower-limb], fractures: several }
  expect: { level: Red, code: T6-R8 }

- name: A broken hip is Red
  source: T6, Red 9
  card: T6
  answers: { age: 84, injured-parts: [thigh], fractures: thigh }
  expect: { level: Red, code: T6-R9 }

- name: A broken wrist is Yellow
  source: T6, Yellow 7
  card: T6
  answers: { age: 30, injured-parts: [lower-limb], fractures: limb }
  expect: { level: Yellow, code: T6-Y7 }

- name: Someone who only needs helping up is Yellow
  source: T6, Yellow 5
  card: T6
  answers: { age: 84, assist-only: yes }
  expect: { level: Yellow, code: T6-Y5 }

- name: An unconscious patient is Red and is not told to keep still
  source: T6, Red 1
  card: T6
  answers: { age: 30, awake: no }
  then: [leave]
  expect: { level: Red, code: T6-R1, notAsked: [moves-digits], notInstructions: [keep-still] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T6, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T6 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
