- name: An adult gets compressions first, with no breaths
  source: I2, section D; departures compressions-first and compression-depth
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.position, cpr-adult.hands, cpr-adult.push, cpr-adult.keep-going]
    notSteps: [cpr-adult.breaths]
    says: [speaker, defibrillator, 5 to 6 cm, until the crew takes over]
    beat: continuous
    milestones: [compressions-started]

- name: A twelve-year-old gets adult CPR
  source: Departure child-until-twelve
  answers: { age: 12, awake: no, breathing: none }
  expect: { level: Red, steps: [cpr-adult.position], beat: continuous }

- name: CPR starts where the patient lies if nobody can move him
  source: I2, section A; departure cpr-lost-sections
  answers: { age: 60, awake: no, breathing: none }
  then: [cannot-move, ready, placed]
  expect: { level: Red, steps: [cpr-adult.cannot-move, cpr-adult.push] }

- name: Breaths can be added
  source: I2, section D
  answers: { age: 30, awake: no, breathing: none }
  then: [ready, placed, started, add-breaths, given]
  expect: { level: Red, steps: [cpr-adult.cycles], beat: '30:2', milestones: [breaths-started] }

- name: A chest that does not rise leads on to compressions
  source: Departure no-choking-loop
  answers: { age: 30, awake: no, breathing: none }
  then: [ready, placed, started, add-breaths, no-rise, pushing]
  expect: { level: Red, steps: [cpr-adult.no-rise, cpr-adult.cycles], says: [look in the mouth] }

- name: A drowned adult gets 30 to 2
  source: Departure compressions-first
  answers: { age: 30, awake: no, breathing: none }
  then: [{ correct: { drowning: yes } }, ready, placed, started, given]
  expect: { level: Red, steps: [cpr-adult.push-thirty, cpr-adult.cycles], beat: '30:2' }

- name: Refused breaths stay refused after an interruption
  source: I2, section D; departure compressions-first
  answers: { age: 30, awake: no, breathing: none }
  then: [{ correct: { drowning: yes } }, ready, placed, started, no-breaths, vomited, cleared]
  expect: { level: Red, notSteps: [cpr-adult.cycles], beat: continuous }

- name: Naloxone follows compressions, brings in breaths, and is repeated
  source: Departure naloxone-in-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [ready, placed, started, naloxone, given, given, swap]
  expect:
    level: Red
    steps: [cpr-adult.push, cpr-adult.naloxone, cpr-adult.breaths, cpr-adult.swap]
    says: [another dose]
    beat: '30:2'
    milestones: [naloxone-given]

- name: A caller calmed at the start still gets the first steps
  source: I2, section B (hysterical caller)
  answers: { age: 60, awake: no, breathing: none }
  then: [panics, listening]
  expect: { level: Red, steps: [cpr-adult.calm, cpr-adult.position] }

- name: Breaths go into a stoma with the head straight
  source: I2, section B (stoma)
  answers: { age: 70, awake: no, breathing: none }
  then: [ready, placed, started, other, stoma]
  expect: { level: Red, says: [head straight, hole in the neck] }

- name: Gasps do not stop CPR
  source: C1, prompt 1
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, breathing, gasps]
  expect: { level: Red, notSteps: [cpr-adult.recovered], beat: continuous }

- name: Steady breathing stops the beat, and the call stays Red
  source: I5, section C
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, breathing, steady]
  expect: { level: Red, says: [side], beat: off, milestones: [breathing-returned] }

- name: A second arrest starts CPR again
  source: Departure arrest-from-anywhere
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, breathing, steady, stopped]
  expect: { level: Red, steps: [cpr-adult.recovered, cpr-adult.position], beat: continuous }

- name: Nobody pushes on a patient who is still fitting
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 40, awake: no, breathing: abnormal }
  then: [other, fitting]
  expect:
    level: Red
    steps: [cpr-adult.fitting]
    says: [do not hold, nothing in the mouth]
    beat: off

- name: Doubt about the breathing after a fit means CPR
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 40, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, gasps]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.after-fit, cpr-adult.position]
    beat: continuous

- name: Steady breathing after a fit gets airway care, and stays Red
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 40, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, steady, done, watching]
  expect:
    level: Red
    steps: [airway-medical.side]
    notInstructions: [cpr-is-best-chance]
    beat: off
