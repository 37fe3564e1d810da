- name: Not alert is P1+, with no GTN
  source: Protocol 10, code 10-1
  card: 10
  answers: { age: 40, alert: no, past-heart-attack: yes }
  expect: { level: P1+, code: 10-1, notInstructions: [10.take-gtn] }

- name: A few words at a time is P1+
  source: Protocol 10, code 10-2
  card: 10
  answers: { age: 40, speech: words }
  expect: { level: P1+, code: 10-2 }

- name: Pale with a cold sweat is P1+
  source: Departure coronary-signs
  card: 10
  answers: { age: 40, pale-and-clammy: yes }
  expect: { level: P1+, code: 10-3 }

- name: A device that fired is P1+
  source: Departure coronary-signs
  card: 10
  answers: { age: 40, heart-device: yes, device-fired: yes }
  expect: { level: P1+, code: 10-3 }

- name: A device that has not fired is P1
  source: Protocol 10, question 5
  card: 10
  answers: { age: 40, heart-device: yes }
  expect: { level: P1, code: 10-X2 }

- name: A heart patient takes his own GTN
  source: Protocol 10, code 10-4
  card: 10
  answers: { age: 40, past-heart-attack: yes, own-gtn: yes }
  expect: { level: P1, code: 10-4, instructions: [10.take-gtn] }

- name: Doubt about Viagra withholds GTN
  source: Departure gtn-checks
  card: 10
  answers: { age: 40, past-heart-attack: yes, own-gtn: yes, erection-drug: unknown }
  expect:
    level: P1
    code: 10-4
    instructions: [10.withhold-gtn]
    notInstructions: [10.take-gtn]

- name: Giddiness withholds GTN
  source: Protocol 10, closure
  card: 10
  answers: { age: 40, past-heart-attack: yes, own-gtn: yes, dizzy: yes }
  expect: { level: P1, code: 10-4, notInstructions: [10.take-gtn] }

- name: A racing heart is P1
  source: Protocol 10, code 10-5
  card: 10
  answers: { age: 40, heart-rate-off: yes }
  expect: { level: P1, code: 10-5 }

- name: Plain chest pain keeps its published P2
  source: Protocol 10, question 6; departure chest-pain-over-30
  card: 10
  answers: { age: 60 }
  expect: { level: P2, code: 10-6, notAsked: [device-fired] }

- name: A third party who knows nothing is P2
  source: Protocol 10, code 10-7
  card: 10
  answers:
    age: 40
    caller-party: third
    awake: unknown
    breathing: unknown
    past-heart-attack: unknown
  expect: { level: P2, code: 10-7 }

- name: Alertness unconfirmed at the scene is P1+
  source: Departure unknown-answers
  card: 10
  answers: { age: 40, alert: unknown }
  expect: { level: P1+, code: 10-X1 }

- name: A collapse during the call is coded as an arrest, not as "not alert"
  source: Departure arrest-codes
  card: 10
  answers: { age: 60 }
  then: [leave, not-breathing]
  expect: { level: P1+, code: 9-1, steps: [cpr-adult.position] }
