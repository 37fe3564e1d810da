- name: A normal birth ends skin to skin, with the cord left alone
  source: I8, section B; departure care-after-birth
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, breathing, settled, placenta, done]
  expect:
    level: Red
    steps: [childbirth.deliver, childbirth.dry, childbirth.skin-to-skin, childbirth.wrap]
    notSteps: [childbirth.massage]
    says: [never pull, do not cut]
    milestones: [baby-born, placenta-delivered]

- name: Heavy bleeding after the placenta gets firm massage
  source: Departure care-after-birth
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, breathing, settled, placenta, heavy]
  expect: { level: Red, matches: [C5-RX3], steps: [childbirth.massage] }

- name: With the cord showing she goes on her knees, not her back
  source: Departure cord-first
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: cord }
  then: [waiting]
  expect:
    level: Red
    code: C5-RX2
    says: [knees, do not touch]
    neverSays: [on her back, left side]

- name: With a foot showing she stays on her back and does not push
  source: I8, section B (complications)
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: other }
  expect: { level: Red, steps: [childbirth.breech], says: [on her back, not to push] }

- name: An urge to push during the wait raises the call to Red
  source: I8, section A; C5, Red 4
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, labour-pains: yes }
  then: [urge]
  expect: { level: Red, code: C5-R4, steps: [childbirth.wait, childbirth.prepare] }

- name: The mother's arrest gets adult CPR
  source: C5, prompt 2
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [not-breathing, { patient: first }]
  expect: { level: Red, code: ARREST, steps: [cpr-adult.position] }
