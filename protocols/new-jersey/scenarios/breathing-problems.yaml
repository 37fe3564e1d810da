- name: Any trouble breathing is ALS
  source: Breathing problems, ALS 1
  card: breathing-problems
  answers: { age: 40, breathing: abnormal }
  expect: { level: ALS, code: BR-A1, instructions: [sit-comfortably, no-effort] }

- name: Trouble breathing with chest pain is ALS
  source: Breathing problems, ALS 1a
  card: breathing-problems
  answers: { age: 25, breathing: abnormal, chest-pain: yes }
  expect: { level: ALS, code: BR-A1a }

- name: Broken sentences are ALS
  source: Breathing problems, ALS 1b
  card: breathing-problems
  answers: { age: 40, full-sentences: no }
  expect: { level: ALS, code: BR-A1b }

- name: An asthma attack is ALS, and the reliever is used
  source: Breathing problems, ALS 1c; departure reliever
  card: breathing-problems
  answers: { age: 40, breathing: abnormal, lung-disease: yes, reliever: yes }
  expect: { level: ALS, code: BR-A1c, instructions: [use-reliever] }

- name: Asthma that worsens with a cold is ALS
  source: Breathing problems, ALS 1c
  card: breathing-problems
  answers: { age: 40, lung-disease: yes, minor-breathing-cause: [cold] }
  expect: { level: ALS, code: BR-A1c }

- name: An inhaled substance is ALS
  source: Breathing problems, ALS 1d
  card: breathing-problems
  answers: { age: 40, breathed-something-in: yes }
  expect: { level: ALS, code: BR-A1d, notInstructions: [gather-medicines] }

- name: Sudden trouble after a hospital stay is ALS
  source: Breathing problems, ALS 1e
  card: breathing-problems
  answers: { age: 40, breathing-onset: sudden, recent-hospital-stay: yes }
  expect: { level: ALS, code: BR-A1e }

- name: Drooling is ALS
  source: Breathing problems, ALS 1f
  card: breathing-problems
  answers: { age: 4, drooling: yes }
  expect: { level: ALS, code: BR-A1f }

- name: Tingling at 35 is ALS
  source: Breathing problems, ALS 1g
  card: breathing-problems
  answers: { age: 35, tingling: yes, minor-breathing-cause: [cold] }
  expect: { level: ALS, code: BR-A1g }

- name: A cold with tingling at 34 is BLS
  source: Breathing problems, BLS 1
  card: breathing-problems
  answers: { age: 34, tingling: yes, minor-breathing-cause: [cold] }
  expect: { level: BLS, code: BR-B1 }

- name: An empty oxygen bottle is BLS
  source: Breathing problems, BLS 3
  card: breathing-problems
  answers: { age: 40, home-oxygen: empty }
  expect: { level: BLS, code: BR-B3 }

- name: An empty oxygen bottle with breathlessness is ALS
  source: Breathing problems, ALS 1; departure most-urgent-wins
  card: breathing-problems
  answers: { age: 40, breathing: abnormal, home-oxygen: empty }
  expect: { level: ALS, code: BR-A1 }

- name: Long-term trouble with no change is BLS
  source: Breathing problems, BLS 5
  card: breathing-problems
  answers: { age: 40, lung-disease: yes, breathing-onset: unchanged }
  expect: { level: BLS, code: BR-B5 }
