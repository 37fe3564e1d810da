- name: Pain with swelling is C
  source: 11, C1
  card: 11
  answers: { age: 30, injury-site: lower-leg, swollen: yes }
  expect: { level: C, code: 11-C1, instructions: [11.rest-it, 11.ice, 11.raise-it] }

- name: A bent limb is C, and goes to the fracture card
  source: 11, C2
  card: 11
  answers: { age: 30, out-of-line: yes }
  expect: { level: C, code: 11-C2, card: 10 }

- name: Pain alone is A
  source: 11, A
  card: 11
  answers: { age: 30, injury-site: lower-leg }
  expect: { level: A, code: 11-A1, instructions: [11.ice, 11.if-no-better] }

- name: A sprained neck is D
  source: Departure fracture-findings
  card: 11
  answers: { age: 30, injury-site: spine }
  expect:
    level: D
    code: 11-DX4
    instructions: [leave-as-found]
    notInstructions: [11.raise-it]

- name: Unknown swelling is C
  source: Departure unknown-is-not-no
  card: 11
  answers: { age: 30, swollen: unknown }
  expect: { level: C, code: 11-CX1 }
