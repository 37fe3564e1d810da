- name: A small cut is Yellow
  source: T3, Yellow 1
  card: T3
  answers: { age: 30 }
  expect:
    level: Yellow
    code: T3-Y1
    instructions: [press-if-bleeding, nothing-by-mouth]
    notAsked: [pregnant]

- name: Spurting blood is Red
  source: T3, Red 3
  card: T3
  answers: { age: 30, blood-spurting: yes }
  then: [leave]
  expect: { level: Red, code: T3-R3, notAsked: [bleeding-controlled] }

- name: Haemophilia is Red
  source: T3, Red 4
  card: T3
  answers: { age: 30, haemophilia: yes }
  expect: { level: Red, code: T3-R4 }

- name: Heavy rectal bleeding is Red
  source: T3, Red 5
  card: T3
  answers: { age: 30, blood-from: rectum, heavy-blood-loss: yes }
  expect: { level: Red, code: T3-R5, notInstructions: [press-if-bleeding] }

- name: Slight rectal bleeding is Yellow
  source: T3, Yellow 1; departure how-much-blood
  card: T3
  answers: { age: 30, blood-from: rectum }
  expect: { level: Yellow, code: T3-Y1 }

- name: Vomiting blood is Red
  source: T3, Red 6
  card: T3
  answers: { age: 30, blood-from: vomit }
  expect: { level: Red, code: T3-R6, notAsked: [bleeding-controlled] }

- name: A bleeding mouth with abnormal breathing is Red
  source: T3, Red 7
  card: T3
  answers: { age: 30, blood-from: mouth, breathing: abnormal }
  expect: { level: Red, matches: [T3-R7] }

- name: Heavy bleeding from the groin is Red
  source: T3, Red 8
  card: T3
  answers: { age: 30, blood-from: junction, heavy-blood-loss: yes }
  expect: { level: Red, code: T3-R8 }

- name: Vaginal bleeding at 20 weeks is Red
  source: T3, Red 9; departure injury-thresholds
  card: T3
  answers: { age: 30, sex: female, blood-from: vagina, pregnant: yes, weeks-pregnant: middle }
  expect: { level: Red, code: T3-R9 }

- name: Slight vaginal bleeding before 20 weeks is Yellow
  source: T3, Yellow 1
  card: T3
  answers: { age: 30, sex: female, blood-from: vagina, pregnant: yes, weeks-pregnant: early }
  expect: { level: Yellow, code: T3-Y1 }

- name: Vaginal bleeding with low belly pain is Red
  source: T3, Red 10
  card: T3
  answers: { age: 30, sex: female, blood-from: vagina, pain-low-in-belly: yes }
  expect: { level: Red, code: T3-R10 }

- name: Vaginal bleeding with fainting is Red
  source: T3, Red 10
  card: T3
  answers: { age: 30, sex: female, blood-from: vagina, fainted: yes }
  expect: { level: Red, code: T3-R10 }

- name: Bleeding that pressure does not stop is Red
  source: Departure injury-vital-signs
  card: T3
  answers: { age: 30, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T3-RX2 }

- name: A drowsy patient with a nosebleed is Red and is not sat up
  source: Departure injury-vital-signs
  card: T3
  answers: { age: 30, blood-from: nose, alert: no }
  expect: { level: Red, code: T3-RX1, notInstructions: [pinch-nose] }

- name: An unknown amount of blood is Red
  source: Departure how-much-blood
  card: T3
  answers: { age: 30, heavy-blood-loss: unknown }
  expect: { level: Red, code: T3-RX3 }

- name: A severed finger is kept off the ice
  source: T3, instruction 6; departure severed-parts
  card: T3
  answers: { age: 30, injured: yes, injured-parts: [hand-foot], amputation: digit }
  expect: { level: Yellow, code: T3-Y1, instructions: [save-severed-part] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T3, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T3 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]

- name: A nosebleed opens at the pinch, not at pressing on a wound
  source: I11, nosebleed 1 to 4
  card: T3
  answers: { age: 70, blood-from: nose, bleeding-controlled: no }
  expect:
    level: Red
    steps: [bleeding.nose]
    notSteps: [bleeding.press]

- name: Someone injured and unconscious with blood in the mouth is rolled
  source: Departure injured-airway
  card: T3
  answers: { age: 30, awake: no, blood-from: mouth, bleeding-controlled: no, injured: yes }
  expect:
    level: Red
    steps: [airway-injury.roll]
    notSteps: [bleeding.press, airway-injury.still]
