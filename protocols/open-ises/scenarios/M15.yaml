- name: General weakness is Yellow
  source: M15, Yellow 1
  card: M15
  answers: { age: 70, general-complaint: [weak] }
  expect: { level: Yellow, code: M15-Y1, instructions: [gather-medicines, call-back-if-changed] }

- name: An alarm call for a patient who answers is Yellow
  source: M15, Yellow 2
  card: M15
  answers: { age: 85, general-complaint: [alarm] }
  expect: { level: Yellow, code: M15-Y2 }

- name: An alarm call with no word from the patient is Red
  source: Departure nobody-has-seen-the-patient
  card: M15
  answers: { age: 85, awake: unknown, breathing: unknown, general-complaint: [alarm] }
  expect: { level: Red }

- name: Flu with vomiting is Yellow
  source: M15, Yellow 3
  card: M15
  answers: { age: 30, vomited: yes, general-complaint: [flu] }
  expect: { level: Yellow, code: M15-Y3 }

- name: A fever alone is Yellow
  source: M15, Yellow 4
  card: M15
  answers: { age: 30, general-complaint: [fever] }
  expect: { level: Yellow, code: M15-Y4 }

- name: A fever with drowsiness is Red
  source: M15, Red 3
  card: M15
  answers: { age: 30, alert: no, general-complaint: [fever] }
  expect: { level: Red, code: M15-R3 }

- name: Chest pain goes to the chest pain card
  source: M15, question 3
  card: M15
  answers: { age: 60, chest-pain: yes }
  expect: { level: Red, card: M5 }

- name: Uncontrolled bleeding is Red
  source: Departure uncontrolled-bleeding-in-illness
  card: M15
  answers: { age: 60, bleeding: yes, bleeding-controlled: no, general-complaint: [weak] }
  then: [leave]
  expect: { level: Red, code: M15-RX1 }

- name: Vomiting blood is Red
  source: Departure bleeding-from-the-gut
  card: M15
  answers: { age: 60, vomited: yes, vomit-blood: yes, general-complaint: [weak] }
  expect: { level: Red, code: M15-RX2 }

- name: Odd behaviour with diabetes is Red
  source: Departure offered-cards-keep-their-red
  card: M15
  answers: { age: 60, acting-normally: no, diabetic: yes, general-complaint: [weak] }
  expect: { level: Red, code: M15-RX3 }

- name: An illness of no listed kind is Red
  source: Departure no-minor-cause
  card: M15
  answers: { age: 60 }
  expect: { level: Red, code: M15-RX4 }

- name: A violent patient brings the police
  source: M15, question 6
  card: M15
  answers: { age: 30, acting-normally: no, violent: yes, general-complaint: [fever] }
  expect: { level: Yellow, code: M15-Y4, notify: [police], instructions: [leave-if-in-danger] }

- name: Chest pain that is not ruled out is Red from 35
  source: Departure offered-cards-keep-their-red
  card: M15
  answers: { age: 70, chest-pain: unknown, general-complaint: [weak] }
  expect: { level: Red, code: M15-RX5 }

- name: A feverish baby keeps the published level, and is not asked about pain
  source: M15, Yellow 4; departure feverish-baby
  card: M15
  answers: { age: 2 months, general-complaint: [fever] }
  expect: { level: Yellow, code: M15-Y4, notAsked: [chest-pain, other-pain] }

- name: A caller in danger is given no errands
  source: Departure errands-and-danger
  card: M15
  answers: { age: 30, acting-normally: no, weapon: yes }
  expect: { level: Red, notInstructions: [gather-medicines, shut-pets-away] }
