- name: A bruised face is Yellow
  source: T2, Yellow 3
  card: T2
  answers: { age: 30, injured-parts: [head] }
  expect: { level: Yellow, code: T2-Y3, notify: [police], notInstructions: [do-not-wash] }

- name: No injury is Yellow
  source: T2, Yellow 5
  card: T2
  answers: { age: 30 }
  expect: { level: Yellow, code: T2-Y5, notAsked: [crushed, fractures] }

- name: Unknown injuries are Yellow
  source: T2, Yellow 4
  card: T2
  answers: { age: 30, injured-parts: unknown }
  expect: { level: Yellow, code: T2-Y4 }

- name: Unknown bleeding is still Red
  source: Departure unknown-injuries-yellow
  card: T2
  answers: { age: 30, injured-parts: unknown, bleeding: unknown }
  expect: { level: Red, code: T2-R8 }

- name: A crushed arm is Red
  source: T2, Red 4
  card: T2
  answers: { age: 30, injured-parts: [lower-limb], crushed: limb }
  expect: { level: Red, code: T2-R4 }

- name: A crushed hand is Yellow
  source: T2, Yellow 1
  card: T2
  answers: { age: 30, injured-parts: [hand-foot], crushed: hand-foot }
  expect: { level: Yellow, code: T2-Y1 }

- name: A puncture of the chest is Red, and the object stays in
  source: T2, Red 5 and instruction 2
  card: T2
  answers: { age: 30, injured-parts: [trunk], pierced: central }
  expect: { level: Red, code: T2-R5, instructions: [leave-object-in] }

- name: Two broken limbs are Red
  source: T2, Red 6
  card: T2
  answers: { age: 30, injured-parts: [lower-limb], fractures: several }
  expect: { level: Red, code: T2-R6 }

- name: A broken thigh is Red
  source: T2, Red 7
  card: T2
  answers: { age: 30, injured-parts: [thigh], fractures: thigh }
  expect: { level: Red, code: T2-R7 }

- name: One broken arm is Yellow
  source: T2, Yellow 2
  card: T2
  answers: { age: 30, injured-parts: [lower-limb], fractures: limb }
  expect: { level: Yellow, code: T2-Y2 }

- name: A puncture of the arm is Red
  source: Departure injuries-between-the-lists
  card: T2
  answers: { age: 30, injured-parts: [upper-arm], pierced: limb }
  expect: { level: Red, code: T2-RX1 }

- name: With the attacker near, safety comes before the bleeding
  source: T2, Red 8 and instruction 1
  card: T2
  answers: { age: 30, attacker-near: yes, bleeding: yes, bleeding-controlled: no }
  expect: { level: Red, code: T2-R8, instructions: [stay-away-from-attacker] }

- name: After a sexual assault she is asked not to wash
  source: T2, instruction 5
  card: T2
  answers: { age: 30, sex: female, sexual-assault: yes }
  expect: { level: Yellow, code: T2-Y5, instructions: [do-not-wash] }

- name: A stabbing goes to the stabbing card
  source: T2, question 4; T8, Red 6
  card: T2
  answers: { age: 30, assault-kind: stab-shot, injured-parts: [trunk] }
  expect: { level: Red, code: T8-R6, card: T8 }

- name: A broken thigh still counts after a stab to the hand
  source: T2, Red 7; departure most-urgent-wins
  card: T2
  answers: { age: 30, assault-kind: stab-shot, injured-parts: [hand-foot], fractures: thigh }
  expect: { level: Red, code: T2-R7, card: T8 }

- name: Chosen during an arrest, the card goes back to CPR
  source: T2, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T2 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
