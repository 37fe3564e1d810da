- name: Heat exhaustion is Yellow
  source: T7, Yellow 2
  card: T7
  answers: { age: 30, dizzy: yes }
  expect:
    level: Yellow
    code: T7-Y2
    instructions: [out-of-heat]
    notInstructions: [wet-clothes-off, cool-now]

- name: Hot and confused is Red and is cooled at once, though sweating
  source: T7, Red 4; departure heat-stroke
  card: T7
  answers: { age: 30, muddled: yes, skin-feel: hot-wet }
  expect: { level: Red, code: T7-R4, instructions: [cool-now, immerse, nothing-by-mouth] }

- name: An unconscious patient is cooled but not put in a bath
  source: T7, Red 1; departure heat-stroke
  card: T7
  answers: { age: 30, awake: no }
  then: [leave]
  expect: { level: Red, code: T7-R1, instructions: [cool-now], notInstructions: [immerse] }

- name: Fainting is Red
  source: T7, Red 5
  card: T7
  answers: { age: 30, fainted: yes }
  expect: { level: Red, code: T7-R5 }

- name: Cold water is Red
  source: T7, Red 6
  card: T7
  answers: { age: 30, heat-or-cold: water, shivering: yes }
  expect: { level: Red, code: T7-R6, instructions: [no-water-rescue, wet-clothes-off] }

- name: Shivering is Yellow
  source: T7, Yellow 1
  card: T7
  answers: { age: 30, heat-or-cold: cold, shivering: yes }
  expect:
    level: Yellow
    code: T7-Y1
    instructions: [out-of-cold, no-rubbing]
    notInstructions: [cool-now]

- name: Cold without shivering is Red
  source: Departure cold-not-shivering
  card: T7
  answers: { age: 30, heat-or-cold: cold, shivering: no }
  expect: { level: Red, code: T7-RX1 }

- name: Unknown symptoms are Yellow
  source: T7, Yellow 3
  card: T7
  answers: { age: 30, muddled: unknown, fainted: unknown }
  expect: { level: Yellow, code: T7-Y3 }

- name: A cold and lifeless patient is Red and is to have CPR
  source: Departure cold-and-lifeless
  answers: { age: 30, awake: no, breathing: none, heat-or-cold: cold }
  then: [{ card: T7 }]
  expect:
    level: Red
    code: ARREST
    instructions: [cold-can-look-dead]
    steps: [cpr-adult.position, cpr-adult.position]

- name: A lifeless patient from cold water gets CPR with breaths
  source: Departure cold-and-lifeless
  answers: { age: 30, awake: no, breathing: none, heat-or-cold: water }
  then: [{ card: T7 }, ready, placed]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.push-thirty]
    beat: '30:2'

- name: An arrest in the heat goes back to CPR with no talk of cold
  source: T7, prompt 1
  answers: { age: 30, awake: no, breathing: none, heat-or-cold: heat }
  then: [{ card: T7 }]
  expect:
    level: Red
    code: ARREST
    notInstructions: [cold-can-look-dead]
    steps: [cpr-adult.position, cpr-adult.position]

- name: A drowsy, overheated baby is cooled but not put in a cold bath
  source: Departure heat-stroke
  card: T7
  answers: { age: 0, alert: no }
  expect:
    level: Red
    instructions: [cool-now]
    notInstructions: [immerse]

- name: A baby is not asked what day it is
  source: Departure too-young-to-say
  card: T7
  answers: { age: 0 }
  expect:
    level: Yellow
    notAsked: [muddled, dizzy]
