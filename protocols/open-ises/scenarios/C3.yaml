- name: Out of the water and well is Yellow, and must still be seen
  source: C3, Yellow 1; departure drowning-always-seen
  card: C3
  answers: { age: 30 }
  expect: { level: Yellow, code: C3-Y1, instructions: [keep-warm, wait-for-crew] }

- name: Coughing is Yellow
  source: C3, Yellow 2
  card: C3
  answers: { age: 30, coughing-after-water: yes }
  expect: { level: Yellow, code: C3-Y2 }

- name: A scuba accident is Red
  source: C3, Red 3 and prompt 6
  card: C3
  answers: { age: 30, water-activity: scuba }
  expect: { level: Red, code: C3-R3, notify: [dive-medicine] }

- name: A dive into the water is Red
  source: C3, Red 4
  card: C3
  answers: { age: 30, water-activity: diving }
  expect: { level: Red, code: C3-R4, instructions: [leave-as-found] }

- name: Still under the water is Red, and the caller stays out
  source: C3, Red 5 and instruction 1
  card: C3
  answers: { age: 30, awake: unknown, breathing: unknown, water-place: under }
  expect:
    level: Red
    code: C3-R5
    instructions: [no-water-rescue]
    notInstructions: [leave-as-found]
    notify: [rescue, boats, divers]

- name: Still in the water is Red
  source: Departure still-in-the-water
  card: C3
  answers: { age: 30, water-place: surface }
  expect: { level: Red, code: C3-RX2 }

- name: Not knowing whether he is out is Red
  source: C3, Red 5; departure unknown-is-not-no
  card: C3
  answers: { age: 30, water-place: unknown }
  expect: { level: Red, code: C3-R5 }

- name: A drowsy survivor is Red
  source: Departure injury-vital-signs
  card: C3
  answers: { age: 30, alert: no }
  expect: { level: Red, code: C3-RX1 }

- name: Chosen during an arrest, the card goes back to CPR with breaths
  source: C3, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: C3 }, ready, placed]
  expect:
    level: Red
    code: ARREST
    notAsked: [water-activity]
    steps: [cpr-adult.push-thirty]
    beat: '30:2'

- name: A toddler under the bath water is lifted out, then given CPR
  source: Departures within-reach and safe-before-cpr
  answers: { age: 2, awake: no, breathing: none, water-place: under }
  then: [{ card: C3 }, safe]
  expect:
    level: Red
    code: ARREST
    instructions: [lift-out]
    notInstructions: [gather-medicines]
    steps: [cpr-child.danger, cpr-child.position]
