- name: Someone who is talking is BLS
  source: Unknown problem, BLS 2
  card: unknown-person-down
  answers: { age: 40 }
  expect: { level: BLS, code: UN-B2, instructions: [flag-down] }

- name: A second-hand report of someone awake is BLS
  source: Unknown problem, BLS 1
  card: unknown-person-down
  answers:
    { age: 40, with-patient: no, alert: unknown, seen-talking: unknown, seen-moving: unknown }
  expect: { level: BLS, code: UN-B1 }

- name: Someone whose state nobody knows is ALS
  source: Unknown problem; departure unconfirmed-reports
  card: unknown-person-down
  answers: { age: 40, awake: unknown, breathing: unknown, with-patient: no }
  expect: { level: ALS, instructions: [go-and-check] }

- name: Several people down are ALS
  source: Unknown problem, ALS 3
  card: unknown-person-down
  answers: { age: 40, patients: several }
  expect: { level: ALS, code: UN-A3, instructions: [unseen-danger] }

- name: A drowsy patient is ALS
  source: Unknown problem, ALS 2
  card: unknown-person-down
  answers: { age: 40, alert: no }
  expect: { level: ALS, code: UN-A2 }

- name: Blood that does not stop is ALS, and is pressed on
  source: Unknown or person down; departure critical-signs-everywhere
  card: unknown-person-down
  answers: { age: 40, blood-or-fluid: yes, bleeding: yes, bleeding-controlled: no }
  expect: { level: ALS, code: UN-AX3, steps: [bleeding.press] }

- name: A caller who cannot see whether there is blood is not asked about bleeding
  source: Unknown or person down, BLS 2
  card: unknown-person-down
  answers: { age: 40, with-patient: no, blood-or-fluid: unknown }
  expect: { level: BLS, notAsked: [bleeding] }
