- name: A plain headache is BLS
  source: Headache, BLS 1
  card: headache
  answers: { age: 40 }
  expect: { level: BLS, code: HA-B1, instructions: [nothing-by-mouth] }

- name: Confusion is ALS
  source: Headache, ALS 1b
  card: headache
  answers: { age: 40, oriented: no }
  expect: { level: ALS, code: HA-A1b }

- name: The worst headache ever is ALS
  source: Headache, ALS 1c
  card: headache
  answers: { age: 40, headache-compared: worst }
  expect: { level: ALS, code: HA-A1c }

- name: A sudden headache is ALS
  source: Headache, ALS 1d
  card: headache
  answers: { age: 40, headache-sudden: yes }
  expect: { level: ALS, code: HA-A1d }

- name: Disturbed sight without migraines is ALS
  source: Headache, ALS 1e
  card: headache
  answers: { age: 40, sight-disturbed: yes }
  expect: { level: ALS, code: HA-A1e }

- name: Disturbed sight with migraines is BLS
  source: Headache, BLS 1
  card: headache
  answers: { age: 40, sight-disturbed: yes, headache-history: migraine }
  expect: { level: BLS, code: HA-B1 }
