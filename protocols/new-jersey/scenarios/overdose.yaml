- name: Tablets with no critical signs are BLS
  source: Overdose, BLS 1
  card: overdose
  answers: { age: 40, drugs: yes, drug-excess: yes }
  expect: { level: BLS, code: OD-B1, notify: [poison] }

- name: An overdose with drowsiness is ALS
  source: Overdose, ALS 1b
  card: overdose
  answers: { age: 40, alert: no, drugs: yes, drug-excess: yes }
  expect: { level: ALS, code: OD-A1b }

- name: Chest pain after cocaine is ALS
  source: Overdose, ALS 1c
  card: overdose
  answers: { age: 40, drugs: yes, drug-excess: yes, cocaine: yes, chest-pain: yes }
  expect: { level: ALS, code: OD-A1c }

- name: Antifreeze is ALS
  source: Overdose, ALS 1d
  card: overdose
  answers: { age: 40, harsh-substance: yes }
  expect: { level: ALS, code: OD-A1d }

- name: Trouble swallowing is ALS
  source: Overdose, ALS 1e
  card: overdose
  answers: { age: 40, hard-to-swallow: yes }
  expect: { level: ALS, code: OD-A1e, instructions: [nothing-by-mouth] }

- name: A drunk who cannot be woken is ALS, and goes on his side
  source: Overdose, ALS 1f
  card: overdose
  answers: { age: 40, awake: no, alcohol: yes }
  then: [done, watching]
  expect: { level: ALS, code: OD-A1f, steps: [airway-medical.side] }

- name: Drugs with alcohol are ALS
  source: Overdose, ALS 1g
  card: overdose
  answers: { age: 40, drugs: yes, drug-excess: yes, alcohol: yes }
  expect: { level: ALS, code: OD-A1g }

- name: A second-hand report is BLS
  source: Overdose, BLS 2
  card: overdose
  answers: { age: 40, with-patient: no, drugs: yes }
  expect: { level: BLS, code: OD-B2 }

- name: A patient who denies taking anything is BLS
  source: Overdose, BLS 3
  card: overdose
  answers: { age: 40, denies-taking: yes }
  expect: { level: BLS, code: OD-B3 }

- name: Not knowing whether anything was taken is BLS
  source: Overdose, BLS 3
  card: overdose
  answers: { age: 40, harsh-substance: unknown, drugs: unknown }
  expect: { level: BLS, code: OD-B3 }

- name: A drunk who is awake is BLS
  source: Overdose, BLS 4
  card: overdose
  answers: { age: 40, alcohol: yes }
  expect: { level: BLS, code: OD-B4 }

- name: An alert patient keeps the naloxone at hand
  source: Overdose, BLS 1; departure naloxone
  card: overdose
  answers: { age: 40, opioid-possible: yes, naloxone-at-hand: yes, drugs: yes }
  expect:
    level: BLS
    code: OD-B1
    instructions: [overdose.naloxone-ready]
    notSteps: [naloxone.device]

- name: A known overdose is ALS until alcohol is ruled out
  source: Overdose, ALS 1g; departure unknown-is-not-no
  card: overdose
  answers: { age: 40, drugs: yes, drug-excess: yes, alcohol: unknown }
  expect: { level: ALS, code: OD-AX3 }

- name: Alcohol with an unknown amount of a drug is ALS
  source: Overdose, ALS 1g; departure unknown-is-not-no
  card: overdose
  answers: { age: 40, drugs: yes, drug-excess: unknown, alcohol: yes }
  expect: { level: ALS, code: OD-AX3 }
