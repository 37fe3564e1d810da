- name: A fever with no critical signs is BLS, and is isolated
  source: Infectious disease, BLS 1
  card: infectious-disease
  answers: { age: 40, infection-symptoms: [fever], travelled: yes }
  expect:
    level: BLS
    code: ID-B1
    asked: [protective-equipment, travel-place]
    instructions: [infectious-disease.isolate, infectious-disease.contacts]

- name: Broken sentences are ALS
  source: Infectious disease, ALS 1
  card: infectious-disease
  answers: { age: 40, full-sentences: no }
  expect: { level: ALS, code: ID-A1 }

- name: Uncontrolled bleeding is ALS
  source: Infectious disease, ALS 2
  card: infectious-disease
  answers: { age: 40, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: ALS, code: ID-A2 }

- name: Drowsiness is ALS
  source: Infectious disease, ALS 3
  card: infectious-disease
  answers: { age: 40, alert: no }
  expect: { level: ALS, code: ID-A3 }
