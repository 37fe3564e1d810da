- name: A man of 62 with chest pain and nausea is Red
  source: M5, Red 4 (nausea)
  card: M5
  answers: { age: 62, sex: male, nausea: yes }
  expect:
    level: Red
    code: M5-R4b
    instructions: [sit-comfortably, no-effort, M5.loosen, gather-medicines, call-back-if-changed]
    notInstructions: [M5.take-nitro]

- name: Under 35 with no critical signs is Yellow
  source: M5, Yellow 1
  card: M5
  answers: { age: 34 }
  expect: { level: Yellow, code: M5-Y1 }

- name: Exactly 35 with nothing else is Red
  source: M5, Yellow 1 stops below 35; departure chest-pain-from-35
  card: M5
  answers: { age: 35 }
  expect: { level: Red, code: M5-RX1 }

- name: An unknown age is Red
  source: Departure chest-pain-from-35
  card: M5
  answers: { age: unknown }
  expect: { level: Red, code: M5-RX1 }

- name: A young man after cocaine is Red
  source: M5, Red 4 (cocaine)
  card: M5
  answers: { age: 24, drugs: yes, cocaine: yes }
  expect: { level: Red, code: M5-R4g }

- name: A young woman who is sweating heavily is Red
  source: M5, Red 4 (sweating)
  card: M5
  answers: { age: 28, sex: female, sweating: yes }
  expect: { level: Red, code: M5-R4d }

- name: A heart patient is helped to take his own nitroglycerin
  source: M5, Red 4 (cardiac history) and instruction 4
  card: M5
  answers: { age: 70, heart-history: yes, nitro: ready }
  expect: { level: Red, code: M5-R4c, instructions: [M5.take-nitro] }

- name: Nitroglycerin is withheld after an erection medicine
  source: Departure nitroglycerin-checks
  card: M5
  answers: { age: 70, heart-history: yes, nitro: ready, erection-drug: yes }
  expect: { level: Red, instructions: [M5.withhold-nitro], notInstructions: [M5.take-nitro] }

- name: Nitroglycerin is withheld from a faint patient
  source: M5, Red 4 (syncope); departure nitroglycerin-checks
  card: M5
  answers: { age: 70, dizzy: yes, heart-history: yes, nitro: ready }
  expect:
    level: Red
    matches: [M5-R4f]
    instructions: [M5.withhold-nitro]
    notInstructions: [M5.take-nitro]

- name: A young patient who fainted and now feels steady is Red
  source: M5, Red 4 (syncope)
  card: M5
  answers: { age: 25, fainted: yes }
  expect: { level: Red, code: M5-R4f }

- name: Nitroglycerin is withheld after a faint
  source: Departure nitroglycerin-checks
  card: M5
  answers: { age: 70, fainted: yes, heart-history: yes, nitro: ready }
  expect: { level: Red, instructions: [M5.withhold-nitro], notInstructions: [M5.take-nitro] }

- name: An unconscious patient is not asked how he feels, and gets no nitroglycerin
  source: M5, Red 1; departure questions-that-cannot-apply
  card: M5
  answers: { age: 70, awake: no, heart-history: yes, nitro: ready }
  then: [leave]
  expect:
    {
      level: Red,
      code: M5-R1,
      notAsked: [nausea, dizzy, pain-place],
      instructions: [M5.withhold-nitro],
      notInstructions: [M5.take-nitro, sit-comfortably]
    }
