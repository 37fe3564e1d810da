- name: One seizure in known epilepsy is BLS
  source: Seizures, BLS 1
  card: seizures
  answers: { age: 40 }
  expect: { level: BLS, code: SZ-B1, instructions: [rest-on-side] }

- name: Five minutes is ALS
  source: Seizures, ALS 3; departure thresholds
  card: seizures
  answers: { age: 40, seizure-length: long }
  expect: { level: ALS, code: SZ-A3 }

- name: A second seizure is ALS
  source: Seizures, ALS 4
  card: seizures
  answers: { age: 40, several-seizures: yes }
  expect: { level: ALS, code: SZ-A4 }

- name: A febrile seizure is ALS, and the child is not stripped
  source: Seizures, ALS 5; departure feverish-child
  card: seizures
  answers: { age: 2, child-illness: fever }
  expect: { level: ALS, code: SZ-A5, instructions: [fever-care] }

- name: A first seizure is ALS
  source: Seizures, ALS 6
  card: seizures
  answers: { age: 40, earlier-seizures: no }
  expect: { level: ALS, code: SZ-A6 }

- name: An unknown history counts as a first seizure
  source: Seizures, ALS 6
  card: seizures
  answers: { age: 40, earlier-seizures: unknown }
  expect: { level: ALS, code: SZ-A6 }

- name: A seizure after an overdose is ALS
  source: Seizures, ALS 7a
  card: seizures
  answers: { age: 40, drugs: yes, drug-excess: yes }
  expect: { level: ALS, code: SZ-A7a }

- name: A seizure with diabetes is ALS
  source: Seizures, ALS 7b
  card: seizures
  answers: { age: 40, diabetic: yes }
  expect: { level: ALS, code: SZ-A7b }

- name: A seizure in pregnancy is ALS
  source: Seizures, ALS 7c
  card: seizures
  answers: { age: 28, sex: female, pregnant: yes }
  expect: { level: ALS, code: SZ-A7c }

- name: A seizure after a head injury is ALS
  source: Seizures, ALS 7d
  card: seizures
  answers: { age: 40, recent-head-injury: yes }
  expect: { level: ALS, code: SZ-A7d }

- name: An unusual seizure is ALS
  source: Seizures, ALS 8
  card: seizures
  answers: { age: 40, seizure-different: yes }
  expect: { level: ALS, code: SZ-A8 }

- name: A seizure that is still going on is ALS
  source: Seizures; departure still-seizing
  card: seizures
  answers: { age: 40, still-seizing: yes }
  expect: { level: ALS, code: SZ-AX1, instructions: [clear-space, hands-off] }

- name: Gasping after the seizure gets CPR
  source: Seizures; departure still-seizing
  card: seizures
  answers:
    {
      age: 40,
      still-seizing: yes,
      seizure-stopped: yes,
      responds-after-seizure: no,
      breathing-after-seizure: no
    }
  expect: { level: ALS, code: ARREST, steps: [cpr-adult.position] }
