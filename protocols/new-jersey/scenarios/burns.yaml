- name: A small burn is BLS, and is cooled for 20 minutes
  source: Burns, BLS 1; departure cooling-burns
  card: burns
  answers: { age: 40, burn-places: [limb] }
  expect: { level: BLS, code: BU-B1, says: [20 minutes] }

- name: Burns at the mouth are ALS
  source: Burns, ALS 2
  card: burns
  answers: { age: 40, burn-places: [face], airway-burn: [mouth] }
  expect: { level: ALS, code: BU-A2 }

- name: A hoarse voice is ALS
  source: Burns, ALS 3
  card: burns
  answers: { age: 40, voice-hoarse: yes }
  expect: { level: ALS, code: BU-A3 }

- name: A scald of 20% is ALS
  source: Burns, ALS 4; departure thresholds
  card: burns
  answers: { age: 40, burn-cause: scald, burn-size: large }
  expect: { level: ALS, code: BU-A4 }

- name: A burn from 220 volts is ALS, after the electrical warnings
  source: Burns, ALS 5
  card: burns
  answers: { burn-cause: electric, voltage: mains }
  expect: { level: ALS, code: BU-A5, instructions: [cut-the-power] }

- name: A burn from a 110 volt socket is BLS
  source: Burns, BLS 5
  card: burns
  answers: { burn-cause: electric, voltage: low }
  expect: { level: BLS, code: BU-B5 }

- name: A blistered palm is ALS
  source: Burns, ALS 6
  card: burns
  answers: { age: 40, burn-places: [hand-foot], burn-deep: yes }
  expect: { level: ALS, code: BU-A6 }

- name: A small scald is BLS
  source: Burns, BLS 2
  card: burns
  answers: { age: 40, burn-cause: scald }
  expect: { level: BLS, code: BU-B2 }

- name: A powder is brushed off, and the eyes and skin are rinsed
  source: Burns, BLS 3; departure rinsing-chemicals
  card: burns
  answers: { age: 40, burn-cause: chemical, chemical-in-eyes: yes, chemical-powder: yes }
  expect:
    level: BLS
    code: BU-B3
    instructions: [flush-eyes, brush-off-powder, rinse-chemical]
    notify: [fire, hazmat]

- name: A cigarette burn is BLS
  source: Burns, BLS 4
  card: burns
  answers: { age: 40, tiny-burn: yes }
  expect: { level: BLS, code: BU-B4 }

- name: A burn of unknown cause is ALS
  source: Burns; departure unknown-is-not-no
  card: burns
  answers: { age: 40, burn-cause: unknown }
  expect: { level: ALS, code: BU-AX4 }

- name: A battery explosion is BLS
  source: Burns, BLS 6
  card: burns
  answers: { age: 40, burn-cause: battery }
  expect: { level: BLS, code: BU-B6 }

- name: A freezer burn is BLS, and is not cooled
  source: Burns, BLS 7
  card: burns
  answers: { age: 40, burn-cause: cold }
  expect: { level: BLS, code: BU-B7, notInstructions: [cool-the-burn] }
