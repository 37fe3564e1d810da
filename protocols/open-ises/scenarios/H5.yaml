- name: A bruised arm is Yellow
  source: H5, Yellow 4
  card: H5
  answers: { age: 30, injured-parts: [upper-arm] }
  expect: { level: Yellow, code: H5-Y4, instructions: [machines-off, leave-as-found] }

- name: No complaint is Yellow
  source: H5, Yellow 6
  card: H5
  answers: { age: 30 }
  expect: { level: Yellow, code: H5-Y6 }

- name: A crushed chest is Red
  source: H5, Red 4
  card: H5
  answers: { age: 30, injured-parts: [trunk], crushed: central }
  expect: { level: Red, code: H5-R4 }

- name: Being trapped is Red
  source: H5, Red 5
  card: H5
  answers: { age: 30, trapped: yes }
  expect: { level: Red, code: H5-R5, notify: [rescue] }

- name: A caught finger is Yellow
  source: H5, Yellow 1
  card: H5
  answers:
    { age: 30, trapped: yes, trapped-by-digits: yes, injured-parts: [hand-foot], crushed: digit }
  expect: { level: Yellow, code: H5-Y1 }

- name: A severed hand is Red
  source: H5, Red 6
  card: H5
  answers: { age: 30, injured-parts: [hand-foot], amputation: more }
  expect: { level: Red, code: H5-R6, instructions: [save-severed-part] }

- name: A severed finger is Yellow
  source: H5, Yellow 1
  card: H5
  answers: { age: 30, injured-parts: [hand-foot], amputation: digit }
  expect: { level: Yellow, code: H5-Y1 }

- name: Paralysis is Red
  source: H5, Red 7
  card: H5
  answers: { age: 30, moves-digits: no }
  expect: { level: Red, code: H5-R7 }

- name: Bleeding that will not stop is Red
  source: H5, Red 8
  card: H5
  answers: { age: 30, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: H5-R8 }

- name: Several broken bones are Red
  source: H5, Red 9
  card: H5
  answers: { age: 30, injured-parts: [trunk], fractures: several }
  expect: { level: Red, code: H5-R9 }

- name: A broken thigh is Red
  source: H5, Red 10
  card: H5
  answers: { age: 30, injured-parts: [thigh], fractures: thigh }
  expect: { level: Red, code: H5-R10 }

- name: One broken arm is Red
  source: Departure injuries-between-the-lists
  card: H5
  answers: { age: 30, injured-parts: [lower-limb], fractures: limb }
  expect: { level: Red, code: H5-RX2 }

- name: Unknown injuries are Red
  source: H5, Red 4; departure unknown-is-not-no
  card: H5
  answers: { age: 30, injured-parts: unknown }
  expect: { level: Red, code: H5-R4 }

- name: Nobody is sent into a confined space
  source: H5, instruction 4; departure nobody-goes-in
  card: H5
  answers: { age: 30, awake: no, confined-space: yes }
  expect:
    level: Red
    code: H5-R1
    instructions: [do-not-enter, call-back-if-changed]
    notInstructions: [blanket-and-calm]

- name: Nobody goes into a confined space to do CPR
  source: H5, instruction 4; departure safe-before-cpr
  card: H5
  answers: { age: 40, confined-space: yes }
  then: [not-breathing]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.danger]
    beat: off

- name: Chosen during an arrest, the card goes back to CPR
  source: H5, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: H5 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
