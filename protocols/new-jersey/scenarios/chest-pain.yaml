- name: Under 35 with no critical signs is BLS
  source: Chest pain, BLS 1
  card: chest-pain
  answers: { age: 34, chest-pain: yes }
  expect: { level: BLS, code: CP-B1 }

- name: Exactly 35 with nothing else is ALS
  source: Chest pain; departure chest-pain-from-35
  card: chest-pain
  answers: { age: 35, chest-pain: yes }
  expect: { level: ALS, code: CP-AX1 }

- name: An unknown age is ALS
  source: Chest pain; departure chest-pain-from-35
  card: chest-pain
  answers: { age: unknown, chest-pain: yes }
  expect: { level: ALS, code: CP-AX1 }

- name: Heart history at 25 is ALS
  source: Chest pain; departure chest-pain-from-35
  card: chest-pain
  answers: { age: 25, chest-pain: yes, heart-history: yes }
  expect: { level: ALS, code: CP-AX2 }

- name: Shortness of breath is ALS
  source: Chest pain, ALS 3a
  card: chest-pain
  answers: { age: 25, chest-pain: yes, breathing: abnormal }
  expect: { level: ALS, code: CP-A3a }

- name: Nausea at 62 is ALS on two counts
  source: Chest pain, ALS 3b
  card: chest-pain
  answers: { age: 62, chest-pain: yes, nausea: yes }
  expect: { level: ALS, code: CP-A3b, matches: [CP-A1] }

- name: Heavy sweating is ALS
  source: Chest pain, ALS 3c
  card: chest-pain
  answers: { age: 25, chest-pain: yes, sweating: yes }
  expect: { level: ALS, code: CP-A3c }

- name: A racing heart is ALS
  source: Chest pain, ALS 3d
  card: chest-pain
  answers: { age: 25, chest-pain: yes, racing-heart: yes }
  expect: { level: ALS, code: CP-A3d }

- name: Dizziness is ALS
  source: Chest pain, ALS 3e
  card: chest-pain
  answers: { age: 25, chest-pain: yes, dizzy: yes }
  expect: { level: ALS, code: CP-A3e }

- name: Cocaine is ALS
  source: Chest pain, ALS 3f
  card: chest-pain
  answers: { age: 25, chest-pain: yes, drugs: yes, cocaine: yes }
  expect: { level: ALS, code: CP-A3f }

- name: An alert adult chews 325 mg of aspirin
  source: Chest pain
  card: chest-pain
  answers: { age: 60, chest-pain: yes }
  expect:
    level: ALS
    says: [chew one 325 mg tablet, four of 81 mg]
    notInstructions: [chest-pain.withhold-aspirin]

- name: Rectal bleeding rules out aspirin
  source: Chest pain
  card: chest-pain
  answers: { age: 60, chest-pain: yes, mouth-or-rectal-bleeding: yes }
  expect:
    level: ALS
    instructions: [chest-pain.withhold-aspirin]
    notInstructions: [chest-pain.take-aspirin]

- name: An allergy rules out aspirin
  source: Chest pain; departure aspirin-checks
  card: chest-pain
  answers: { age: 60, chest-pain: yes, aspirin-barred: yes }
  expect: { level: ALS, notInstructions: [chest-pain.take-aspirin] }

- name: An unknown answer rules out aspirin
  source: Chest pain; departure aspirin-checks
  card: chest-pain
  answers: { age: 60, chest-pain: yes, aspirin-barred: unknown }
  expect:
    level: ALS
    instructions: [chest-pain.withhold-aspirin]
    notInstructions: [chest-pain.take-aspirin]

- name: Signs of a stroke rule out aspirin
  source: Chest pain; departure aspirin-checks
  card: chest-pain
  answers: { age: 60, chest-pain: yes, aspirin-cautions: [stroke] }
  expect: { level: ALS, notInstructions: [chest-pain.take-aspirin] }

- name: A stroke sign found on another card rules out aspirin
  source: Chest pain; departure aspirin-checks
  card: stroke
  answers: { age: 60, face-droop: yes, chest-pain: yes }
  then: [{ card: chest-pain }]
  expect:
    level: ALS
    card: chest-pain
    notAsked: [aspirin-barred]
    notInstructions: [chest-pain.take-aspirin]

- name: There is no aspirin at 17
  source: Chest pain; departure aspirin-checks
  card: chest-pain
  answers: { age: 17, chest-pain: yes }
  expect: { level: BLS, notAsked: [aspirin-barred], notInstructions: [chest-pain.take-aspirin] }

- name: A drowsy patient is ALS, and gets neither drug
  source: Chest pain, ALS 2; departure aspirin-checks
  card: chest-pain
  answers: { age: 60, chest-pain: yes, alert: no, heart-history: yes, nitro: ready }
  expect:
    level: ALS
    code: CP-A2
    notInstructions: [chest-pain.take-aspirin, chest-pain.take-nitro]

- name: A heart patient sits and takes his own nitroglycerin
  source: Chest pain
  card: chest-pain
  answers: { age: 70, chest-pain: yes, heart-history: yes, nitro: ready }
  expect:
    level: ALS
    instructions: [chest-pain.take-nitro]
    notInstructions: [chest-pain.withhold-nitro]

- name: Nitroglycerin is withheld after an erection medicine
  source: Chest pain; departure nitroglycerin-checks
  card: chest-pain
  answers: { age: 70, chest-pain: yes, heart-history: yes, nitro: ready, erection-drug: yes }
  expect:
    level: ALS
    instructions: [chest-pain.withhold-nitro]
    notInstructions: [chest-pain.take-nitro]

- name: Nitroglycerin is withheld from a faint patient
  source: Chest pain; departure nitroglycerin-checks
  card: chest-pain
  answers: { age: 70, chest-pain: yes, dizzy: yes, heart-history: yes, nitro: ready }
  expect: { level: ALS, notInstructions: [chest-pain.take-nitro] }

- name: A patient with a heart pump who collapses gets compressions
  source: Chest pain; departure heart-pumps
  card: chest-pain
  answers: { age: 70, chest-pain: yes, heart-history: yes, heart-device: pump }
  then: [not-breathing, ready, placed, started]
  expect: { level: ALS, code: ARREST, milestones: [compressions-started], beat: continuous }
