- name: Pain for 30 minutes is D, with aspirin and his own nitroglycerin
  source: 1, D1
  card: 1
  answers: { age: 60, chest-pain-length: long, nitro: ready }
  expect: { level: D, code: 1-D1, instructions: [1.take-aspirin, 1.take-nitro, sit-comfortably] }

- name: Chest pain with breathlessness is D
  source: 1, D2
  card: 1
  answers: { age: 60, short-of-breath: yes }
  expect: { level: D, code: 1-D2, instructions: [1.take-aspirin], notInstructions: [1.take-nitro] }

- name: Short pain that eases, with nothing else, is C and gets no aspirin
  source: 1, C1
  card: 1
  answers: { age: 60, nitro: ready }
  expect:
    level: C
    code: 1-C1
    instructions: [1.take-nitro, loosen-clothes]
    notInstructions: [1.take-aspirin]

- name: Short pain with sweating is D
  source: Departure chest-pain-gaps
  card: 1
  answers: { age: 60, sweating: yes }
  expect: { level: D, code: 1-DX4 }

- name: A dizzy patient is D, and gets no nitroglycerin
  source: Departures chest-pain-gaps and nitroglycerin-checks
  card: 1
  answers: { age: 60, dizzy: yes, nitro: ready }
  expect:
    level: D
    code: 1-DX5
    instructions: [1.withhold-nitro]
    notInstructions: [1.take-nitro]

- name: Short pain that does not ease is D
  source: Departure chest-pain-gaps
  card: 1
  answers: { age: 60, eases-at-rest: no }
  expect: { level: D, code: 1-DX6 }

- name: Pain of unknown length is D
  source: Departure unknown-is-not-no
  card: 1
  answers: { age: 60, chest-pain-length: unknown }
  expect: { level: D, code: 1-D1 }

- name: A heart problem without pain is D, with no medicine
  source: Departure chest-pain-gaps
  card: 1
  answers: { age: 60, chest-pain-length: none, sweating: yes }
  expect: { level: D, matches: [1-DX7], notAsked: [aspirin-barred, nitro] }

- name: An unknown allergy withholds aspirin
  source: Departure aspirin-checks
  card: 1
  answers: { age: 60, chest-pain-length: long, aspirin-barred: unknown }
  expect:
    level: D
    code: 1-D1
    instructions: [1.withhold-aspirin]
    notInstructions: [1.take-aspirin]

- name: A stroke sign withholds aspirin
  source: Departure aspirin-checks
  card: 1
  answers: { age: 60, chest-pain-length: long, aspirin-risks: [stroke] }
  expect: { level: D, code: 1-D1, notInstructions: [1.take-aspirin] }

- name: A patient of 17 gets no aspirin
  source: Departure aspirin-checks
  card: 1
  answers: { age: 17, chest-pain-length: long }
  expect: { level: D, code: 1-D1, notInstructions: [1.take-aspirin] }

- name: A drowsy patient gets neither medicine
  source: Departures aspirin-checks and nitroglycerin-checks
  card: 1
  answers: { age: 60, alert: no, chest-pain-length: long, nitro: ready }
  expect: { level: D, code: 1-D1, notInstructions: [1.take-aspirin, 1.take-nitro] }

- name: An erection medicine withholds nitroglycerin
  source: Departure nitroglycerin-checks
  card: 1
  answers: { age: 60, nitro: ready, erection-drug: yes }
  expect: { level: C, code: 1-C1, notInstructions: [1.take-nitro] }
