- name: Unable to speak is Red, and care starts before other questions
  source: C2, Red 3 and instruction 1
  card: C2
  answers: { age: 50, choking-voice: silent }
  expect:
    level: Red
    code: C2-R3
    steps: [choking-adult.back-blows]
    notAsked: [alert, choking-blue]

- name: Awake with no air moving gets back blows at once
  source: C2, Red 2
  card: C2
  answers: { age: 50, breathing: none }
  expect:
    level: Red
    code: C2-R2
    steps: [choking-adult.back-blows]
    notAsked: [choking-voice]
    beat: off

- name: Coughing but unable to speak is Red, and is left to cough
  source: C2, Red 3; I5, section A
  card: C2
  answers: { age: 50, choking-voice: coughs }
  then: [coughing]
  expect:
    level: Red
    code: C2-R3
    steps: [choking-adult.cough]
    notSteps: [choking-adult.back-blows]

- name: An unknown voice is Red, and is checked
  source: Departure unknown-is-not-no
  card: C2
  answers: { age: 50, choking-voice: unknown }
  expect: { level: Red, code: C2-R3, steps: [choking-adult.check] }

- name: Turning blue is Red
  source: C2, Red 4
  card: C2
  answers: { age: 50, choking-blue: yes }
  expect: { level: Red, code: C2-R4 }

- name: Not fully alert is Red
  source: Departure critical-signs-added
  card: C2
  answers: { age: 50, alert: no }
  expect: { level: Red, code: C2-RX1 }

- name: Unconscious and breathing normally gets airway care
  source: C2, Red 1; I5, section B
  card: C2
  answers: { age: 50, awake: no, breathing: normal }
  then: [done, watching]
  expect:
    level: Red
    code: C2-R1
    steps: [airway-medical.side]
    notSteps: [choking-adult.back-blows]

- name: Able to speak with something still stuck is Yellow
  source: C2, Yellow 1 and 2
  card: C2
  answers: { age: 50, blockage-out: no }
  then: [coughing]
  expect:
    level: Yellow
    code: C2-Y1
    matches: [C2-Y2]
    steps: [choking-adult.cough]
    notInstructions: [gather-medicines]

- name: An airway that has already cleared is Yellow, with no script
  source: C2, Yellow 3
  card: C2
  answers: { age: 50, blockage-out: yes }
  expect:
    level: Yellow
    code: C2-Y3
    notSteps: [choking-adult.cough, choking-adult.check]
    instructions: [gather-medicines, shut-pets-away, call-back-if-changed]

- name: Choosing the card during an arrest brings in breaths and a look in the mouth
  source: I5, section C
  answers: { age: 50, awake: no, breathing: none }
  then: [{ card: C2 }, ready, placed, started]
  expect: { level: Red, code: ARREST, steps: [cpr-adult.look], beat: '30:2' }

- name: Not breathing on the choking card gives the choking form of CPR
  source: I5, section C
  card: C2
  answers: { age: 50, blockage-out: no }
  then: [coughing, not-breathing, ready, placed, started]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.push-thirty, cpr-adult.look]
    beat: '30:2'

- name: A collapse before the choking script has opened still gets a look in the mouth
  source: I5, section C
  card: C2
  answers: { age: 50 }
  then: [not-breathing, ready, placed, started]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.look]
    beat: '30:2'

- name: Coughing but turning blue gets back blows
  source: Departure when-to-act-on-choking
  card: C2
  answers: { age: 50, choking-voice: coughs, choking-blue: yes }
  expect:
    level: Red
    steps: [choking-adult.back-blows]
    notSteps: [choking-adult.cough]
