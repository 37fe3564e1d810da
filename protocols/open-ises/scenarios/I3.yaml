- name: A child gets 30 compressions with one hand, then 2 breaths
  source: I3, sections B and C; departures compression-depth and children-need-breaths
  answers: { age: 5, awake: no, breathing: none }
  then: [ready, placed, started, given]
  expect:
    level: Red
    steps: [cpr-child.position, cpr-child.push-thirty, cpr-child.breaths, cpr-child.cycles]
    says: [heel of one hand, about 5 cm, pinch the nose]
    neverSays: [other hand]
    beat: '30:2'
    milestones: [compressions-started, breaths-started]

- name: Child CPR starts at the first birthday
  source: Departure child-until-twelve
  answers: { age: 1, awake: no, breathing: none }
  expect: { level: Red, steps: [cpr-child.position], beat: '30:2' }

- name: A child of eleven gets compressions alone only when breaths are refused
  source: Departures children-need-breaths and child-until-twelve
  answers: { age: 11, awake: no, breathing: none }
  then: [ready, placed, started, no-breaths]
  expect: { level: Red, steps: [cpr-child.breaths, cpr-child.keep-going], beat: continuous }

- name: Vomit is cleared without a blind sweep
  source: Departure no-blind-sweeps
  answers: { age: 5, awake: no, breathing: none }
  then: [ready, placed, started, given, vomited, cleared]
  expect:
    level: Red
    steps: [cpr-child.vomit, cpr-child.cycles]
    says: [only what you can see]
    beat: '30:2'

- name: Nobody pushes on a patient who is still fitting
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 4, awake: no, breathing: abnormal }
  then: [other, fitting]
  expect:
    level: Red
    steps: [cpr-child.fitting]
    says: [do not hold, nothing in the mouth]
    beat: off

- name: Doubt about the breathing after a fit means CPR
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 4, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, gasps]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-child.after-fit, cpr-child.position]
    beat: '30:2'

- name: Steady breathing after a fit gets airway care, and stays Red
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 4, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, steady, done, watching]
  expect:
    level: Red
    steps: [airway-medical.side]
    notInstructions: [cpr-is-best-chance]
    beat: off
