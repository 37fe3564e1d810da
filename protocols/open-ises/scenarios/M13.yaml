- name: A cut wrist with controlled bleeding is Yellow
  source: M13, Yellow 1
  card: M13
  answers: { age: 22, injured: yes, bleeding: yes, self-harm: wrist }
  expect: { level: Yellow, code: M13-Y1 }

- name: Odd behaviour in a known patient is Yellow
  source: M13, Yellow 2
  card: M13
  answers: { age: 40, acting-normally: no, psychiatric-history: yes }
  expect:
    level: Yellow
    code: M13-Y2
    instructions: [leave-if-in-danger, keep-nearby, keep-calm]

- name: A drunk patient who is awake is Yellow
  source: M13, Yellow 3
  card: M13
  answers: { age: 40, alcohol: yes }
  expect: { level: Yellow, code: M13-Y3 }

- name: A threat of self-harm is Yellow
  source: M13, Yellow 4
  card: M13
  answers: { age: 22, may-self-harm: yes }
  expect: { level: Yellow, code: M13-Y4 }

- name: Threats in words alone are Yellow, with police
  source: M13, Yellow 4; departure violence-is-red
  card: M13
  answers: { age: 40, violent: yes }
  expect: { level: Yellow, code: M13-Y4, notify: [police], notInstructions: [keep-nearby] }

- name: Running out of medicine is Yellow
  source: M13, Yellow 5
  card: M13
  answers: { age: 40, out-of-medicine: yes }
  expect: { level: Yellow, code: M13-Y5 }

- name: A police stand-by is Yellow
  source: M13, Yellow 6
  card: M13
  answers: { age: 40, police-request: yes }
  expect: { level: Yellow, code: M13-Y6 }

- name: Uncontrolled bleeding is Red
  source: Departure uncontrolled-bleeding-in-illness
  card: M13
  answers: { age: 22, injured: yes, bleeding: yes, bleeding-controlled: no, self-harm: wrist }
  then: [leave]
  expect: { level: Red, code: M13-RX1 }

- name: Violence is Red, with police
  source: Departure violence-is-red
  card: M13
  answers: { age: 40, violent: yes, physical-violence: yes }
  expect: { level: Red, code: M13-RX2, notify: [police] }

- name: The caller is not sent to press on the wound of an armed patient
  source: M13, instruction 1; departure violence-is-red
  card: M13
  answers: { age: 40, weapon: yes, can-go-near: no, bleeding: yes, bleeding-controlled: unknown }
  expect:
    level: Red
    code: M13-RX3
    notify: [police]
    instructions: [do-not-go-near, call-back-if-changed]
    notInstructions: [keep-nearby, keep-calm, gather-medicines]

- name: An unknown weapon is Red
  source: Departure unknown-is-not-no
  card: M13
  answers: { age: 40, weapon: unknown, may-self-harm: yes }
  expect: { level: Red, code: M13-RX3 }

- name: Odd behaviour with diabetes is Red
  source: Departure offered-cards-keep-their-red
  card: M13
  answers: { age: 40, acting-normally: no, psychiatric-history: yes, diabetic: yes }
  expect: { level: Red, code: M13-RX4 }

- name: Street drugs with alcohol are Red
  source: Departure offered-cards-keep-their-red
  card: M13
  answers: { age: 40, drugs: yes, drug-excess: yes, alcohol: yes }
  expect: { level: Red, code: M13-RX5 }

- name: A deliberate overdose is Red
  source: Departure no-minor-cause
  card: M13
  answers: { age: 22, self-harm: overdose }
  expect: { level: Red, code: M13-RX6 }

- name: Odd behaviour with no history is Red
  source: Departure no-minor-cause
  card: M13
  answers: { age: 70, acting-normally: no }
  expect: { level: Red, code: M13-RX7 }

- name: Self-harm other than a cut wrist still counts when the card is left unfinished
  source: Departures no-minor-cause and most-urgent-wins
  card: M13
  answers: { age: 22, bleeding: yes, bleeding-controlled: no }
  then: [{ correct: { self-harm: other } }, { card: M7 }]
  expect: { level: Red, card: M7, matches: [M13-RX6] }
