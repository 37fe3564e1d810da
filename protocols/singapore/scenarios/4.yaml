- name: Not alert is P1+
  source: Protocol 4, code 4-1
  card: 4
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 4-1 }

- name: Trouble breathing is P1+
  source: Protocol 4, code 4-2
  card: 4
  answers: { age: 40, hard-to-breathe: yes }
  expect: { level: P1+, code: 4-2 }

- name: A cup of blood is P1+
  source: Protocol 4, code 4-3
  card: 4
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 4-3 }

- name: Less than a cup is P1
  source: Protocol 4, code 4-4
  card: 4
  answers: { age: 40, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 4-4 }

- name: A central injury is P2
  source: Protocol 4, code 4-5
  card: 4
  answers: { age: 40, injury-site: central, assault-weapon: other }
  expect: { level: P2, code: 4-5, instructions: [stay-safe] }

- name: After a rape, the evidence is kept
  source: Protocol 4, code 4-6
  card: 4
  answers: { age: 40, sex: female, sexual-assault: yes }
  expect: { level: P3, code: 4-6, instructions: [4.keep-evidence] }

- name: A stab to the trunk goes to card 26
  source: Departure central-or-peripheral
  card: 4
  answers: { age: 40, assault-weapon: piercing, injury-site: central }
  expect: { level: P1+, code: 26-3, card: 26 }

- name: A serious blow to the head adds card 28
  source: Departure central-or-peripheral
  card: 4
  answers: { age: 40, serious-injury: yes, injury-site: central }
  expect: { level: P1+, code: 28-3 }

- name: Trouble breathing is P1+ before pressure on a small bleed is coached
  source: Protocol 4, questions 3 and 4
  card: 4
  answers: { age: 30, hard-to-breathe: yes, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1+, code: 4-2, steps: [bleeding.press] }
