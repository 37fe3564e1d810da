- name: Not alert is P1+
  source: Protocol 17, code 17-1
  card: 17
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 17-1 }

- name: A pierced eye is left alone
  source: Protocol 17, code 17-2
  card: 17
  answers: { age: 40, eye-cause: pierced }
  expect:
    level: P1
    code: 17-2
    instructions: [leave-eye-alone, leave-it-in-the-eye]
    notInstructions: [17.flush-eye]

- name: An unknown cause may be severe
  source: Departure unknown-answers
  card: 17
  answers: { age: 40, eye-cause: unknown }
  expect: { level: P1, code: 17-2 }

- name: A chemical is rinsed out
  source: Protocol 17, code 17-3
  card: 17
  answers: { age: 40, eye-cause: chemical }
  expect: { level: P1, code: 17-3, instructions: [17.flush-eye] }

- name: Welding flash is P2
  source: Protocol 17, code 17-4
  card: 17
  answers: { age: 40, eye-cause: welding }
  expect: { level: P2, code: 17-4 }

- name: A contact lens is P3
  source: Protocol 17, code 17-5
  card: 17
  answers: { age: 40, eye-cause: lens }
  expect: { level: P3, code: 17-5 }

- name: A caller who is somewhere else is still told to have a chemical rinsed out
  source: Protocol 17, chemical closure
  card: 17
  answers: { age: 30, caller-party: third, awake: unknown, breathing: unknown, eye-cause: chemical }
  expect: { level: P1+, instructions: [17.flush-eye, 17.keep-flushing], matches: [17-3] }
