- name: A crushed chest is ALS
  source: Industrial accidents, ALS 2
  card: industrial-accident
  answers: { age: 40, injured-parts: [trunk], crushed: central }
  expect: { level: ALS, code: IA-A2 }

- name: A trapped worker is ALS, with a rescue unit
  source: Industrial accidents, ALS 3
  card: industrial-accident
  answers: { age: 40, trapped: yes }
  expect: { level: ALS, code: IA-A3, notify: [rescue] }

- name: A trapped finger is BLS
  source: Industrial accidents, BLS 2
  card: industrial-accident
  answers: { age: 40, trapped: yes, trapped-by-digits: yes }
  expect: { level: BLS, code: IA-B2 }

- name: A severed hand is ALS
  source: Industrial accidents, ALS 4
  card: industrial-accident
  answers: { age: 40, injured-parts: [hand-foot], amputation: more }
  expect: { level: ALS, code: IA-A4, instructions: [save-severed-part] }

- name: A severed finger is BLS
  source: Industrial accidents, BLS 2
  card: industrial-accident
  answers: { age: 40, injured-parts: [hand-foot], amputation: digit }
  expect: { level: BLS, code: IA-B2 }

- name: Paralysis is ALS
  source: Industrial accidents, ALS 5
  card: industrial-accident
  answers: { age: 40, moves-digits: no }
  expect: { level: ALS, code: IA-A5 }

- name: Several fractures are ALS
  source: Industrial accidents, ALS 7
  card: industrial-accident
  answers: { age: 40, injured-parts: [lower-limb], fractures: several }
  expect: { level: ALS, code: IA-A7 }

- name: A broken thigh is ALS
  source: Industrial accidents, ALS 8
  card: industrial-accident
  answers: { age: 40, injured-parts: [thigh], fractures: thigh }
  expect: { level: ALS, code: IA-A8 }

- name: Knocked out but now alert is BLS
  source: Industrial accidents, BLS 1
  card: industrial-accident
  answers: { age: 40, was-unconscious: yes }
  expect: { level: BLS, code: IA-B1 }

- name: No complaints is BLS
  source: Industrial accidents, BLS 7
  card: industrial-accident
  answers: { age: 40 }
  expect: { level: BLS, code: IA-B7, instructions: [machines-off, industrial-accident.meet-crew] }

- name: Nobody follows a bleeding worker into a tank
  source: Industrial accidents; departure uncovered-cases
  card: industrial-accident
  answers: { age: 40, confined-space: yes, bleeding: yes }
  expect:
    level: ALS
    code: IA-AX5
    instructions: [do-not-enter]
    notInstructions: [press-if-bleeding, blanket-and-calm]

- name: A shock gets the electrocution card's warnings
  source: Industrial accidents
  card: industrial-accident
  answers: { age: 40, shock-or-burn: [electric], live-contact: yes, power-off: no }
  expect:
    level: ALS
    code: EL-A2
    instructions: [do-not-touch-live]
    notInstructions: [blanket-and-calm]

- name: A burn gets the burns card's questions
  source: Industrial accidents
  card: industrial-accident
  answers: { age: 40, shock-or-burn: [burn], burn-size: large }
  expect: { level: ALS, code: BU-A4 }
