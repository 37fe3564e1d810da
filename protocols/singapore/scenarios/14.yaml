- name: A patient who is not alert gets nothing by mouth
  source: Protocol 14, code 14-1
  card: 14
  answers: { age: 40, alert: no, diabetic-behaviour: drowsy, has-eaten: no }
  expect:
    level: P1+
    code: 14-1
    instructions: [nothing-by-mouth]
    notInstructions: [14.sweet-drink]

- name: A few words at a time is P1+
  source: Protocol 14, code 14-2
  card: 14
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 14-2 }

- name: Abnormal breathing in sentences is P1
  source: Protocol 14, code 14-3
  card: 14
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 14-3 }

- name: A giddy patient who can swallow gets a sweet drink
  source: Protocol 14, code 14-4
  card: 14
  answers: { age: 40, diabetic-behaviour: drowsy, has-eaten: no }
  expect:
    level: P1
    code: 14-4
    instructions: [14.sweet-drink]
    notInstructions: [nothing-by-mouth]

- name: Doubt about swallowing withholds the drink
  source: Departure sugar
  card: 14
  answers: { age: 40, diabetic-behaviour: drowsy, has-eaten: no, can-drink: unknown }
  expect: { level: P1, code: 14-4, notInstructions: [14.sweet-drink] }

- name: Alert and normal is P3
  source: Protocol 14, code 14-5
  card: 14
  answers: { age: 40 }
  expect: { level: P3, code: 14-5, notAsked: [speech] }
