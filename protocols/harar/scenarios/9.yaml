- name: A drooping face and a weak arm are D
  source: 9, D1
  card: 9
  answers: { age: 70, face-droop: yes, limb-weakness: yes }
  expect:
    level: D
    code: 9-D1
    asked: [last-seen-well]
    instructions: [9.on-side, nothing-by-mouth]

- name: Speech trouble alone is D
  source: Departure any-stroke-sign
  card: 9
  answers: { age: 70, speech-changed: yes }
  expect: { level: D, code: 9-D1 }

- name: A weak patient who has fallen is kept still
  source: 9, D2; departure support-as-found
  card: 9
  answers: { age: 70, fell: yes, limb-weakness: yes }
  expect:
    level: D
    code: 9-D2
    instructions: [9.still-after-fall]
    notInstructions: [9.on-side]

- name: A suspected stroke with no sign is still D
  source: Departure any-stroke-sign
  card: 9
  answers: { age: 70 }
  expect: { level: D, code: 9-DX4 }

- name: An unconscious patient is not asked to raise the arms
  source: Departure vital-signs
  card: 9
  answers: { age: 70, awake: no }
  then: [done, watching]
  expect: { level: D, code: 9-DX1, notAsked: [limb-weakness] }
