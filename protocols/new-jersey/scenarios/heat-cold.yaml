- name: Heat exhaustion is BLS
  source: Heat or cold exposure, BLS 2
  card: heat-cold
  answers: { age: 40, dizzy: yes, skin-feel: hot-wet }
  expect: { level: BLS, code: HC-B2, notInstructions: [cool-now] }

- name: Hot and dry is ALS, and is cooled at once
  source: Heat or cold exposure, ALS 2
  card: heat-cold
  answers: { age: 40, skin-feel: hot-dry }
  expect: { level: ALS, code: HC-A2, instructions: [cool-now, nothing-by-mouth] }

- name: Hot and confused is cooled at once, though sweating
  source: Heat or cold exposure, ALS 3; departure heat-stroke
  card: heat-cold
  answers: { age: 40, muddled: yes, skin-feel: hot-wet }
  expect: { level: ALS, code: HC-A3, instructions: [cool-now] }

- name: Hallucinations are ALS
  source: Heat or cold exposure, ALS 3
  card: heat-cold
  answers: { age: 40, hallucinating: yes }
  expect: { level: ALS, code: HC-A3 }

- name: Fainting is ALS
  source: Heat or cold exposure, ALS 4
  card: heat-cold
  answers: { age: 40, fainted: yes }
  expect: { level: ALS, code: HC-A4 }

- name: Cold water is ALS
  source: Heat or cold exposure, ALS 5
  card: heat-cold
  answers: { age: 40, heat-or-cold: water, shivering: yes }
  expect: { level: ALS, code: HC-A5 }

- name: Shivering is BLS, and nothing is rubbed
  source: Heat or cold exposure, BLS 1
  card: heat-cold
  answers: { age: 40, heat-or-cold: cold, shivering: yes }
  expect: { level: BLS, code: HC-B1, instructions: [no-rubbing], notInstructions: [cool-now] }

- name: Cold without shivering is ALS
  source: Heat or cold exposure; departure uncovered-cases
  card: heat-cold
  answers: { age: 40, heat-or-cold: cold }
  expect: { level: ALS, code: HC-AX3 }

- name: Nobody is sent into the warm until it is known to be cold
  source: Heat or cold exposure, instructions; departure unknown-is-not-no
  card: heat-cold
  answers: { age: 40, heat-or-cold: unknown }
  expect: { level: ALS, notInstructions: [out-of-cold] }
