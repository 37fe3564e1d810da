- name: An unconscious patient is turned on one side
  source: Protocol 23, code 23-1
  card: 23
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 23-1, steps: [airway-medical.side] }

- name: A drowsy patient after narcotics has naloxone ready
  source: Protocol 23, code 23-2
  card: 23
  answers: { age: 40, alert: no, substance: [narcotic], naloxone-at-hand: yes }
  expect: { level: P1+, code: 23-2, says: [naloxone] }

- name: A few words at a time is P1+
  source: Protocol 23, code 23-3
  card: 23
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 23-3 }

- name: Abnormal breathing is P1
  source: Protocol 23, code 23-4
  card: 23
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 23-4 }

- name: A third party who cannot see the breathing is P2
  source: Protocol 23, code 23-5
  card: 23
  answers: { age: 40, caller-party: third, breathing: unknown }
  expect: { level: P2, code: 23-5 }

- name: An alert patient keeps the published P3
  source: Protocol 23, question 3; departure dangerous-overdoses
  card: 23
  answers: { age: 40, substance: [antidepressant] }
  expect: { level: P3, code: 23-6, notAsked: [speech] }
