- name: Not alert is P1+
  source: Protocol 8, code 8-1
  card: 8
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 8-1 }

- name: A few words at a time is P1+
  source: Protocol 8, code 8-2
  card: 8
  answers: { age: 40, hard-to-breathe: yes, speech: words }
  expect: { level: P1+, code: 8-2 }

- name: A burned face is P1+
  source: Protocol 8, code 8-3
  card: 8
  answers: { age: 40, face-burned: yes }
  expect: { level: P1+, code: 8-3 }

- name: Trouble breathing in sentences is P1
  source: Departure injured-and-breathless
  card: 8
  answers: { age: 40, hard-to-breathe: yes }
  expect: { level: P1, code: 8-X2 }

- name: Fifteen per cent is P2, and is cooled
  source: Protocol 8, code 8-4
  card: 8
  answers: { age: 40, burn-size: large }
  expect: { level: P2, code: 8-4, says: [20 minutes], notAsked: [speech] }

- name: An unknown area is P2
  source: Protocol 8, code 8-5
  card: 8
  answers: { age: 40, burn-size: unknown }
  expect: { level: P2, code: 8-5 }

- name: A small chemical burn is flushed
  source: Protocol 8, code 8-6
  card: 8
  answers: { age: 40, burn-cause: chemical }
  expect:
    level: P3
    code: 8-6
    instructions: [8.flush-chemical]
    notInstructions: [cool-the-burn]

- name: Sunburn is P3
  source: Protocol 8, code 8-7
  card: 8
  answers: { age: 40, burn-size: minor }
  expect: { level: P3, code: 8-7 }

- name: An electrical burn goes to card 16
  source: Protocol 8, question 2
  card: 8
  answers: { age: 40, burn-cause: electric }
  expect: { level: P2, code: 16-9, card: 16 }
