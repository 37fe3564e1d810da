- name: Plain back pain is Yellow
  source: M3, Yellow 2
  card: M3
  answers: { age: 45 }
  expect:
    level: Yellow
    code: M3-Y2
    instructions: [rest-comfortably]
    notInstructions: [stay-put]

- name: Flank pain is Yellow
  source: M3, Yellow 1
  card: M3
  answers: { age: 45, flank-pain: yes }
  expect: { level: Yellow, code: M3-Y1 }

- name: Long-standing pain is Yellow
  source: M3, Yellow 4
  card: M3
  answers: { age: 45, chronic-back-pain: yes }
  expect: { level: Yellow, code: M3-Y4 }

- name: Pain of unknown cause is Yellow, and the patient stays still
  source: M3, Yellow 3
  card: M3
  answers: { age: 45, injured: unknown }
  expect: { level: Yellow, code: M3-Y3, instructions: [stay-put] }

- name: A heart patient with back pain is Red
  source: M3, Red 4
  card: M3
  answers: { age: 45, heart-history: yes }
  expect: { level: Red, code: M3-R4 }

- name: An unknown heart history is Red
  source: Departure unknown-is-not-no
  card: M3
  answers: { age: 45, heart-history: unknown }
  expect: { level: Red, code: M3-R4 }

- name: Faintness at exactly 50 is Red
  source: M3, Red 5; departure faint-from-fifty
  card: M3
  answers: { age: 50, dizzy: yes }
  expect: { level: Red, code: M3-R5 }

- name: Fainting at 49 is Yellow
  source: M3, Red 5
  card: M3
  answers: { age: 49, fainted: yes }
  expect: { level: Yellow, code: M3-Y2 }

- name: An injured back is Red and is not moved
  source: M3, instruction 1; departure pain-after-injury
  card: M3
  answers: { age: 30, injured: yes }
  expect:
    level: Red
    code: M3-RX1
    instructions: [stay-put]
    notInstructions: [rest-comfortably]
