- name: A man with stomach ache and nothing else is Yellow
  source: M1, Yellow 3
  card: M1
  answers: { age: 40 }
  expect:
    level: Yellow
    code: M1-Y3
    instructions: [nothing-by-mouth, call-back-if-changed]
    notAsked: [pregnant, vaginal-bleeding]

- name: Pain with ordinary vomiting is Yellow
  source: M1, Yellow 1
  card: M1
  answers: { age: 40, vomited: yes }
  expect: { level: Yellow, code: M1-Y1 }

- name: Flank pain is Yellow
  source: M1, Yellow 2
  card: M1
  answers: { age: 40, flank-pain: yes }
  expect: { level: Yellow, code: M1-Y2 }

- name: Pain whose cause nobody knows is Yellow
  source: M1, Yellow 4
  card: M1
  answers: { age: 40, injured: unknown }
  expect: { level: Yellow, code: M1-Y4 }

- name: Vomiting blood is Red
  source: M1, Red 4
  card: M1
  answers: { age: 40, vomited: yes, vomit-blood: yes }
  expect: { level: Red, code: M1-R4 }

- name: Black stools are Red
  source: M1, Red 5
  card: M1
  answers: { age: 40, stool: black }
  expect: { level: Red, code: M1-R5 }

- name: Bloody stools are Red
  source: Departure bleeding-from-the-gut
  card: M1
  answers: { age: 40, stool: bloody }
  expect: { level: Red, code: M1-R5 }

- name: Low pain in a girl of 11 is Yellow
  source: M1, Red 6 starts at 12
  card: M1
  answers: { age: 11, sex: female, belly-pain-place: lower }
  expect: { level: Yellow, code: M1-Y3, notAsked: [pregnant] }

- name: Low pain in a girl of 12 is Red
  source: M1, Red 6
  card: M1
  answers: { age: 12, sex: female, belly-pain-place: lower }
  expect: { level: Red, code: M1-R6, asked: [pregnant] }

- name: Low pain in a woman of 50 is Red
  source: M1, Red 6
  card: M1
  answers: { age: 50, sex: female, belly-pain-place: lower }
  expect: { level: Red, code: M1-R6 }

- name: Low pain in a woman of 51 is Yellow
  source: M1, Red 6 ends at 50
  card: M1
  answers: { age: 51, sex: female, belly-pain-place: lower }
  expect: { level: Yellow, code: M1-Y3 }

- name: A young woman who cannot place the pain is Red
  source: Departure unknown-is-not-no
  card: M1
  answers: { age: 25, sex: female, belly-pain-place: unknown }
  expect: { level: Red, code: M1-R6 }

- name: A heart patient with abdominal pain is Red
  source: M1, Red 7
  card: M1
  answers: { age: 60, heart-history: yes }
  expect: { level: Red, code: M1-R7 }

- name: Fainting at exactly 50 is Red
  source: M1, Red 8; departure faint-from-fifty
  card: M1
  answers: { age: 50, fainted: yes }
  expect: { level: Red, code: M1-R8 }

- name: Fainting at 49 is Yellow
  source: M1, Red 8
  card: M1
  answers: { age: 49, fainted: yes }
  expect: { level: Yellow, code: M1-Y3 }

- name: Going faint on sitting up is Red at any age
  source: M1, Red 9
  card: M1
  answers: { age: 25, faint-sitting-up: yes }
  expect: { level: Red, code: M1-R9 }

- name: Chest pain as well is Red at 35
  source: Departure offered-cards-keep-their-red
  card: M1
  answers: { age: 35, chest-pain: yes }
  expect: { level: Red, code: M1-RX1 }

- name: Pain and bleeding in pregnancy are Red
  source: Departure abdominal-pain-in-pregnancy
  card: M1
  answers: { age: 30, sex: female, pregnant: yes, vaginal-bleeding: yes }
  expect: { level: Red, code: M1-RX2 }

- name: Pain after an injury is Red
  source: Departure pain-after-injury
  card: M1
  answers: { age: 30, injured: yes }
  expect: { level: Red, code: M1-RX3 }

- name: A baby is not expected to describe the pain or sit up
  source: Departure questions-that-cannot-apply
  card: M1
  answers: { age: 4 months, sex: female }
  expect:
    {
      level: Yellow,
      asked: [stool, fainted],
      notAsked: [chest-pain, belly-pain-place, dizzy, faint-sitting-up, vaginal-bleeding]
    }
