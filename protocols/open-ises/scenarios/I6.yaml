- name: A one-year-old gets back blows and abdominal thrusts
  source: I6, section A; departure back-blows
  card: C2
  answers: { age: 1, choking-voice: silent }
  then: [stuck, stuck]
  expect:
    level: Red
    steps: [choking-child.back-blows, choking-child.thrusts, choking-child.back-blows]

- name: A child who collapses gets 30 to 2
  source: I6, section C; departure cpr-without-pauses
  card: C2
  answers: { age: 4, choking-voice: silent }
  then: [collapsed, ready, placed, started, looked, given]
  expect: { level: Red, steps: [cpr-child.look, cpr-child.cycles], beat: '30:2' }
