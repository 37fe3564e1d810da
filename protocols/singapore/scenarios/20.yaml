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
  answers: { age: 40, skin-temperature: cold }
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
