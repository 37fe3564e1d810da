- name: A drooping face alone is Red
  source: M16, Red 4
  card: M16
  answers: { age: 70, face-droop: yes, last-seen-well: 30 min }
  expect:
    level: Red
    code: M16-R4
    asked: [last-seen-well]
    instructions: [nothing-by-mouth, no-effort]
    notInstructions: [neck-straight]

- name: One weak arm is Red however long ago it began
  source: M16, Red 4; departure stroke-last-seen-well
  card: M16
  answers: { age: 70, one-sided-weakness: yes, last-seen-well: 2 days }
  expect: { level: Red, code: M16-R4 }

- name: Slurred speech alone is Red
  source: M16, Red 4
  card: M16
  answers: { age: 70, speech-changed: yes, earlier-stroke: yes }
  expect: { level: Red, code: M16-R4 }

- name: An unknown sign is Red
  source: Departure unknown-is-not-no
  card: M16
  answers: { age: 70, face-droop: unknown, earlier-stroke: yes }
  expect: { level: Red, code: M16-R4 }

- name: An old stroke with nothing new is Yellow
  source: M16, Yellow 1
  card: M16
  answers: { age: 70, earlier-stroke: yes }
  expect: { level: Yellow, code: M16-Y1 }

- name: A headache is Red
  source: Departure stroke-other-findings
  card: M16
  answers: { age: 70, headache: yes, earlier-stroke: yes }
  expect: { level: Red, code: M16-RX1 }

- name: Changed behaviour is Red
  source: Departure stroke-other-findings
  card: M16
  answers: { age: 70, acting-normally: no, earlier-stroke: yes }
  expect: { level: Red, code: M16-RX2 }

- name: A suspected first stroke is Red without the three signs
  source: Departure stroke-other-findings
  card: M16
  answers: { age: 70 }
  expect: { level: Red, code: M16-RX3 }

- name: Pillows are removed when breathing is hard
  source: M16, Red 2 and instruction 1
  card: M16
  answers: { age: 70, breathing: abnormal }
  expect: { level: Red, code: M16-R2, instructions: [neck-straight] }

- name: Chest pain with no stroke sign goes to the chest pain card
  source: M16, question 7
  card: M16
  answers: { age: 70, earlier-stroke: yes, chest-pain: yes }
  expect: { level: Red, card: M5 }

- name: Chest pain with a stroke sign keeps the stroke care
  source: Departure stroke-with-chest-pain
  card: M16
  answers: { age: 70, face-droop: yes, chest-pain: yes }
  expect:
    level: Red
    code: M16-R4
    card: M16
    instructions: [nothing-by-mouth]
    notAsked: [nitro]

- name: Chest pain that is not ruled out is Red from 35
  source: Departure offered-cards-keep-their-red
  card: M16
  answers: { age: 70, earlier-stroke: yes, chest-pain: unknown }
  expect: { level: Red, code: M16-RX4 }
