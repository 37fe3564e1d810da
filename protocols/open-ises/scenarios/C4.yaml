- name: A household shock is Yellow
  source: C4, Yellow 1
  card: C4
  answers: { age: 30 }
  expect: { level: Yellow, code: C4-Y1, instructions: [avoid-wet-ground, cut-the-power] }

- name: A 220-volt shock with no burn is Yellow
  source: C4, Yellow 1; departure mains-voltage
  card: C4
  answers: { voltage: mains }
  expect: { level: Yellow, code: C4-Y1 }

- name: A burn from 220 volts is Red
  source: C4, Red 6
  card: C4
  answers: { voltage: mains, burned: yes }
  expect: { level: Red, code: C4-R6, instructions: [cool-the-burn] }

- name: A burned mouth is Red
  source: C4, Red 4
  card: C4
  answers: { age: 2, burned: yes, burn-places: [face], airway-burn: [mouth] }
  expect: { level: Red, code: C4-R4 }

- name: Burns of 20% are Red
  source: C4, Red 5; departure injury-thresholds
  card: C4
  answers: { age: 30, burned: yes, burn-size: large }
  expect: { level: Red, code: C4-R5 }

- name: Burns under 20% from a low voltage are Yellow
  source: C4, Yellow 1
  card: C4
  answers: { age: 30, burned: yes, burn-size: small }
  expect: { level: Yellow, code: C4-Y1 }

- name: Someone reported dead is Red
  source: C4, Red 7
  card: C4
  answers: { age: 30, awake: unknown, breathing: unknown, said-to-be-dead: yes }
  expect: { level: Red, code: C4-R7 }

- name: Several people shocked are Red
  source: C4, Red 8
  card: C4
  answers: { age: 30, patients: several }
  expect: { level: Red, code: C4-R8 }

- name: Still touching the current is Red
  source: Departure still-live
  card: C4
  answers: { age: 30, live-contact: yes }
  expect: { level: Red, code: C4-RX1, instructions: [do-not-touch-live], notify: [power] }

- name: Nobody tends an unconscious patient while the power is on
  source: C4, instruction 2; departure still-live
  card: C4
  answers: { age: 30, awake: no, live-contact: yes, power-off: no, burned: yes }
  expect:
    level: Red
    code: C4-R1
    instructions: [stay-clear-of-current, call-back-if-changed]
    notInstructions: [cool-the-burn]

- name: A power line is Red
  source: Departure still-live
  card: C4
  answers: { voltage: high }
  expect:
    level: Red
    code: C4-RX2
    instructions: [keep-from-high-voltage]
    notInstructions: [cut-the-power]
    asked: [power-off]

- name: Someone struck by lightning is Red, and can be touched
  source: Departure still-live
  card: C4
  answers: { voltage: lightning, burned: yes }
  expect: { level: Red, matches: [C4-RX2], instructions: [cool-the-burn], notAsked: [power-off] }

- name: An unknown source is Red
  source: Departure still-live
  card: C4
  answers: { voltage: unknown }
  expect: { level: Red, code: C4-RX2 }

- name: Chosen during an arrest, the card warns and then goes back to CPR
  source: C4, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none, live-contact: yes, power-off: yes }
  then: [{ card: C4 }]
  expect:
    level: Red
    code: ARREST
    instructions: [do-not-touch-live, cut-the-power]
    notAsked: [burned]
    steps: [cpr-adult.position, cpr-adult.position]
    notSteps: [cpr-adult.danger]

- name: Nobody is sent to do CPR on a patient who may be live
  source: C4, instruction 2; departure safe-before-cpr
  card: C4
  answers: { age: 30, live-contact: yes, power-off: no }
  then: [not-breathing, leave]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.danger]
    notSteps: [cpr-adult.position]
    instructions: [wait-until-safe]
    notInstructions: [cpr-is-best-chance]
    beat: off

- name: A cooled burn is uncovered, and the patient kept warm
  source: Departure cooling-burns
  card: C4
  answers: { age: 30, burned: yes }
  expect:
    level: Yellow
    instructions: [cool-the-burn, uncover-the-burn, warm-the-rest]
