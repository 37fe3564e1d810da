- name: No breathing after a fit gets CPR
  source: Protocol 13, question 2
  answers: { age: 40, opening-complaint: fit, awake: no, breathing: none }
  expect: { level: P1+, code: 13-1, steps: [cpr-adult.position] }

- name: Unconfirmed breathing when a young man's fit ends gets CPR
  source: Departure breathing-after-a-fit
  answers:
    age: 20
    opening-complaint: fit
    still-seizing: yes
    seizure-stopped: yes
    responds-after-seizure: no
    breathing-after-seizure: unknown
  expect: { level: P1+, code: 13-1, steps: [cpr-adult.position] }

- name: A fit that goes on is P1+
  source: Protocol 13, code 13-2
  card: 13
  answers: { age: 40, still-seizing: yes }
  expect: { level: P1+, code: 13-2, says: [nothing in his mouth] }

- name: Not alert is P1+
  source: Protocol 13, code 13-3
  card: 13
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 13-3 }

- name: Repeated fits are P1
  source: Protocol 13, code 13-4
  card: 13
  answers: { age: 40, several-seizures: yes }
  expect: { level: P1, code: 13-4 }

- name: A fit in pregnancy is P1
  source: Protocol 13, code 13-5
  card: 13
  answers: { age: 12, sex: female, pregnant: yes }
  expect: { level: P1, code: 13-5 }

- name: A fit with diabetes is P1
  source: Protocol 13, code 13-6
  card: 13
  answers: { age: 40, diabetic: yes }
  expect: { level: P1, code: 13-6 }

- name: Unknown diabetes is P2
  source: Protocol 13, code 13-7
  card: 13
  answers: { age: 40, diabetic: unknown }
  expect: { level: P2, code: 13-7 }

- name: One short fit that has stopped is P3
  source: Protocol 13, code 13-8
  card: 13
  answers: { age: 6 }
  expect: { level: P3, code: 13-8, notAsked: [child-fever] }

- name: A febrile child is not sponged
  source: Protocol 13, code 13-9
  card: 13
  answers: { age: 5, child-fever: yes }
  expect: { level: P3, code: 13-9, says: [No sponging] }

- name: Five minutes is P1
  source: Departure long-or-first-fit
  card: 13
  answers: { age: 40, seizure-length: long }
  expect: { level: P1, code: 13-X2 }

- name: A first fit is P1
  source: Departure long-or-first-fit
  card: 13
  answers: { age: 40, earlier-seizures: no }
  expect: { level: P1, code: 13-X3 }

- name: A patient who is awake and breathing gets no CPR when the rest is not known
  source: Protocol 13, rule 2; departure breathing-after-a-fit
  card: 13
  answers:
    age: 40
    still-seizing: unknown
    seizure-stopped: unknown
    responds-after-seizure: unknown
    breathing-after-seizure: unknown
  expect: { level: P1+, notSteps: [cpr-adult.position] }

- name: A caller at the side who can confirm nothing after the fit is coached in CPR
  source: Departure breathing-after-a-fit
  card: 13
  answers:
    age: 40
    still-seizing: yes
    seizure-stopped: yes
    responds-after-seizure: unknown
    breathing-after-seizure: unknown
  expect: { level: P1+, code: 13-1, steps: [cpr-adult.position] }
