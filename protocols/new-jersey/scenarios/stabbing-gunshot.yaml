- name: A wound to the forearm is BLS
  source: Stabbing or gunshot, BLS 1
  card: stabbing-gunshot
  answers: { age: 40, injured-parts: [lower-limb] }
  expect:
    level: BLS
    code: SG-B1
    instructions: [leave-object-in, leave-weapons]
    notify: [police]

- name: A wound to the thigh is ALS
  source: Stabbing or gunshot, ALS 4
  card: stabbing-gunshot
  answers: { age: 40, injured-parts: [thigh] }
  expect: { level: ALS, code: SG-A4 }

- name: A stab to the chest with little blood is ALS
  source: Stabbing or gunshot, ALS 5; departure bleeding-comes-back
  card: stabbing-gunshot
  answers: { age: 40, bleeding: yes, injured-parts: [trunk] }
  expect: { level: ALS, code: SG-A5, card: stabbing-gunshot }

- name: Several victims are ALS
  source: Stabbing or gunshot, ALS 6
  card: stabbing-gunshot
  answers: { age: 40, patients: several, injured-parts: [hand-foot] }
  expect: { level: ALS, code: SG-A6 }

- name: A wound to the upper arm is ALS
  source: Stabbing or gunshot; departure uncovered-cases
  card: stabbing-gunshot
  answers: { age: 40, injured-parts: [upper-arm] }
  expect: { level: ALS, code: SG-AX1 }

- name: A wound in an unknown place is ALS
  source: Stabbing or gunshot; departure unknown-is-not-no
  card: stabbing-gunshot
  answers: { age: 40, injured-parts: unknown }
  expect: { level: ALS }
