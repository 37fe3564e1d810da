- name: An ordinary headache is Yellow
  source: M7, Yellow 1 and 2
  card: M7
  answers: { age: 30 }
  expect:
    level: Yellow
    code: M7-Y1
    matches: [M7-Y2]
    instructions: [nothing-by-mouth, rest-comfortably]

- name: Headache with confusion is Red
  source: M7, Red 3 (consciousness); departure confusion-is-not-alert
  card: M7
  answers: { age: 30, oriented: no }
  expect: { level: Red, code: M7-R3a }

- name: Headache with odd behaviour is Red
  source: M7, Red 3 (behaviour)
  card: M7
  answers: { age: 30, acting-normally: no }
  expect: { level: Red, code: M7-R3b }

- name: The worst headache ever is Red
  source: M7, Red 3 (worst ever)
  card: M7
  answers: { age: 30, headache-compared: worst }
  expect: { level: Red, code: M7-R3c }

- name: A sudden headache is Red
  source: M7, Red 3 (sudden onset)
  card: M7
  answers: { age: 30, headache-sudden: yes }
  expect: { level: Red, code: M7-R3d }

- name: An unknown onset is Red
  source: Departure unknown-is-not-no
  card: M7
  answers: { age: 30, headache-sudden: unknown }
  expect: { level: Red, code: M7-R3d }

- name: Disturbed sight without migraines is Red
  source: M7, Red 3 (sight)
  card: M7
  answers: { age: 30, sight-disturbed: yes, headache-history: other }
  expect: { level: Red, code: M7-R3e }

- name: Disturbed sight in a migraine sufferer is Yellow
  source: M7, Red 3 (sight)
  card: M7
  answers: { age: 30, sight-disturbed: yes, headache-history: migraine }
  expect: { level: Yellow, code: M7-Y1 }
