- name: Unconscious is P1+
  source: Protocol 21, code 21-1
  card: 21
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 21-1 }

- name: Not alert is P1+
  source: Protocol 21, code 21-2
  card: 21
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 21-2 }

- name: Trouble breathing is P1+
  source: Protocol 21, code 21-3
  card: 21
  answers: { age: 40, hard-to-breathe: yes }
  expect: { level: P1+, code: 21-3 }

- name: Carbon monoxide is P1 in a well patient
  source: Protocol 21, code 21-4
  card: 21
  answers: { age: 40, fumes-kind: monoxide }
  expect: { level: P1, code: 21-4, notify: [cbre], matches: [21-6], says: [fresh air] }

- name: An unknown substance is P1
  source: Protocol 21, code 21-4
  card: 21
  answers: { age: 40, fumes-kind: unknown }
  expect: { level: P1, code: 21-4 }

- name: Unknown breathing after something harmless is P2
  source: Departure hazmat-floor
  card: 21
  answers: { age: 40, fumes-kind: harmless, hard-to-breathe: unknown }
  expect: { level: P2, code: 21-5 }

- name: A well patient after something harmless is P3
  source: Departure hazmat-floor
  card: 21
  answers: { age: 40, fumes-kind: harmless }
  expect: { level: P3, code: 21-6 }
