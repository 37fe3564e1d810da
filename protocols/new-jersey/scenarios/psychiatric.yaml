- name: Extreme violence is ALS, with no face-down restraint
  source: Psychiatric problems, ALS 2a
  card: psychiatric
  answers: { age: 40, violent: yes, physical-violence: yes }
  expect:
    level: ALS
    code: PS-A2a
    instructions: [psychiatric.never-face-down]
    notInstructions: [keep-nearby]
    notify: [police]

- name: Heavy sweating is ALS
  source: Psychiatric problems, ALS 2b; departure severe-agitation
  card: psychiatric
  answers: { age: 40, agitation: [sweating] }
  expect: { level: ALS, code: PS-A2b }

- name: Undressing is ALS
  source: Psychiatric problems, ALS 2c
  card: psychiatric
  answers: { age: 40, agitation: [naked] }
  expect: { level: ALS, code: PS-A2c }

- name: Panting is ALS
  source: Psychiatric problems, ALS 2d
  card: psychiatric
  answers: { age: 40, agitation: [panting] }
  expect: { level: ALS, code: PS-A2d }

- name: Incoherent shouting is ALS
  source: Psychiatric problems, ALS 2e
  card: psychiatric
  answers: { age: 40, agitation: [shouting] }
  expect: { level: ALS, code: PS-A2e }

- name: A cut wrist with the bleeding controlled is BLS
  source: Psychiatric problems, BLS 1
  card: psychiatric
  answers: { age: 40, self-harm: wrist, bleeding: yes }
  expect: { level: BLS, code: PS-B1 }

- name: A cut wrist that keeps bleeding is ALS
  source: Psychiatric problems; departure critical-signs-everywhere
  card: psychiatric
  answers: { age: 40, self-harm: wrist, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: ALS, code: PS-AX3 }

- name: Odd behaviour with known mental illness is BLS
  source: Psychiatric problems, BLS 2
  card: psychiatric
  answers: { age: 40, acting-normally: no, psychiatric-history: yes }
  expect: { level: BLS, code: PS-B2 }

- name: Odd behaviour with no known cause is ALS
  source: Psychiatric problems; departure uncovered-cases
  card: psychiatric
  answers: { age: 40, acting-normally: no }
  expect: { level: ALS, code: PS-AX7 }

- name: Drunk and awake is BLS
  source: Psychiatric problems, BLS 3
  card: psychiatric
  answers: { age: 40, alcohol: yes }
  expect: { level: BLS, code: PS-B3 }

- name: A threat of self-harm is BLS
  source: Psychiatric problems, BLS 4
  card: psychiatric
  answers: { age: 40, may-self-harm: yes }
  expect: { level: BLS, code: PS-B4 }

- name: A police stand-by is BLS
  source: Psychiatric problems, BLS 5
  card: psychiatric
  answers: { age: 40, psychiatric-reason: [police] }
  expect: { level: BLS, code: PS-B5 }

- name: Running out of medicine is BLS
  source: Psychiatric problems, BLS 6
  card: psychiatric
  answers: { age: 40, psychiatric-reason: [medicine] }
  expect: { level: BLS, code: PS-B6 }
