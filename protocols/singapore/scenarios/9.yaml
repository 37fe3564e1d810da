- name: No breathing at all gets CPR
  source: Protocol 9, code 9-1
  answers: { age: 40, awake: no, breathing: none }
  expect: { level: P1+, code: 9-1, steps: [cpr-adult.position] }

- name: A hanging out of reach stays P1+, with rescue
  source: Protocol 9, code 9-3
  answers:
    age: 40
    opening-complaint: hanging
    found-as: hanging
    body-place: hanging
    can-get-down: no
  expect:
    level: P1+
    code: 9-3
    notify: [rescue, police]
    notInstructions: [9.cut-down]
    notSteps: [cpr-adult.position]

- name: A strangled patient who is awake stays P1+
  source: Protocol 9, code 9-4
  card: 9
  answers: { age: 40, found-as: strangled }
  expect: { level: P1+, code: 9-4, instructions: [9.free-the-neck] }

- name: Suffocation has the face cleared
  source: Protocol 9, code 9-5
  card: 9
  answers: { age: 40, found-as: suffocated }
  expect: { level: P1+, code: 9-5, instructions: [9.free-the-face] }

- name: Decomposition, a refusal and a confirmation stop CPR
  source: Protocol 9, code 9-8
  answers:
    age: 40
    awake: no
    breathing: none
    found-as: obvious
    death-sign: decomposed
    wants-cpr: no
    withhold-cpr: yes
  then: [leave]
  expect: { level: P3, code: 9-8, beat: off, instructions: [no-cpr-needed, 9.certify] }

- name: An expected death with a refusal is P3
  source: Protocol 9, code 9-9
  answers:
    age: 88
    awake: no
    breathing: none
    found-as: expected
    expected-because: terminal
    doctor-expected: yes
    wants-cpr: no
    withhold-cpr: yes
  then: [leave]
  expect: { level: P3, code: 9-9, beat: off }

- name: A death that the doctor did not expect goes back to CPR
  source: Protocol 9, code 9-7
  answers:
    age: 40
    awake: no
    breathing: none
    found-as: expected
    expected-because: terminal
    doctor-expected: no
  then: [leave]
  expect:
    level: P1+
    code: 9-7
    notAsked: [withhold-cpr]
    steps: [cpr-adult.position, cpr-adult.position]

- name: Cold and stiff after exposure gets CPR
  source: Protocol 20, rule 2
  answers:
    age: 40
    awake: no
    breathing: none
    found-as: obvious
    death-sign: stiff
    chilled-before-collapse: yes
  then: [leave]
  expect:
    level: P1+
    code: 9-7
    notAsked: [withhold-cpr]
    steps: [cpr-adult.position, cpr-adult.position]

- name: An unsure caller is not a refusal
  source: Departure withholding-cpr
  answers:
    age: 40
    awake: no
    breathing: none
    found-as: obvious
    death-sign: decomposed
    wants-cpr: unknown
  then: [leave]
  expect:
    level: P1+
    code: 9-7
    notAsked: [withhold-cpr]
    steps: [cpr-adult.position, cpr-adult.position]

- name: An arrest at an unknown age has the card's code
  source: Protocol 9, code 9-1
  answers: { age: unknown, awake: no, breathing: none }
  then: [{ ageGroup: adult }]
  expect: { level: P1+, code: 9-1, steps: [cpr-adult.position] }
