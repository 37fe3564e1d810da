- name: A fall of under 10 feet is BLS
  source: Fall victim, BLS 2
  card: falls
  answers: { age: 40, fall-height: low }
  expect: { level: BLS, code: FA-B2, instructions: [leave-as-found], notInstructions: [lie-down] }

- name: A fall of 10 feet is ALS
  source: Fall victim, ALS 3; departure thresholds
  card: falls
  answers: { age: 40, fall-height: high }
  expect: { level: ALS, code: FA-A3 }

- name: A fall from an unknown height is ALS
  source: Fall victim, ALS 3; departure unknown-is-not-no
  card: falls
  answers: { age: 40, fall-height: unknown }
  expect: { level: ALS, code: FA-A3 }

- name: Clammy skin after a fall is ALS
  source: Fall victim, ALS 2
  card: falls
  answers: { age: 40, shock-seen: [skin] }
  expect: { level: ALS, code: FA-A2 }

- name: Dizziness before the fall is ALS
  source: Fall victim, ALS 4
  card: falls
  answers: { age: 40, before-fall: [dizzy] }
  expect: { level: ALS, code: FA-A4 }

- name: A fall with diabetes is ALS
  source: Fall victim, ALS 4
  card: falls
  answers: { age: 40, diabetic: yes }
  expect: { level: ALS, code: FA-A4 }

- name: Paralysis is ALS
  source: Fall victim, ALS 5
  card: falls
  answers: { age: 40, moves-digits: no }
  expect: { level: ALS, code: FA-A5 }

- name: Several fractures are ALS
  source: Fall victim, ALS 7
  card: falls
  answers: { age: 40, injured-parts: [lower-limb], fractures: several }
  expect: { level: ALS, code: FA-A7 }

- name: A broken hip is ALS
  source: Fall victim, ALS 8
  card: falls
  answers: { age: 85, injured-parts: [thigh], fractures: thigh }
  expect: { level: ALS, code: FA-A8 }

- name: Knocked out but now alert is BLS
  source: Fall victim, BLS 1
  card: falls
  answers: { age: 40, was-unconscious: yes }
  expect: { level: BLS, code: FA-B1 }

- name: Neck pain alone is BLS
  source: Fall victim, BLS 3
  card: falls
  answers: { age: 40, spine-pain: yes }
  expect: { level: BLS, code: FA-B3 }

- name: One broken wrist is BLS
  source: Fall victim, BLS 6
  card: falls
  answers: { age: 40, injured-parts: [lower-limb], fractures: limb }
  expect: { level: BLS, code: FA-B6 }

- name: A high fall with a small cut stays ALS
  source: Fall victim, ALS 3; departure bleeding-comes-back
  card: falls
  answers: { age: 40, bleeding: yes, fall-height: high }
  expect: { level: ALS, code: FA-A3, card: falls }

- name: After a fall, a nosebleed is pinched without sitting him up
  source: Falls, instruction 1; departure position-of-the-injured
  card: falls
  answers: { age: 40, bleeding: yes, blood-from: nose, fall-height: high }
  expect:
    {
      level: ALS,
      instructions: [bleeding-laceration.pinch-as-found],
      notInstructions: [pinch-nose]
    }

- name: A nosebleed that goes on after a fall does not sit him up either
  source: Falls, instruction 1; departure position-of-the-injured
  card: falls
  answers: { age: 40, bleeding: yes, blood-from: nose, bleeding-controlled: no }
  expect:
    { level: ALS, instructions: [bleeding-laceration.pinch-as-found], notSteps: [bleeding.nose] }
