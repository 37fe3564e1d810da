- name: Plain back pain is BLS
  source: Back pain, BLS 2
  card: back-pain
  answers: { age: 40 }
  expect: { level: BLS, code: BK-B2, instructions: [nothing-by-mouth, rest-comfortably] }

- name: Back pain with Addison's disease is ALS
  source: Back pain, ALS 2
  card: back-pain
  answers: { age: 40, addisons: yes }
  expect: { level: ALS, code: BK-A2 }

- name: Back pain with heart history is ALS
  source: Back pain, ALS 3
  card: back-pain
  answers: { age: 40, heart-history: yes }
  expect: { level: ALS, code: BK-A3 }

- name: Fainting at 50 is ALS
  source: Back pain, ALS 4; departure thresholds
  card: back-pain
  answers: { age: 50, fainted: yes }
  expect: { level: ALS, code: BK-A4 }

- name: Fainting at 49 is BLS
  source: Back pain, BLS 2
  card: back-pain
  answers: { age: 49, fainted: yes }
  expect: { level: BLS, code: BK-B2 }

- name: Flank pain is BLS
  source: Back pain, BLS 1
  card: back-pain
  answers: { age: 40, flank-pain: yes }
  expect: { level: BLS, code: BK-B1 }

- name: Long-standing pain is BLS
  source: Back pain, BLS 4
  card: back-pain
  answers: { age: 40, chronic-back-pain: yes }
  expect: { level: BLS, code: BK-B4 }

- name: An injured back is ALS, and is kept still
  source: Back pain; departure uncovered-cases
  card: back-pain
  answers: { age: 40, injured: yes }
  expect:
    level: ALS
    code: BK-AX3
    instructions: [stay-put]
    notInstructions: [rest-comfortably]
