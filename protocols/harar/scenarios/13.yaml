- name: Severe bleeding after a birth gets massage
  source: 13, D1
  card: 13
  answers: { age: 25, sex: female, heavy-maternal-bleeding: yes, after-a-birth: yes }
  expect: { level: D, code: 13-D1, instructions: [13.massage] }

- name: There is no massage before the afterbirth
  source: Departure bleeding-mother
  card: 13
  answers:
    { age: 25, sex: female, heavy-maternal-bleeding: yes, after-a-birth: yes, afterbirth-out: no }
  expect: { level: D, code: 13-D1, notInstructions: [13.massage] }

- name: Severe bleeding at term is D, on the left side
  source: 13, D2; departure bleeding-mother
  card: 13
  answers: { age: 25, sex: female, pregnant: yes, heavy-maternal-bleeding: yes }
  expect:
    level: D
    code: 13-D2
    instructions: [left-side, no-effort]
    notInstructions: [legs-raised, 13.massage]

- name: Severe bleeding with confusion gets the shock position
  source: 13, D3
  card: 13
  answers: { age: 25, sex: female, heavy-maternal-bleeding: yes, oriented: no }
  expect: { level: D, code: 13-D3, instructions: [legs-raised] }

- name: Heavy bleeding in early pregnancy is D
  source: Departure vaginal-bleeding-gaps
  card: 13
  answers:
    { age: 25, sex: female, pregnant: yes, weeks-pregnant: early, heavy-maternal-bleeding: yes }
  expect: { level: D, code: 13-DX4 }

- name: Light bleeding from 20 weeks is D
  source: Departure vaginal-bleeding-gaps
  card: 13
  answers: { age: 25, sex: female, pregnant: yes, weeks-pregnant: middle }
  expect: { level: D, code: 13-DX5 }

- name: Light bleeding with pain is D
  source: Departure vaginal-bleeding-gaps
  card: 13
  answers: { age: 25, sex: female, low-belly-pain: yes }
  expect: { level: D, code: 13-DX6 }

- name: Light bleeding in early pregnancy is C
  source: Departure vaginal-bleeding-gaps
  card: 13
  answers: { age: 25, sex: female, pregnant: yes, weeks-pregnant: early }
  expect: { level: C, code: 13-CX1 }

- name: A mother who bleeds after a birth that began on card 14 gets the massage
  source: 13, D1
  card: 14
  answers:
    { age: 25, sex: female, baby-showing: born, heavy-maternal-bleeding: yes, after-a-birth: yes }
  then: [breathing, settled, waiting, { card: 13 }]
  expect:
    level: D
    code: 13-D1
    instructions: [13.massage, legs-raised]
    notAsked: [weeks-pregnant]

- name: A woman of 75 is not asked about pregnancy or birth
  source: Departures vaginal-bleeding-gaps and bleeding-mother
  card: 13
  answers: { age: 75, sex: female, heavy-maternal-bleeding: yes }
  expect:
    level: D
    code: 13-DX4
    notAsked: [pregnant, after-a-birth]
    instructions: [legs-raised]
