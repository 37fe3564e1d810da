- name: Pain for six hours is D, with nothing by mouth
  source: 15, D1
  card: 15
  answers: { age: 40, belly-pain-length: long }
  expect: { level: D, code: 15-D1, instructions: [nothing-by-mouth] }

- name: A vomiting patient lies on one side
  source: 15, D2; departure abdominal-pain-gaps
  card: 15
  answers: { age: 40, vomited: yes, diarrhoea: yes }
  expect: { level: D, code: 15-D2, instructions: [15.on-side], notInstructions: [legs-raised] }

- name: Diarrhoea without vomiting gets the shock position
  source: 15, D2; departure abdominal-pain-gaps
  card: 15
  answers: { age: 40, diarrhoea: yes }
  expect:
    level: D
    code: 15-D2
    instructions: [legs-raised]
    notInstructions: [rest-comfortably]

- name: A swollen belly is D
  source: 15, D3
  card: 15
  answers: { age: 40, belly-swollen: yes }
  expect: { level: D, code: 15-D3, instructions: [rest-comfortably, watch-chest-closely] }

- name: Confusion is D
  source: 15, D4
  card: 15
  answers: { age: 40, oriented: no }
  expect: { level: D, code: 15-D4, instructions: [rest-comfortably] }

- name: Pain in pregnancy is D
  source: Departure abdominal-pain-gaps
  card: 15
  answers: { age: 25, sex: female, pregnant: yes }
  expect: { level: D, code: 15-DX4 }

- name: Shorter pain with nothing else is C
  source: Departure abdominal-pain-gaps
  card: 15
  answers: { age: 40 }
  expect: { level: C, code: 15-CX1 }
