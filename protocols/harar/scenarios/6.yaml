- name: An asthmatic with only single words is D, and uses her inhaler
  source: 6, D1; departure own-inhaler
  card: 6
  answers: { age: 25, sex: female, breathing: abnormal, speaks-in: words, asthma: yes }
  expect: { level: D, code: 6-D1, instructions: [6.use-reliever, 6.sit-up] }

- name: Chest pain is D, and adds the chest pain card
  source: 6, D2
  card: 6
  answers: { age: 60, breathing: abnormal, chest-pain: yes }
  expect: { level: D, code: 6-D2, asked: [chest-pain-length], instructions: [1.take-aspirin] }

- name: Single words are D without asthma too
  source: Departure breathing-gaps
  card: 6
  answers: { age: 60, breathing: abnormal, speaks-in: words }
  expect: { level: D, code: 6-DX4, notInstructions: [6.use-reliever] }

- name: A baby is D
  source: Departure breathing-gaps
  card: 6
  answers: { age: 6 months, breathing: abnormal }
  expect: { level: D, code: 6-DX5, notAsked: [speaks-in] }

- name: Speaking in phrases is C
  source: 6, C
  card: 6
  answers: { age: 60, breathing: abnormal, speaks-in: phrases }
  expect: { level: C, code: 6-C1, instructions: [6.sit-up, 6.fresh-air] }

- name: Speaking in sentences is C
  source: Departure breathing-gaps
  card: 6
  answers: { age: 60 }
  expect: { level: C, code: 6-CX1 }

- name: A breathless patient with chest pain gets aspirin, and is not asked again about breath
  source: 6, D2; 1, D2
  card: 6
  answers: { age: 60, chest-pain: yes }
  expect:
    level: D
    code: 6-D2
    matches: [1-D2]
    notAsked: [short-of-breath]
    instructions: [1.take-aspirin]
