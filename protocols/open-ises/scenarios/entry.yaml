- name: An unconscious patient is Red before any card is chosen
  source: Entry, question 6
  answers: { age: 40, awake: no, breathing: normal }
  expect: { level: Red, code: E-R1, notSteps: [cpr-adult.position], beat: off }

- name: Unconscious and not breathing goes to C1 and CPR before the last questions
  source: Entry, question 7
  answers: { age: 40, awake: no, breathing: none }
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position]
    notAsked: [sex, caller-name]
    milestones: [arrest-recognised]

- name: Unconscious and gasping is an arrest
  source: Departure arrest-from-anywhere
  answers: { age: 40, awake: no, breathing: abnormal }
  expect: { level: Red, code: ARREST, beat: continuous }

- name: Unconscious with doubtful breathing is an arrest
  source: Departure arrest-from-anywhere
  answers: { age: 40, awake: no, breathing: unknown }
  expect: { level: Red, code: ARREST, beat: continuous }

- name: Not breathing with doubtful response is an arrest
  source: Departure arrest-from-anywhere
  answers: { age: 40, awake: unknown, breathing: none }
  expect: { level: Red, code: ARREST, beat: continuous }

- name: A caller who knows neither is sent to look
  source: Entry, question 7 (uncertain)
  answers: { age: 40, awake: unknown, breathing: unknown }
  expect: { level: Red, asked: [second-look], notSteps: [cpr-adult.position], beat: off }

- name: Awake and breathing badly is Red, with no CPR
  source: Departure entry-routing
  answers: { age: 40, breathing: abnormal }
  expect: { level: Red, code: E-RX1, notSteps: [cpr-adult.position] }

- name: Every caller gets all the entry questions
  source: Entry, questions 1 to 9
  card: M5
  answers: { age: 25 }
  expect:
    level: Yellow
    asked: [location, callback, complaint, patients, age, awake, breathing, sex, caller-name]

- name: A caller who goes to look and is still unsure starts CPR
  source: Entry, question 7; departure arrest-from-anywhere
  answers: { age: 70, awake: unknown, breathing: unknown, second-look: lifeless }
  expect: { level: Red, code: ARREST, steps: [cpr-adult.position], beat: continuous }

- name: Back blows come before the sex and the caller's name
  source: Departure airway-before-name
  card: C2
  answers: { age: 40, breathing: none }
  expect: { level: Red, steps: [choking-adult.back-blows], notAsked: [sex, caller-name] }

- name: The sex and the name are asked once the airway is clear
  source: Departure airway-before-name
  card: C2
  answers: { age: 40, breathing: none }
  then: [out, normal, watching]
  expect: { level: Red, asked: [sex, caller-name] }

- name: Airway care comes before the caller's name
  source: Departure airway-before-name
  card: C6
  answers: { age: 40, awake: no }
  expect: { level: Red, steps: [airway-medical.side], asked: [sex], notAsked: [caller-name] }

- name: The name is asked after airway care
  source: Departure airway-before-name
  card: C6
  answers: { age: 40, awake: no }
  then: [leave]
  expect: { level: Red, asked: [caller-name] }

- name: Pregnancy is still asked about while the sex waits
  source: Departure airway-before-name
  card: C5
  answers: { age: 30, breathing: none }
  expect: { level: Red, asked: [pregnant], notAsked: [sex] }
