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
