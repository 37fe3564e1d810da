- name: A faulty feeding pump is Yellow
  source: M9, Yellow 1
  card: M9
  answers: { age: 70, equipment: other }
  expect: { level: Yellow, code: M9-Y1, instructions: [M9.pack-device] }

- name: Running out of oxygen is Yellow
  source: M9, Yellow 2
  card: M9
  answers: { age: 70, equipment: oxygen }
  expect: { level: Yellow, code: M9-Y2 }

- name: Running out of oxygen while breathless is Red
  source: M9, Red 1
  card: M9
  answers: { age: 70, equipment: oxygen, breathing: abnormal }
  expect: { level: Red, code: M9-R1b }

- name: A failing ventilator is Red, with no CPR while the patient responds
  source: M9, Red 2; departure equipment-check-the-patient
  card: M9
  answers: { age: 40, equipment: ventilator }
  expect: { level: Red, code: M9-R2, card: M9, beat: 'off', instructions: [watch-chest-closely] }

- name: A ventilator patient who stops breathing gets CPR
  source: M9, question 1 and prompt 1
  card: M9
  answers: { age: 40, equipment: ventilator }
  then: [not-breathing]
  expect: { level: Red, code: ARREST, card: C1 }

- name: An apnoea alarm is Red and goes to the breathing card
  source: M9, question 1 and Red 3
  card: M9
  answers: { age: 3 months, equipment: apnoea }
  expect: { level: Red, card: M4, matches: [M9-R3] }

- name: A defibrillator shock is Red and goes to the heart card
  source: M9, question 1 and Red 4
  card: M9
  answers: { age: 30, equipment: defibrillator }
  expect: { level: Red, code: M9-R4, card: M5 }

- name: Unknown equipment is Red
  source: Departure unknown-is-not-no
  card: M9
  answers: { age: 70, equipment: unknown }
  expect: { level: Red }
