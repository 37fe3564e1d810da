- name: Not alert is P1+
  source: Protocol 25, code 25-1
  card: 25
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 25-1 }

- name: Unknown walking is P2
  source: Protocol 25, code 25-2
  card: 25
  answers: { age: 40, trouble-walking: unknown }
  expect: { level: P2, code: 25-2 }

- name: Fever outranks a rash
  source: Protocol 25, code 25-5
  card: 25
  answers:
    age: 40
    sickness-area: [general, skin]
    general-complaint: [fever]
    skin-complaint: [rash]
  expect: { level: P2, code: 25-5 }

- name: Boils are the last P2 code
  source: Protocol 25, code 25-12
  card: 25
  answers: { age: 40, sickness-area: [skin], skin-complaint: [boils] }
  expect: { level: P2, code: 25-12 }

- name: A dislodged catheter is the first P3 code
  source: Protocol 25, code 25-13
  card: 25
  answers: { age: 40, sickness-area: [urinary], urinary-complaint: [catheter] }
  expect: { level: P3, code: 25-13 }

- name: Trouble walking lifts gout to P2
  source: Departure sick-person-codes
  card: 25
  answers: { age: 40, trouble-walking: yes, sickness-area: [pain], pain-complaint: [gout] }
  expect: { level: P2, code: 25-18 }

- name: A feverish baby is P1
  source: Departure under-one-year
  card: 25
  answers: { age: 2 months, sickness-area: [general], general-complaint: [fever] }
  expect: { level: P1, code: 25-5 }

- name: Trouble breathing goes to card 7
  source: Protocol 25, question 1
  card: 25
  answers: { age: 40, hard-to-breathe: yes }
  expect: { level: P2, code: 7-6, card: 7 }

- name: Chest pain goes to card 10
  source: Protocol 25, question 2
  card: 25
  answers: { age: 40, chest-pain: yes }
  expect: { level: P2, code: 10-6, card: 10 }

- name: Vomited blood goes to card 6
  source: Protocol 25, question 3
  card: 25
  answers: { age: 40, any-blood: yes, blood-from: vomit }
  expect: { level: P1, code: 6-4, card: 6 }
