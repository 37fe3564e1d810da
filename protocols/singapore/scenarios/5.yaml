- name: Not alert is P1+
  source: Protocol 5, code 5-1
  card: 5
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 5-1 }

- name: Fainting is P1+
  source: Protocol 5, code 5-2
  card: 5
  answers: { age: 40, fainted: yes }
  expect: { level: P1+, code: 5-2 }

- name: Old pain with no injury is P2
  source: Departure old-back-pain
  card: 5
  answers: { age: 40, back-pain-began: older }
  expect: { level: P2, code: 5-3 }

- name: Pain from an old injury is P3
  source: Protocol 5, code 5-4
  card: 5
  answers: { age: 40, back-pain-began: older, back-pain-cause: injury }
  expect: { level: P3, code: 5-4 }

- name: A recent fall goes to card 18
  source: Protocol 5, question 2
  card: 5
  answers: { age: 40, back-pain-cause: fall, injury-site: central }
  expect: { level: P2, code: 18-7, card: 18 }

- name: A recent injury goes to card 28
  source: Protocol 5, question 2
  card: 5
  answers: { age: 40, back-pain-cause: injury, injury-site: central }
  expect: { level: P1+, code: 28-3, card: 28 }

- name: Chest pain goes to card 10
  source: Protocol 5, question 3
  card: 5
  answers: { age: 40, chest-pain: yes }
  expect: { level: P2, code: 10-6, card: 10 }
