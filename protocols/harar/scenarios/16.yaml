- name: Every snake bite is D, with no tourniquet
  source: 16, D1; departure snake-bite-care
  card: 16
  answers: { age: 30 }
  expect:
    level: D
    code: 16-D1
    instructions: [snake-still, snake-leave-wound, 16.carry]
    says: [no tight band]

- name: A confused patient is not put in the shock position
  source: 16, D2; departure snake-bite-care
  card: 16
  answers: { age: 30, oriented: no }
  expect: { level: D, code: 16-D2, instructions: [16.on-side], neverSays: [legs raised] }
