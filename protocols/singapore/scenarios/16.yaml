- name: CPR after lightning has breaths
  source: Protocol 16, rule 2; departure lightning
  answers: { age: 40, opening-complaint: electric, lightning: yes, awake: no, breathing: none }
  then: [noted, ready, placed, started]
  expect: { level: P1+, code: 16-1, steps: [cpr-adult.breaths] }

- name: CPR waits while the power is on
  source: Protocol 16, rule 3
  answers: { age: 40, opening-complaint: electric, power-off: no, awake: no, breathing: none }
  expect: { level: P1+, code: 16-1, steps: [cpr-adult.danger] }

- name: Unconscious is P1+
  source: Protocol 16, code 16-2
  card: 16
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 16-2 }

- name: An unknown hazard is P1+, with no water
  source: Protocol 16, code 16-3
  card: 16
  answers: { age: 40, power-off: unknown }
  expect: { level: P1+, code: 16-3, instructions: [do-not-touch-live], neverSays: [cool] }

- name: Not alert is P1+
  source: Protocol 16, code 16-4
  card: 16
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 16-4 }

- name: A fall of two metres is P1+
  source: Protocol 16, code 16-5
  card: 16
  answers: { age: 40, shock-fall: high }
  expect: { level: P1+, code: 16-5 }

- name: A few words at a time is P1+
  source: Protocol 16, code 16-6
  card: 16
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 16-6 }

- name: Abnormal breathing is P1
  source: Protocol 16, code 16-7
  card: 16
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 16-7 }

- name: An unknown fall is P2
  source: Protocol 16, code 16-8
  card: 16
  answers: { age: 40, shock-fall: unknown }
  expect: { level: P2, code: 16-8 }

- name: A short fall is P2, and burns are still cooled
  source: Protocol 16, code 16-9
  card: 16
  answers: { age: 40, shock-fall: low }
  expect: { level: P2, code: 16-9, instructions: [16.cool-where-lying] }
