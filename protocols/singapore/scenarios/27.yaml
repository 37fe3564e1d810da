- name: Not alert is P1+
  source: Protocol 27, code 27-1
  card: 27
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 27-1 }

- name: Slurred speech is P1 however long ago it began
  source: Departure stroke-time
  card: 27
  answers: { age: 40, speech-changed: yes, last-seen-well: 10 hours }
  expect: { level: P1, code: 27-2 }

- name: One weak arm is P1
  source: Protocol 27, code 27-3
  card: 27
  answers: { age: 40, one-sided-weakness: yes }
  expect: { level: P1, code: 27-3 }

- name: A drooping face is P1
  source: Protocol 27, code 27-4
  card: 27
  answers: { age: 40, face-droop: yes }
  expect: { level: P1, code: 27-4 }

- name: Lost balance is P1
  source: Protocol 27, code 27-5
  card: 27
  answers: { age: 40, other-stroke-signs: [balance] }
  expect: { level: P1, code: 27-5 }

- name: Trouble seeing is P1
  source: Protocol 27, code 27-6
  card: 27
  answers: { age: 40, other-stroke-signs: [vision] }
  expect: { level: P1, code: 27-6 }

- name: A sudden headache is P1
  source: Protocol 27, code 27-7
  card: 27
  answers: { age: 40, other-stroke-signs: [headache] }
  expect: { level: P1, code: 27-7 }

- name: A past stroke is P1
  source: Departure stroke-history
  card: 27
  answers: { age: 40, earlier-stroke: yes }
  expect: { level: P1, code: 27-8 }

- name: An unknown history is P2
  source: Protocol 27, code 27-9
  card: 27
  answers: { age: 40, earlier-stroke: unknown }
  expect: { level: P2, code: 27-9 }

- name: No signs is P3
  source: Protocol 27, code 27-10
  card: 27
  answers: { age: 40 }
  expect: { level: P3, code: 27-10 }
