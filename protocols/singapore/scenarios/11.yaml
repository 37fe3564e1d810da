- name: A cord is found without contractions, and she does not push
  source: Protocol 11, question 3; departure always-look
  card: 11
  answers: { age: 30, sex: female, baby-showing: cord }
  expect: { level: P1+, code: 11-1, steps: [childbirth.cord], notSteps: [childbirth.deliver] }

- name: Two minutes apart is imminent for a first baby
  source: Protocol 11, code 11-2
  card: 11
  answers: { age: 30, sex: female, labour-pains: yes, labour-pain-gap: two, first-baby: yes }
  expect: { level: P1+, code: 11-2, steps: [childbirth.prepare] }

- name: Five minutes apart is imminent for a later baby
  source: Protocol 11, code 11-2
  card: 11
  answers: { age: 30, sex: female, labour-pains: yes, labour-pain-gap: five, first-baby: no }
  expect: { level: P1+, code: 11-2 }

- name: Five minutes apart with a first baby is P1
  source: Departure labour-gaps
  card: 11
  answers: { age: 30, sex: female, labour-pains: yes, labour-pain-gap: five, first-baby: yes }
  expect: { level: P1, code: 11-5, instructions: [11.left-side, 11.report-pushing] }

- name: A baby already born is dried
  source: Protocol 11, code 11-3
  card: 11
  answers: { age: 30, sex: female, baby-showing: born }
  expect: { level: P1+, code: 11-3, steps: [childbirth.dry] }

- name: Early bleeding skips the labour questions
  source: Protocol 11, code 11-4
  card: 11
  answers: { age: 30, sex: female, weeks-pregnant: early, vaginal-bleeding: yes }
  expect:
    level: P1
    code: 11-4
    notAsked: [baby-showing, labour-pains]
    instructions: [use-a-pad]

- name: Unknown bleeding is P1
  source: Protocol 11, code 11-6
  card: 11
  answers: { age: 30, sex: female, vaginal-bleeding: unknown }
  expect: { level: P1, code: 11-6 }

- name: Heavy bleeding is P1+
  source: Departure labour-gaps
  card: 11
  answers: { age: 30, sex: female, vaginal-bleeding: yes, heavy-maternal-bleeding: yes }
  expect: { level: P1+, code: 11-X3 }

- name: Early labour is high risk
  source: Departure labour-gaps
  card: 11
  answers: { age: 30, sex: female, weeks-pregnant: middle, labour-pains: yes }
  expect: { level: P1+, code: 11-X4 }

- name: A woman who may be miscarrying hears nothing about holding the baby back
  source: Protocol 11, question 1 and closure
  card: 11
  answers: { age: 30, sex: female, weeks-pregnant: early, vaginal-bleeding: yes }
  expect: { level: P1, instructions: [11.left-side], notInstructions: [11.let-it-come] }

- name: When nobody has looked, she is still kept off the toilet
  source: Protocol 11, closure
  card: 11
  answers: { age: 30, sex: female, baby-showing: unknown }
  expect: { level: P1, code: 11-6, instructions: [11.let-it-come] }
