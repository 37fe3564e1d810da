- name: An alert patient is Yellow and is given sugar
  source: M6, Yellow 1 and instruction 2
  card: M6
  answers: { age: 50 }
  expect:
    level: Yellow
    code: M6-Y1
    instructions: [give-sugar]
    notInstructions: [nothing-by-mouth]

- name: An unconscious patient gets nothing by mouth
  source: M6, Red 1 and instruction 1
  card: M6
  answers: { age: 50, awake: no }
  then: [leave]
  expect:
    level: Red
    code: M6-R1
    instructions: [nothing-by-mouth]
    notInstructions: [give-sugar]

- name: A drowsy patient gets nothing by mouth
  source: M6, Red 2; departure sugar-only-if-alert
  card: M6
  answers: { age: 50, alert: no }
  expect:
    level: Red
    code: M6-R2
    instructions: [nothing-by-mouth]
    notInstructions: [give-sugar]

- name: Not knowing where he is makes him Red
  source: M6, Red 2; departure confusion-is-not-alert
  card: M6
  answers: { age: 50, oriented: no }
  expect: { level: Red, code: M6-R2 }

- name: Odd behaviour is Red, and sugar is given if he can drink
  source: M6, Red 4 and instruction 2
  card: M6
  answers: { age: 50, acting-normally: no }
  expect: { level: Red, code: M6-R4, instructions: [give-sugar] }

- name: Heavy sweating is Red
  source: M6, Red 5
  card: M6
  answers: { age: 50, sweating: yes }
  expect: { level: Red, code: M6-R5 }

- name: A seizure is Red
  source: M6, Red 6
  card: M6
  answers: { age: 50, seizure: yes }
  expect: { level: Red, code: M6-R6 }

- name: Chest pain is Red from 35
  source: Departure offered-cards-keep-their-red
  card: M6
  answers: { age: 50, chest-pain: yes }
  expect: { level: Red, code: M6-RX1 }

- name: Sugar is withheld when swallowing is in doubt
  source: M6, instruction 1
  card: M6
  answers: { age: 50, can-drink-unaided: unknown }
  expect:
    level: Yellow
    code: M6-Y1
    instructions: [nothing-by-mouth]
    notInstructions: [give-sugar]

- name: Unknown alertness is Red, with no sugar
  source: Departure unknown-is-not-no
  card: M6
  answers: { age: 50, alert: unknown }
  expect: { level: Red, code: M6-R2, notInstructions: [give-sugar] }
