- name: Not alert is P1+
  source: Protocol 19, code 19-1
  card: 19
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 19-1 }

- name: A severe headache is P1
  source: Protocol 19, code 19-2
  card: 19
  answers: { age: 40, severe-headache: yes }
  expect: { level: P1, code: 19-2 }

- name: Numbness is P1, and goes on to the stroke card
  source: Protocol 19, question 3; departure headache-unknown
  card: 19
  answers: { age: 40, numb-or-paralysed: numb }
  expect: { level: P1, code: 19-3, card: 27 }

- name: Paralysis is P1
  source: Protocol 19, code 19-4
  card: 19
  answers: { age: 40, numb-or-paralysed: paralysed }
  expect: { level: P1, code: 19-4 }

- name: Changed behaviour is P1
  source: Protocol 19, code 19-5
  card: 19
  answers: { age: 40, behaviour-changed: yes }
  expect: { level: P1, code: 19-5 }

- name: Unknown status is P1
  source: Departure headache-unknown
  card: 19
  answers: { age: 40, behaviour-changed: unknown }
  expect: { level: P1, code: 19-6 }

- name: Plain giddiness is P2
  source: Protocol 19, code 19-7
  card: 19
  answers: { age: 40 }
  expect: { level: P2, code: 19-7 }
