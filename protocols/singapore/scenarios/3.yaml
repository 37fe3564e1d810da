- name: Not alert is P1+
  source: Protocol 3, code 3-1
  card: 3
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 3-1 }

- name: A cup of blood opens bleeding control
  source: Protocol 3, code 3-2
  card: 3
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 3-2, steps: [bleeding.press] }

- name: An unknown amount is P1+
  source: Departure amount-of-blood
  card: 3
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: unknown }
  expect: { level: P1+, code: 3-2 }

- name: The level holds once pressure works
  source: Protocol 3, code 3-3
  card: 3
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: less }
  then: [pressing, held, holding]
  expect: { level: P1, code: 3-3, instructions: [keep-pressing] }

- name: A central bite by a large animal is P2
  source: Protocol 3, code 3-4
  card: 3
  answers: { age: 40, animal: large, injury-site: central }
  expect: { level: P2, code: 3-4, instructions: [3.keep-from-animal], notify: [animal-control] }

- name: An unknown site counts as central
  source: Departure central-or-peripheral
  card: 3
  answers: { age: 40, injury-site: unknown }
  expect: { level: P2, code: 3-4 }

- name: Not knowing of any blood counts as none
  source: Protocol 3, code 3-5
  card: 3
  answers: { age: 40, bleeding: unknown }
  expect: { level: P3, code: 3-5, notAsked: [blood-lost] }

- name: A snake goes to card 2
  source: Protocol 3, question 1
  card: 3
  answers: { age: 40, animal: small, reaction-cause: snake }
  expect: { level: P2, code: 2-6, card: 2 }
