- name: A crushed arm is ALS
  source: Assault, ALS 3
  card: assault
  answers: { age: 40, injured-parts: [lower-limb], crushed: limb }
  expect: { level: ALS, code: AS-A3 }

- name: A crushed hand is BLS
  source: Assault, BLS 1
  card: assault
  answers: { age: 40, injured-parts: [hand-foot], crushed: hand-foot }
  expect: { level: BLS, code: AS-B1 }

- name: A punctured chest is ALS, and the object stays in
  source: Assault, ALS 4
  card: assault
  answers: { age: 40, injured-parts: [trunk], pierced: central }
  expect: { level: ALS, code: AS-A4, instructions: [leave-object-in] }

- name: Several fractures are ALS
  source: Assault, ALS 5
  card: assault
  answers: { age: 40, injured-parts: [lower-limb], fractures: several }
  expect: { level: ALS, code: AS-A5 }

- name: A broken thigh is ALS
  source: Assault, ALS 6
  card: assault
  answers: { age: 40, injured-parts: [thigh], fractures: thigh }
  expect: { level: ALS, code: AS-A6 }

- name: One broken forearm is BLS
  source: Assault, BLS 2
  card: assault
  answers: { age: 40, injured-parts: [lower-limb], fractures: limb }
  expect: { level: BLS, code: AS-B2 }

- name: A bruised face is BLS
  source: Assault, BLS 3
  card: assault
  answers: { age: 40, injured-parts: [head] }
  expect: { level: BLS, code: AS-B3, notify: [police] }

- name: Unknown injuries are BLS
  source: Assault, BLS 4
  card: assault
  answers: { age: 40, injured-parts: unknown }
  expect: { level: BLS, code: AS-B4 }

- name: After a sexual assault with no injury, she is asked not to wash
  source: Assault, BLS 5
  card: assault
  answers: { age: 40, sex: female, sexual-assault: yes }
  expect: { level: BLS, code: AS-B5, instructions: [do-not-wash] }

- name: A police stand-by is BLS
  source: Assault, BLS 6
  card: assault
  answers: { age: 40, police-request: yes }
  expect: { level: BLS, code: AS-B6 }

- name: A stabbing goes on to its own card
  source: Assault
  card: assault
  answers: { age: 40, assault-kind: stab-shot, injured-parts: [trunk], attacker-near: yes }
  expect:
    level: ALS
    code: SG-A5
    card: stabbing-gunshot
    instructions: [stay-away-from-attacker]
