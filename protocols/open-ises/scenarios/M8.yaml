- name: A plain transport from a clinic is Yellow
  source: M8, Yellow 1 and instruction 1
  card: M8
  answers: { age: 70 }
  expect:
    level: Yellow
    code: M8-Y1
    instructions: [M8.records]
    notInstructions: [shut-pets-away]

- name: A transport from a home gets the household instructions
  source: M8, instruction 2
  card: M8
  answers: { age: 70, medical-facility: no }
  expect:
    level: Yellow
    code: M8-Y1
    instructions: [gather-medicines, shut-pets-away]
    notInstructions: [M8.records]

- name: Critical signs are Red
  source: M8, Red 1
  card: M8
  answers: { age: 70, provider-says-critical: yes }
  expect: { level: Red, code: M8-R1 }

- name: A request for advanced life support is Red
  source: M8, Red 2
  card: M8
  answers: { age: 70, advanced-care-request: yes }
  expect: { level: Red, code: M8-R2 }

- name: A running drip is Red
  source: M8, Red 3
  card: M8
  answers: { age: 70, device-in-use: yes }
  expect: { level: Red, code: M8-R3 }

- name: An unknown device is Red
  source: Departure unknown-is-not-no
  card: M8
  answers: { age: 70, device-in-use: unknown }
  expect: { level: Red, code: M8-R3 }

- name: A drowsy patient is Red
  source: Departure vital-signs-on-every-card
  card: M8
  answers: { age: 70, alert: no }
  expect: { level: Red, code: M8-RX3 }

- name: A patient who needs treatment goes to the complaint's card, and the drip still counts
  source: M8, question 1 and Red 3
  card: M8
  answers: { age: 30, provider-need: treatment, device-in-use: yes }
  then: [{ card: M7 }]
  expect: { level: Red, code: M8-R3, card: M7 }
