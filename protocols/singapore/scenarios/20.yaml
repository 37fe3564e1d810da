- name: Hot and not alert is cooled as heat stroke
  source: Protocol 20, code 20-1
  card: 20
  answers: { age: 40, alert: no, skin-temperature: hot }
  expect: { level: P1+, code: 20-1, instructions: [20.cool-now, 20.heat-stroke] }

- name: A few words at a time is P1+
  source: Protocol 20, code 20-2
  card: 20
  answers: { age: 40, breathing: abnormal, speech: words }
  expect: { level: P1+, code: 20-2 }

- name: Abnormal breathing is P1
  source: Protocol 20, code 20-3
  card: 20
  answers: { age: 40, breathing: abnormal }
  expect: { level: P1, code: 20-3 }

- name: Cold skin is warmed, not cooled
  source: Protocol 20, code 20-4
  card: 20
  answers: { age: 40, heat-or-cold: cold, skin-temperature: cold }
  expect: { level: P2, code: 20-4, instructions: [20.warm-gently], notInstructions: [20.cool-now] }

- name: Unknown skin is P2
  source: Protocol 20, code 20-5
  card: 20
  answers: { age: 40, skin-temperature: unknown }
  expect: { level: P2, code: 20-5 }

- name: Normal skin is P3
  source: Protocol 20, code 20-6
  card: 20
  answers: { age: 40 }
  expect: { level: P3, code: 20-6 }

- name: A drowsy patient who is clammy after heat is cooled, not warmed
  source: Departure heat-or-cold
  card: 20
  answers: { age: 30, alert: no, heat-or-cold: heat, skin-temperature: cold }
  expect:
    level: P1+
    code: 20-1
    instructions: [20.out-of-heat, 20.cool-now]
    notInstructions: [20.warm-gently, 20.out-of-cold]

- name: When the exposure is not known, the skin decides the care
  source: Protocol 20, question 4
  card: 20
  answers: { age: 30, heat-or-cold: unknown, skin-temperature: cold }
  expect:
    level: P2
    code: 20-4
    instructions: [20.warm-gently]
    notInstructions: [20.out-of-heat, 20.cool-now]
