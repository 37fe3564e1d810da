- name: Severe pain is D, and the limb is not straightened
  source: 10, D1; departures fracture-findings and support-as-found
  card: 10
  answers: { age: 30, severe-pain: yes }
  expect: { level: D, code: 10-D1, says: [do not straighten] }

- name: Several injuries are D
  source: 10, D1
  card: 10
  answers: { age: 30, several-sites: yes }
  expect: { level: D, code: 10-D1 }

- name: An arm that cannot be used is D
  source: Departure fracture-findings
  card: 10
  answers: { age: 30, can-use-part: no }
  expect: { level: D, code: 10-D1 }

- name: Severe bleeding is D, and gets the bleeding card
  source: 10, D2
  card: 10
  answers: { age: 30, bleeding: yes, bleeding-rate: serious }
  expect: { level: D, code: 10-D2, steps: [bleeding.press] }

- name: An open fracture is D
  source: Departure fracture-findings
  card: 10
  answers: { age: 30, bone-showing: yes }
  expect: { level: D, code: 10-DX4 }

- name: A broken hip is D
  source: Departure fracture-findings
  card: 10
  answers: { age: 80, injury-site: thigh }
  expect: { level: D, code: 10-DX5, instructions: [leave-as-found] }

- name: A leg that cannot be used is C
  source: 10, C
  card: 10
  answers: { age: 30, injury-site: lower-leg, can-use-part: no }
  expect: { level: C, code: 10-C1 }

- name: A leg that can be used is C
  source: 10, C2
  card: 10
  answers: { age: 30, injury-site: lower-leg }
  expect: { level: C, code: 10-C2 }

- name: An upper arm is C
  source: Departure fracture-findings
  card: 10
  answers: { age: 30, injury-site: upper-arm }
  expect: { level: C, code: 10-CX1 }

- name: A forearm that can be used is A
  source: 10, A
  card: 10
  answers: { age: 30 }
  expect: { level: A, code: 10-A1 }

- name: A leg that may be unusable is C
  source: Departure unknown-is-not-no
  card: 10
  answers: { age: 30, injury-site: lower-leg, can-use-part: unknown }
  expect: { level: C, code: 10-CX2 }

- name: A leg that cannot be used is D if the pain is severe
  source: 10, D1; departure unusable-leg
  card: 10
  answers: { age: 30, injury-site: lower-leg, can-use-part: no, severe-pain: yes }
  expect: { level: D, code: 10-D1 }

- name: A patient with a hurt neck is not sat up for a nosebleed
  source: Departure support-as-found
  card: 10
  answers: { age: 30, bleeding: yes, blood-from: nose, injury-site: spine }
  expect:
    level: D
    code: 10-DX5
    instructions: [leave-as-found, 7.pinch-in-place]
    notInstructions: [7.pinch]

- name: A broken hip is not lifted for vaginal bleeding
  source: Departure support-as-found
  card: 10
  answers:
    age: 30
    sex: female
    bleeding: yes
    blood-from: vagina
    heavy-maternal-bleeding: yes
    injury-site: thigh
  expect: { level: D, instructions: [leave-as-found], notInstructions: [legs-raised] }
