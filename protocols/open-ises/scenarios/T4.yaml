- name: A small burn is Yellow and is cooled for 20 minutes
  source: T4, Yellow 1; departure cooling-burns
  card: T4
  answers: { age: 30, burn-places: [limb] }
  expect: { level: Yellow, code: T4-Y1, says: [20 minutes], notify: [fire] }

- name: A scald is Yellow
  source: T4, Yellow 2
  card: T4
  answers: { age: 30, burn-cause: scald, burn-places: [limb] }
  expect: { level: Yellow, code: T4-Y2 }

- name: Burns of 20% are Red, and the flames are put out
  source: T4, Red 6 and question 2; departure injury-thresholds
  card: T4
  answers: { age: 30, still-burning: yes, burn-size: large }
  expect: { level: Red, code: T4-R6, instructions: [put-it-out, cool-the-burn, warm-the-rest] }

- name: A large scald is Red
  source: T4, Red 6
  card: T4
  answers: { age: 2, burn-cause: scald, burn-size: large }
  expect: { level: Red, code: T4-R6 }

- name: A burn of unknown size is Red
  source: T4, Red 6; departure unknown-is-not-no
  card: T4
  answers: { age: 30, burn-size: unknown }
  expect: { level: Red, code: T4-R6 }

- name: Burns round the mouth are Red
  source: T4, Red 4
  card: T4
  answers: { age: 30, burn-places: [face], airway-burn: [mouth] }
  expect: { level: Red, code: T4-R4 }

- name: A hoarse voice is Red
  source: T4, Red 5
  card: T4
  answers: { age: 30, voice-hoarse: yes }
  expect: { level: Red, code: T4-R5 }

- name: Trouble swallowing is Red
  source: T4, Red 5
  card: T4
  answers: { age: 30, hard-to-swallow: yes }
  expect: { level: Red, code: T4-R5 }

- name: A burn from 220 volts is Red
  source: T4, Red 7
  card: T4
  answers: { burn-cause: electric, voltage: mains }
  expect: { level: Red, code: T4-R7 }

- name: A burn from a lower household voltage is Yellow
  source: T4, Yellow 5
  card: T4
  answers: { burn-cause: electric, voltage: low }
  expect: { level: Yellow, code: T4-Y5 }

- name: A blistered hand is Red
  source: T4, Red 8
  card: T4
  answers: { age: 30, burn-places: [hand-foot], burn-deep: yes }
  expect: { level: Red, code: T4-R8 }

- name: A reddened hand is Yellow
  source: T4, Yellow 1
  card: T4
  answers: { age: 30, burn-places: [hand-foot], burn-deep: no }
  expect: { level: Yellow, code: T4-Y1 }

- name: No water is used while the power is on
  source: Departure still-live
  card: T4
  answers: { age: 30, burn-cause: electric, live-contact: yes, power-off: no }
  expect:
    level: Red
    code: T4-RX2
    instructions: [do-not-touch-live]
    notInstructions: [cool-the-burn, uncover-the-burn]

- name: A powder is brushed off and then rinsed
  source: Departure rinsing-chemicals
  card: T4
  answers: { age: 30, burn-cause: chemical, chemical-powder: yes }
  expect:
    level: Yellow
    code: T4-Y1
    instructions: [brush-off-powder, remove-soaked-clothes, rinse-chemical]

- name: A chemical in the eyes is Yellow and is rinsed
  source: T4, Yellow 3 and instruction 5
  card: T4
  answers: { age: 30, burn-cause: chemical, chemical-in-eyes: yes }
  expect: { level: Yellow, code: T4-Y3, instructions: [flush-eyes] }

- name: A battery explosion is Yellow
  source: T4, Yellow 6
  card: T4
  answers: { age: 30, burn-cause: battery }
  expect: { level: Yellow, code: T4-Y6 }

- name: A freezer burn is Yellow and is not cooled
  source: T4, Yellow 7; departure cooling-burns
  card: T4
  answers: { age: 30, burn-cause: cold }
  expect: { level: Yellow, code: T4-Y7, notInstructions: [cool-the-burn] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T4, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T4 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
