- name: A caller at an attack is warned, and the police are told
  source: Departure fallback-card
  card: violence
  answers: { age: 40 }
  expect:
    level: D
    code: violence-DX5
    asked: [weapon]
    instructions: [leave-if-in-danger]
    notify: [police]
