- name: An adult gets compressions alone, 2 inches deep
  source: CPR instructions
  answers: { age: 40, awake: no, breathing: none }
  then: [ready, placed, started]
  expect:
    level: ALS
    code: ARREST
    says: [2 inches]
    notSteps: [cpr-adult.breaths]
    beat: continuous

- name: A child of 1 gets 30 compressions and 2 breaths
  source: CPR instructions; departure children-need-breaths
  answers: { age: 1, awake: no, breathing: none }
  then: [ready, placed, started]
  expect:
    level: ALS
    code: ARREST
    steps: [cpr-child.push-thirty, cpr-child.breaths]
    says: [2 inches]
    beat: '30:2'

- name: At 8 it is the child script with adult pads
  source: CPR instructions; departure age-groups
  answers: { age: 8, awake: no, breathing: none }
  then: [aed, on]
  expect:
    level: ALS
    code: ARREST
    steps: [cpr-child.position, aed.pads]
    notSteps: [aed.child-pads]

- name: A baby is pressed 1½ inches with the heel of a hand
  source: CPR instructions; departure infant-hands
  answers: { age: 0.5, awake: no, breathing: none }
  then: [ready, placed, started]
  expect:
    level: ALS
    code: ARREST
    says: [1½ inches, heel of one hand]
    steps: [cpr-infant.breaths]

- name: A baby gets the AED with child pads
  source: CPR instructions; departure aed
  answers: { age: 0.5, awake: no, breathing: none }
  then: [aed, on]
  expect: { level: ALS, code: ARREST, steps: [aed.child-pads] }

- name: Compressions restart after a shock
  source: CPR instructions; departure aed
  answers: { age: 40, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached, shock, given]
  expect:
    level: ALS
    code: ARREST
    steps: [aed.shock, cpr-adult.restart]
    milestones: [aed-attached, shock-given]
