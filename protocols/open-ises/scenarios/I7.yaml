- name: An infant gets back slaps and chest thrusts, never abdominal thrusts
  source: I7, section B; departure infant-hands
  card: C2
  answers: { age: 11 months, choking-voice: silent }
  then: [stuck, stuck]
  expect:
    level: Red
    steps: [choking-infant.back-blows, choking-infant.chest-thrusts, choking-infant.back-blows]
    says: [head low, heel of one hand]
    neverSays: [belly button]

- name: An infant who goes limp gets infant CPR
  source: I7, sections C and D
  card: C2
  answers: { age: 6 months, choking-voice: silent }
  then: [collapsed, ready, placed, started]
  expect: { level: Red, steps: [cpr-infant.position, cpr-infant.look], beat: '30:2' }

- name: A cleared infant is held on one side
  source: I7, section B
  card: C2
  answers: { age: 6 months, choking-voice: silent }
  then: [out, normal]
  expect: { level: Red, says: [on one side], milestones: [airway-cleared] }
