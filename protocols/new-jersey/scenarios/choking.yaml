- name: A cleared airway is BLS
  source: Choking, BLS 3
  card: choking
  answers: { age: 40 }
  expect: { level: BLS, code: CH-B3 }

- name: A patient who can speak is BLS, and is left to cough
  source: Choking, BLS 1
  card: choking
  answers: { age: 40, blockage-out: no }
  then: [coughing]
  expect:
    level: BLS
    code: CH-B1
    steps: [choking-adult.cough]
    notSteps: [choking-adult.back-blows]

- name: A silent adult gets back blows, then abdominal thrusts
  source: Choking, ALS 2; departure back-blows
  card: choking
  answers: { age: 40, choking-voice: silent }
  then: [stuck]
  expect: { level: ALS, code: CH-A2, steps: [choking-adult.back-blows, choking-adult.thrusts] }

- name: Turning blue is ALS
  source: Choking, ALS 3
  card: choking
  answers: { age: 40, choking-blue: yes }
  expect: { level: ALS, code: CH-A3 }

- name: Late in pregnancy the thrusts go on the chest
  source: Choking, ALS 2
  card: choking
  answers: { age: 40, sex: female, choking-voice: silent }
  then: [stuck-large]
  expect:
    level: ALS
    code: CH-A2
    steps: [choking-adult.chest-thrusts]
    notSteps: [choking-adult.thrusts]

- name: A child of 5 gets the child script
  source: Choking, ALS 2
  card: choking
  answers: { age: 5, choking-voice: silent }
  then: [stuck]
  expect: { level: ALS, code: CH-A2, steps: [choking-child.back-blows, choking-child.thrusts] }

- name: A baby gets back slaps and chest thrusts, then is watched on one side
  source: Choking, ALS 2
  card: choking
  answers: { age: 0.5, choking-voice: silent }
  then: [stuck, out, normal]
  expect:
    level: ALS
    code: CH-A2
    steps: [choking-infant.back-blows, choking-infant.chest-thrusts, choking-infant.watch]
    milestones: [airway-cleared]

- name: A choking adult who collapses gets CPR with a look in the mouth
  source: Choking; departure choking-collapse
  card: choking
  answers: { age: 40, choking-voice: silent }
  then: [collapsed, ready, placed, started]
  expect: { level: ALS, code: ARREST, steps: [cpr-adult.push-thirty, cpr-adult.look] }
