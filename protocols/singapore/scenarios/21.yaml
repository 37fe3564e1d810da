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

- name: Unknown breathing never takes the call below P1
  source: Protocol 21, question 2; departure hazmat-floor
  card: 21
  answers: { age: 40, hard-to-breathe: unknown }
  expect: { level: P1, code: 21-4, matches: [21-5] }

- name: A patient who is the caller is told to get out, not to watch from afar
  source: Protocol 21, danger closure; departure no-rescue-from-fumes
  answers: { age: 40, caller-party: first, opening-complaint: fumes, clear-of-source: no }
  expect: { level: P1, instructions: [get-to-fresh-air], notInstructions: [21.watch-from-afar] }
