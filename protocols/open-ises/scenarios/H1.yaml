- name: A hijacking with nobody hurt is Red, and air defence is told
  source: H1, when to call 1; departure guides-have-no-level
  card: H1
  answers: { age: 30 }
  expect: { level: Red, code: UNCOVERED, asked: [flight, attacker-aims], notify: [air-defence] }

- name: In doubt, air defence is told
  source: H1, when not to call, last line
  card: H1
  answers: { age: 30, air-event: unknown }
  expect: { level: Red, notify: [air-defence] }

- name: Aircraft noise asks nothing about a flight
  source: H1, when not to call 2; departure guides-have-no-level
  card: H1
  answers: { age: 30, air-event: routine }
  expect: { level: Red, notAsked: [flight] }

- name: Someone stabbed on board gets the stabbing card
  source: H1, last question; T8, Red 6
  card: H1
  answers: { age: 30, anyone-hurt: yes, injured-parts: [trunk] }
  then: [{ card: T8 }]
  expect: { level: Red, code: T8-R6, card: T8, notify: [air-defence] }
