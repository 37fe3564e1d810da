- name: Uncertain breathing is P1+, even from a third party
  source: Protocol 7, code 7-1
  card: 7
  answers: { age: 40, caller-party: third, breathing: unknown }
  expect: { level: P1+, code: 7-1 }

- name: Not alert is P1+, and is not sat up
  source: Protocol 7, code 7-2
  card: 7
  answers: { age: 40, breathing: abnormal, alert: no }
  expect: { level: P1+, code: 7-2, notInstructions: [sit-comfortably] }

- name: A few words at a time is P1+
  source: Protocol 7, code 7-3
  card: 7
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 7-3 }

- name: Coughing blood is P1
  source: Protocol 7, code 7-4
  card: 7
  answers: { age: 40, breathing: abnormal, coughing-blood: yes }
  expect: { level: P1, code: 7-4 }

- name: Asthma is P1, with the inhaler
  source: Protocol 7, code 7-5
  card: 7
  answers: { age: 40, breathing: abnormal, lung-disease: yes }
  expect: { level: P1, code: 7-5, instructions: [7.use-inhaler] }

- name: An unknown cause is P2
  source: Protocol 7, code 7-6
  card: 7
  answers: { age: 40, breathing: abnormal, lung-disease: unknown }
  expect: { level: P2, code: 7-6 }

- name: Choking goes to card 12
  source: Protocol 7, question 1
  card: 7
  answers: { age: 40, breathing: abnormal, choking: yes, choking-voice: silent }
  expect: { level: P1+, code: 12-1, card: 12 }
