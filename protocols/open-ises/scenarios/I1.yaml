- name: The beat stops while the AED analyses
  source: I1, steps 2 to 9
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached]
  expect:
    level: Red
    steps: [aed.switch-on, aed.pads, aed.analyse]
    says: [nobody touch]
    neverSays: [child pads]
    beat: off
    milestones: [aed-attached]

- name: Compressions start again straight after a shock
  source: I1, step 10; departure aed-then-compressions
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached, shock, given]
  expect:
    level: Red
    steps: [aed.shock, cpr-adult.restart]
    says: [nobody is touching]
    beat: continuous
    milestones: [shock-given]

- name: No shock advised means more CPR
  source: I1, step 12
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached, no-shock]
  expect: { level: Red, steps: [cpr-adult.restart], notSteps: [aed.shock], beat: continuous }

- name: A later analysis can end in a shock
  source: I1, steps 13 and 14
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached, no-shock, pushing, aed-again, shock, given]
  expect:
    level: Red
    steps: [aed.analyse, cpr-adult.keep-going, aed.analyse, aed.shock, cpr-adult.restart]
    beat: continuous
    milestones: [shock-given]

- name: An infant gets the AED, and 30 to 2 afterwards
  source: Departure aed-at-any-age
  answers: { age: 6 months, awake: no, breathing: none }
  then: [ready, placed, started, given, aed, on, chosen, attached, shock, given]
  expect: { level: Red, says: [child pads, must not touch], beat: '30:2' }

- name: An AED used before any compressions is followed by hand placement
  source: Departure aed-then-compressions
  answers: { age: 60, awake: no, breathing: none }
  then: [aed, on, attached, shock, given]
  expect: { level: Red, steps: [aed.shock, cpr-adult.hands], beat: continuous }

- name: With an AED that does not work, nobody is told to follow it
  source: Departure aed-then-compressions
  answers: { age: 60, awake: no, breathing: none }
  then: [ready, placed, started, aed, not-working]
  expect:
    level: Red
    steps: [cpr-adult.restart]
    neverSays: [follow the machine]
    beat: continuous
