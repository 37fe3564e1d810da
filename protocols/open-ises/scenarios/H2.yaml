- name: A chemical on the skin is Yellow and is rinsed
  source: H2, Yellow 1; departure rinsing-chemicals
  card: H2
  answers: { age: 30, exposed-to: [skin], chemical-powder: yes }
  expect:
    level: Yellow
    code: H2-Y1
    instructions: [avoid-the-chemical, brush-off-powder, rinse-chemical]

- name: A report from someone who is not there is Yellow
  source: H2, Yellow 2
  card: H2
  answers: { age: 30, exposed-to: [fumes], with-patient: no }
  expect: { level: Yellow, code: H2-Y2 }

- name: Trouble swallowing is Red
  source: H2, Red 4
  card: H2
  answers: { age: 30, exposed-to: [skin], hard-to-swallow: yes }
  expect: { level: Red, code: H2-R4 }

- name: Swallowing a solvent is Red
  source: H2, Red 5
  card: H2
  answers: { age: 30, exposed-to: [swallowed], harsh-substance: yes }
  expect: { level: Red, code: H2-R5 }

- name: Breathing in an insecticide is Red
  source: Departure fumes-are-red
  card: H2
  answers: { age: 30, exposed-to: [fumes], harsh-substance: yes }
  expect: { level: Red, code: H2-R5 }

- name: Several casualties are Red
  source: H2, Red 6
  card: H2
  answers: { age: 30, patients: several, exposed-to: [skin] }
  expect: { level: Red, code: H2-R6, asked: [number-exposed] }

- name: A headache with carbon monoxide is Red, and everyone gets out
  source: H2, instruction 2; departure fumes-are-red
  card: H2
  answers: { age: 30, exposed-to: [co], co-alarm: yes, co-symptoms: yes }
  expect: { level: Red, code: H2-RX1, instructions: [get-to-fresh-air], notify: [fire] }

- name: Fumes with no symptoms are Red
  source: Departure fumes-are-red
  card: H2
  answers: { age: 30, exposed-to: [fumes] }
  expect: { level: Red, code: H2-RX2 }

- name: An unknown exposure is Red
  source: Departure unknown-is-not-no
  card: H2
  answers: { age: 30, exposed-to: unknown }
  expect: { level: Red, instructions: [get-to-fresh-air] }

- name: Nobody is sent in to an unconscious patient
  source: Departure nobody-goes-in
  card: H2
  answers: { age: 30, awake: no, exposed-to: [co], clear-of-source: no }
  expect: { level: Red, code: H2-R1, instructions: [get-to-fresh-air, call-back-if-changed] }

- name: A patient left in the fumes is Red, though the caller has got out
  source: Departure fumes-are-red
  card: H2
  answers: { age: 40, exposed-to: [fumes], clear-of-source: no, with-patient: no }
  expect:
    level: Red
    code: H2-RX3

- name: Chosen during an arrest, the card gets everyone out and then goes back to CPR
  source: H2, prompt 1; departure back-to-cpr
  answers: { age: 40, awake: no, breathing: none, exposed-to: [co] }
  then: [{ card: H2 }]
  expect:
    level: Red
    code: ARREST
    instructions: [get-to-fresh-air]
    steps: [cpr-adult.position, cpr-adult.position]

- name: Nobody goes into the fumes to do CPR
  source: Departure safe-before-cpr
  answers: { age: 40, awake: no, breathing: none, exposed-to: [co], clear-of-source: no }
  then: [{ card: H2 }]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.danger]
    says: [nobody goes in after him]
    beat: off
