- name: Back blows and abdominal thrusts alternate
  source: I5, section A; departure back-blows
  card: C2
  answers: { age: 50, choking-voice: silent }
  then: [stuck, stuck]
  expect:
    level: Red
    steps: [choking-adult.back-blows, choking-adult.thrusts, choking-adult.back-blows]

- name: A pregnant woman gets chest thrusts every round
  source: Departure back-blows
  card: C2
  answers: { age: 30, sex: female, choking-voice: silent }
  then: [stuck-large, stuck, stuck]
  expect:
    level: Red
    steps: [choking-adult.chest-thrusts, choking-adult.chest-thrusts]
    notSteps: [choking-adult.thrusts]

- name: The call stays Red after the object comes out
  source: I5, section A; departure most-urgent-wins
  card: C2
  answers: { age: 50, choking-voice: silent }
  then: [out, normal, watching]
  expect: { level: Red, code: C2-R3, milestones: [airway-cleared] }

- name: A cough that weakens leads to back blows and Red
  source: I5, section A; C2, Red 3
  card: C2
  answers: { age: 50, blockage-out: no }
  then: [worse]
  expect: { level: Red, steps: [choking-adult.cough, choking-adult.back-blows] }

- name: Collapse leads to CPR with a look in the mouth before breaths
  source: I5, sections B and C; departure no-choking-loop
  card: C2
  answers: { age: 50, choking-voice: silent }
  then: [collapsed, ready, placed, started, looked, given]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.push-thirty, cpr-adult.look, cpr-adult.breaths, cpr-adult.cycles]
    beat: '30:2'
