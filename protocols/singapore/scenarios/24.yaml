- name: Not alert is P1+
  source: Protocol 24, code 24-1
  card: 24
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 24-1 }

- name: A cup of blood is P1+
  source: Protocol 24, code 24-2
  card: 24
  answers: { age: 40, self-harm: cut, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 24-2 }

- name: Less than a cup is P1
  source: Protocol 24, code 24-3
  card: 24
  answers: { age: 40, self-harm: cut, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 24-3 }

- name: Being about to jump is P1
  source: Protocol 24, code 24-4
  card: 24
  answers: { age: 40, self-harm: jump }
  expect: { level: P1, code: 24-4 }

- name: A cut that has stopped is P2
  source: Protocol 24, code 24-5
  card: 24
  answers: { age: 40, self-harm: cut, bleeding: yes }
  expect: { level: P2, code: 24-5 }

- name: Unknown intent is P2
  source: Protocol 24, code 24-6
  card: 24
  answers: { age: 40, self-harm: unknown }
  expect: { level: P2, code: 24-6 }

- name: A scratch is P3
  source: Protocol 24, code 24-7
  card: 24
  answers: { age: 40, self-harm: cut }
  expect: { level: P3, code: 24-7 }

- name: A violent patient is not approached
  source: Protocol 24, code 24-8
  card: 24
  answers: { age: 40, violent: yes }
  expect: { level: P3, code: 24-8, instructions: [24.keep-distance], notify: [police] }

- name: An overdose goes to card 23
  source: Protocol 24, rule 1
  card: 24
  answers: { age: 40, self-harm: overdose }
  expect: { level: P3, code: 23-6, card: 23 }

- name: Carbon monoxide goes to card 21
  source: Protocol 24, rule 1
  card: 24
  answers: { age: 40, self-harm: fumes, fumes-kind: monoxide }
  expect: { level: P1, code: 21-4, card: 21 }

- name: A stab goes to card 26
  source: Protocol 24, rule 1
  card: 24
  answers: { age: 40, self-harm: stab, injury-site: central }
  expect: { level: P1+, code: 26-3, card: 26 }

- name: A hanging goes to card 9
  source: Departure suicide-by-hanging
  card: 24
  answers: { age: 40, self-harm: hanging, found-as: hanging }
  expect: { level: P1+, code: 9-3, card: 9 }

- name: Nobody asks about an attacker after a self-inflicted stab
  source: Protocol 24, rule 1
  card: 24
  answers: { age: 30, self-harm: stab, several-wounds: yes }
  expect: { level: P1+, code: 26-4, notAsked: [attackers] }
