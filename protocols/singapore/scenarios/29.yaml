- name: Uncertain breathing is P1+
  source: Protocol 29, code 29-1
  card: 29
  answers: { age: 40, breathing: unknown }
  expect: { level: P1+, code: 29-1 }

- name: Still unconscious is P1+
  source: Protocol 29, code 29-2
  card: 29
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 29-2, steps: [airway-medical.side] }

- name: Not alert is P1+
  source: Protocol 29, code 29-3
  card: 29
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 29-3 }

- name: A few words at a time is P1+
  source: Protocol 29, code 29-4
  card: 29
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 29-4 }

- name: Abnormal breathing is P1
  source: Protocol 29, code 29-5
  card: 29
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 29-5 }

- name: A heart history is P1
  source: Protocol 29, code 29-6
  card: 29
  answers: { age: 40, heart-history: yes }
  expect: { level: P1, code: 29-6 }

- name: Repeated faints are P1
  source: Protocol 29, code 29-7
  card: 29
  answers: { age: 40, several-faints: yes }
  expect: { level: P1, code: 29-7 }

- name: Belly pain in a woman of 50 is P1
  source: Protocol 29, code 29-8
  card: 29
  answers: { age: 50, sex: female, belly-pain: yes }
  expect: { level: P1, code: 29-8 }

- name: Not knowing how often is P2
  source: Protocol 29, code 29-9
  card: 29
  answers: { age: 40, several-faints: unknown }
  expect: { level: P2, code: 29-9 }

- name: One faint is P2, and a man is not asked about his belly
  source: Protocol 29, code 29-10
  card: 29
  answers: { age: 40 }
  expect: { level: P2, code: 29-10, notAsked: [belly-pain] }
