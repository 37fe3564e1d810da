- name: A seizure of five minutes is D
  source: 4, D1; departure five-minute-seizure
  card: 4
  answers: { age: 30, seizure-length: long }
  expect: { level: D, code: 4-D1 }

- name: Repeated seizures without waking are D
  source: 4, D1
  card: 4
  answers: { age: 30, seizure-repeats: unbroken }
  expect: { level: D, code: 4-D1 }

- name: A seizure with bleeding is D, and gets pressure
  source: 4, D2
  card: 4
  answers: { age: 30, injured: yes, bleeding: yes, bleeding-controlled: no }
  expect: { level: D, code: 4-D2, steps: [bleeding.press] }

- name: A pregnant woman is D, and lies on her left
  source: 4, D3
  card: 4
  answers: { age: 25, sex: female, pregnant: yes }
  expect: { level: D, code: 4-D3, instructions: [left-side] }

- name: A febrile seizure is D, with no compress or medicine
  source: 4, D4; departure fever-care
  card: 4
  answers: { age: 2, feverish: yes }
  expect: { level: D, code: 4-D4, instructions: [fever-care, nothing-by-mouth] }

- name: A seizure that is still going on is D
  source: Departure five-minute-seizure
  card: 4
  answers: { age: 30, still-seizing: yes }
  expect:
    level: D
    code: 4-DX4
    instructions: [4.clear-space, hands-off, 4.left-side-when-it-stops]

- name: Gasping after the seizure starts CPR
  source: Departure arrest-from-anywhere
  card: 4
  answers:
    {
      age: 50,
      still-seizing: yes,
      seizure-stopped: yes,
      responds-after-seizure: no,
      breathing-after-seizure: no
    }
  expect: { level: E, code: E1-E1, beat: continuous }

- name: Not waking after a seizure is D
  source: Departure five-minute-seizure
  card: 4
  answers: { age: 30, awake: no }
  expect: { level: D, code: 4-DX1, steps: [airway-medical.side] }

- name: A short seizure that is over is B
  source: 4, A and B; departure two-levels-in-a-row
  card: 4
  answers: { age: 30 }
  expect: { level: B, code: 4-B1 }

- name: A pregnant woman who has not woken is rolled onto her left side
  source: 4, D3
  card: 4
  answers: { age: 25, sex: female, awake: no, pregnant: yes }
  expect: { level: D, code: 4-D3, steps: [airway-medical.side], says: [her left side] }
