- name: Out of the water and well is BLS
  source: Drowning, BLS 1
  card: drowning
  answers: { age: 40 }
  expect: { level: BLS, code: DR-B1, instructions: [keep-warm, wait-for-crew] }

- name: Trouble breathing is ALS
  source: Drowning, ALS 2
  card: drowning
  answers: { age: 40, breathing: abnormal }
  expect: { level: ALS, code: DR-A2 }

- name: A scuba accident is ALS
  source: Drowning, ALS 3
  card: drowning
  answers: { age: 40, water-activity: scuba }
  expect: { level: ALS, code: DR-A3 }

- name: A diving accident is ALS
  source: Drowning, ALS 4
  card: drowning
  answers: { age: 40, water-activity: diving }
  expect: { level: ALS, code: DR-A4 }

- name: A broken thigh is ALS
  source: Drowning, ALS 5
  card: drowning
  answers: { age: 40, injured: yes, injured-parts: [thigh], fractures: thigh }
  expect: { level: ALS, code: DR-A5 }

- name: Still under the water is ALS, with divers
  source: Drowning; departure in-the-water
  card: drowning
  answers: { age: 40, water-place: under }
  expect: { level: ALS, code: DR-AX1, instructions: [no-water-rescue], notify: [boats, divers] }

- name: Coughing is BLS
  source: Drowning, BLS 2
  card: drowning
  answers: { age: 40, coughing-after-water: yes }
  expect: { level: BLS, code: DR-B2 }

- name: A broken wrist is BLS
  source: Drowning, BLS 4
  card: drowning
  answers: { age: 40, injured: yes, injured-parts: [lower-limb], fractures: limb }
  expect: { level: BLS, code: DR-B4 }

- name: A caller in a sinking car goes to that card
  source: Drowning
  card: drowning
  answers: { age: 40, in-vehicle: yes, vehicle-state: sinking }
  expect: { level: ALS, code: VW-A1a, card: vehicle-in-water }

- name: CPR after drowning has breaths
  source: Drowning; departure breaths-after-drowning
  answers: { age: 40, awake: no, breathing: none }
  then: [{ card: drowning }, ready, placed, started]
  expect:
    level: ALS
    code: ARREST
    steps: [cpr-adult.push-thirty, cpr-adult.breaths]
    beat: '30:2'
