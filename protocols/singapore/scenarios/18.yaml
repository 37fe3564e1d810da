- name: Nine metres is P1+
  source: Protocol 18, code 18-1
  card: 18
  answers: { age: 40, fall-height: extreme }
  expect: { level: P1+, code: 18-1 }

- name: Not alert is P1+
  source: Protocol 18, code 18-2
  card: 18
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 18-2 }

- name: Trouble breathing is P1+
  source: Protocol 18, code 18-3
  card: 18
  answers: { age: 40, hard-to-breathe: yes }
  expect: { level: P1+, code: 18-3 }

- name: Two metres is P1+
  source: Protocol 18, code 18-4
  card: 18
  answers: { age: 40, fall-height: high }
  expect: { level: P1+, code: 18-4 }

- name: Bleeding that goes on is P1
  source: Protocol 18, code 18-5
  card: 18
  answers: { age: 40, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 18-5 }

- name: A cup of blood is P1+
  source: Departure amount-of-blood
  card: 18
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 18-X1 }

- name: An unknown height is P1
  source: Departure fall-gaps
  card: 18
  answers: { age: 40, fall-height: unknown }
  expect: { level: P1, code: 18-X2 }

- name: Trouble walking is P2
  source: Protocol 18, code 18-6
  card: 18
  answers: { age: 40, trouble-walking: yes }
  expect: { level: P2, code: 18-6 }

- name: A central injury is P2
  source: Protocol 18, code 18-7
  card: 18
  answers: { age: 40, injury-site: central }
  expect: { level: P2, code: 18-7 }

- name: A hurt wrist is P3
  source: Protocol 18, code 18-8
  card: 18
  answers: { age: 40, injury-site: peripheral }
  expect: { level: P3, code: 18-8 }

- name: Any unknown rules out public assist
  source: Protocol 18, rule 3
  card: 18
  answers: { age: 40, injury-site: none, trouble-walking: unknown }
  expect: { level: P3, code: 18-8 }

- name: An unhurt patient on the floor is P4
  source: Protocol 18, code 18-9
  card: 18
  answers: { age: 80, injury-site: none }
  expect: { level: P4, code: 18-9 }

- name: A faint goes to card 29
  source: Protocol 18, question 1
  card: 18
  answers: { age: 40, fall-cause: fainted }
  expect: { level: P2, code: 29-10, card: 29 }

- name: A shock goes to card 16
  source: Protocol 18, question 1
  card: 18
  answers: { age: 40, fall-cause: electric }
  expect: { level: P2, code: 16-9, card: 16 }

- name: A long fall is P1+ before pressure on a small bleed is coached
  source: Protocol 18, questions 2 and 5
  card: 18
  answers: { age: 30, fall-height: extreme, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1+, code: 18-1, steps: [bleeding.press] }

- name: Airway care is not repeated when a faint goes on to card 29
  source: Protocol 18, question 1; departure airway-care
  card: 18
  answers: { age: 80, awake: no, fall-cause: fainted }
  then: [done, watching]
  expect: { level: P1+, code: 29-2, steps: [airway-injury.still], asked: [several-faints] }
