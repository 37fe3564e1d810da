- name: An infant gets the heel of a hand or two thumbs, and puffs over mouth and nose
  source: I4, sections B and C; departures infant-hands and compression-depth
  answers: { age: 11 months, awake: no, breathing: none }
  then: [ready, placed, started, given]
  expect:
    level: Red
    steps: [cpr-infant.position, cpr-infant.push-thirty, cpr-infant.breaths, cpr-infant.cycles]
    says: [both thumbs, about 4 cm, mouth and nose]
    neverSays: [two fingers, pinch]
    beat: '30:2'

- name: Choosing Infant with no age opens infant CPR
  source: C1, instruction 1
  answers: { age: unknown, awake: no, breathing: none }
  then: [{ ageGroup: infant }]
  expect: { level: Red, steps: [cpr-infant.position], beat: '30:2' }

- name: Nobody pushes on a patient who is still fitting
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 0, awake: no, breathing: abnormal }
  then: [other, fitting]
  expect:
    level: Red
    steps: [cpr-infant.fitting]
    says: [do not hold, nothing in the mouth]
    beat: off

- name: Doubt about the breathing after a fit means CPR
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 0, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, gasps]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-infant.after-fit, cpr-infant.position]
    beat: '30:2'

- name: Steady breathing after a fit gets airway care, and stays Red
  source: M14, instructions 1 to 4; departure still-fitting
  answers: { age: 0, awake: no, breathing: abnormal }
  then: [other, fitting, stopped, steady, done, watching]
  expect:
    level: Red
    steps: [airway-medical.side]
    notInstructions: [cpr-is-best-chance]
    beat: off
