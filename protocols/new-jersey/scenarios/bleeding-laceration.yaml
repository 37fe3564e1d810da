- name: A small cut that pressure holds is BLS
  source: Bleeding, BLS 1
  card: bleeding-laceration
  answers: { age: 40 }
  expect: { level: BLS, code: BL-B1, instructions: [press-if-bleeding] }

- name: Spurting blood is ALS
  source: Bleeding, ALS 2
  card: bleeding-laceration
  answers: { age: 40, blood-spurting: yes }
  then: [leave]
  expect: { level: ALS, code: BL-A2, steps: [bleeding.press] }

- name: Bleeding with haemophilia is ALS
  source: Bleeding, ALS 3
  card: bleeding-laceration
  answers: { age: 40, haemophilia: yes }
  expect: { level: ALS, code: BL-A3 }

- name: Heavy rectal bleeding is ALS
  source: Bleeding, ALS 4
  card: bleeding-laceration
  answers: { age: 40, blood-from: rectum, heavy-blood-loss: yes }
  expect: { level: ALS, code: BL-A4 }

- name: Vomiting blood is ALS
  source: Bleeding, ALS 5
  card: bleeding-laceration
  answers: { age: 40, blood-from: vomit }
  expect: { level: ALS, code: BL-A5 }

- name: Bleeding from the mouth with trouble breathing is ALS
  source: Bleeding, ALS 6
  card: bleeding-laceration
  answers: { age: 40, blood-from: mouth, breathing: abnormal }
  expect: { level: ALS, code: BL-A6 }

- name: Heavy bleeding from the groin is ALS
  source: Bleeding, ALS 7
  card: bleeding-laceration
  answers: { age: 40, blood-from: junction, heavy-blood-loss: yes }
  expect: { level: ALS, code: BL-A7 }

- name: Vaginal bleeding from 20 weeks is ALS, and the pregnancy questions are asked
  source: Bleeding, ALS 8a
  card: bleeding-laceration
  answers: { age: 30, sex: female, blood-from: vagina, pregnant: yes, weeks-pregnant: middle }
  expect:
    level: ALS
    code: BL-A8a
    asked: [baby-showing]
    instructions: [left-side]
    notInstructions: [lie-down]

- name: Vaginal bleeding with low pain is ALS
  source: Bleeding, ALS 8b; departure vaginal-bleeding
  card: bleeding-laceration
  answers: { age: 30, sex: female, blood-from: vagina, pain-low-in-belly: yes }
  expect: { level: ALS, code: BL-A8b }

- name: Light bleeding before 20 weeks is BLS
  source: Bleeding
  card: bleeding-laceration
  answers: { age: 30, sex: female, blood-from: vagina, pregnant: yes, weeks-pregnant: early }
  expect: { level: BLS }

- name: Bleeding that pressure does not stop is ALS
  source: Bleeding; departure tourniquets
  card: bleeding-laceration
  answers: { age: 40, bleeding-controlled: no }
  then: [leave]
  expect: { level: ALS, code: BL-AX3 }

- name: A nosebleed sits forward and does not lie down
  source: Bleeding, BLS 1; departure position-of-the-injured
  card: bleeding-laceration
  answers: { age: 40, blood-from: nose }
  expect: { level: BLS, code: BL-B1, instructions: [pinch-nose], notInstructions: [lie-down] }

- name: A tooth goes in milk
  source: Bleeding, BLS 1; departure teeth-and-severed-parts
  card: bleeding-laceration
  answers: { age: 40, blood-from: mouth, tooth-out: yes }
  expect: { level: BLS, code: BL-B1, says: [milk] }

- name: Light bleeding under 20 weeks is BLS, with no question about whether it has stopped
  source: Bleeding, question 2; Pregnancy, BLS 2
  card: bleeding-laceration
  answers: { age: 28, sex: female, blood-from: vagina, pregnant: yes, weeks-pregnant: early }
  expect: { level: BLS, notAsked: [still-flowing] }

- name: Heavy bleeding under 20 weeks is ALS
  source: Bleeding; departure uncovered-cases
  card: bleeding-laceration
  answers:
    {
      age: 28,
      sex: female,
      blood-from: vagina,
      heavy-blood-loss: yes,
      pregnant: yes,
      weeks-pregnant: early
    }
  expect: { level: ALS, matches: [BL-AX4] }
