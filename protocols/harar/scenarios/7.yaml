- name: Bleeding after 20 minutes of pressure is D, and is not packed
  source: 7, D1; departure no-nose-packing
  card: 7
  answers: { age: 50, nose-pinched: long }
  expect: { level: D, code: 7-D1, instructions: [7.keep-pinching, 7.spit, 7.no-talking] }

- name: Bleeding with no pressure yet is B
  source: 7, A/B; departure two-levels-in-a-row
  card: 7
  answers: { age: 50 }
  expect: { level: B, code: 7-B1, instructions: [7.pinch, 7.spit] }

- name: Bleeding with a short spell of pressure is B
  source: Departure two-levels-in-a-row
  card: 7
  answers: { age: 50, nose-pinched: short }
  expect: { level: B, code: 7-BX1 }

- name: A nosebleed that has stopped is A
  source: Departure two-levels-in-a-row
  card: 7
  answers: { age: 50, nose-still-bleeding: no }
  expect: { level: A, code: 7-AX1, notInstructions: [7.pinch] }

- name: An unconscious patient is not sat up
  source: Departure vital-signs
  card: 7
  answers: { age: 50, awake: no }
  then: [done, watching]
  expect: { level: D, code: 7-DX1, notInstructions: [7.pinch] }
