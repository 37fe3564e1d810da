- name: A household shock is BLS
  source: Electrocution, BLS 1
  card: electrocution
  answers: { age: 40 }
  expect: { level: BLS, code: EL-B1 }

- name: A patient who cannot be freed is ALS, and is not touched
  source: Electrocution, ALS 2
  card: electrocution
  answers: { age: 40, live-contact: yes, power-off: no }
  expect: { level: ALS, code: EL-A2, instructions: [do-not-touch-live, stay-clear-of-current] }

- name: A patient who has been freed from a household socket is BLS
  source: Electrocution, BLS 1
  card: electrocution
  answers: { age: 40, live-contact: yes, power-off: yes }
  expect: { level: BLS, code: EL-B1 }

- name: Several patients are ALS
  source: Electrocution, ALS 3
  card: electrocution
  answers: { age: 40, patients: several }
  expect: { level: ALS, code: EL-A3 }

- name: A burned mouth is ALS
  source: Electrocution, ALS 4
  card: electrocution
  answers: { age: 40, burned: yes, burn-places: [face], airway-burn: [mouth] }
  expect: { level: ALS, code: EL-A4 }

- name: Burns of 20% are ALS
  source: Electrocution, ALS 5; departure thresholds
  card: electrocution
  answers: { age: 40, burned: yes, burn-size: large }
  expect: { level: ALS, code: EL-A5 }

- name: A burn from 220 volts is ALS
  source: Electrocution, ALS 6
  card: electrocution
  answers: { voltage: mains, burned: yes }
  expect: { level: ALS, code: EL-A6 }

- name: A deep burn to the palm is ALS
  source: Electrocution, ALS 7
  card: electrocution
  answers: { age: 40, burned: yes, burn-places: [hand-foot], burn-deep: yes }
  expect: { level: ALS, code: EL-A7 }

- name: A power line is ALS, and the utility is told
  source: Electrocution; departure uncovered-cases
  card: electrocution
  answers: { voltage: high }
  expect: { level: ALS, code: EL-AX3, notify: [power], notInstructions: [cut-the-power] }
