- name: A young man who has come round is Yellow
  source: C6, Yellow 1 and instructions 1 to 3
  card: C6
  answers: { age: 49 }
  expect: { level: Yellow, code: C6-Y1, instructions: [lie-down, side-if-sick, stay-ready-for-cpr] }

- name: One faint at exactly 50 is Red
  source: C6, Red 6; departure faint-from-fifty
  card: C6
  answers: { age: 50 }
  expect: { level: Red, code: C6-R6 }

- name: A near faint at 49 is Yellow
  source: C6, Yellow 5
  card: C6
  answers: { age: 49, faints-today: nearly }
  expect: { level: Yellow, code: C6-Y5 }

- name: A near faint at 50 is Red
  source: Departure faint-from-fifty
  card: C6
  answers: { age: 50, faints-today: nearly }
  expect: { level: Red, code: C6-R6 }

- name: An unconscious patient is Red and gets airway care before anything else
  source: C6, Red 1; departure unconscious-on-the-side
  card: C6
  answers: { age: 30, awake: no }
  expect: { level: Red, code: C6-R1, notInstructions: [lie-down], notAsked: [faints-today] }

- name: An overdose with alcohol is Red
  source: C6, Red 4
  card: C6
  answers: { age: 30, drugs: yes, drug-excess: yes, alcohol: yes }
  expect: { level: Red, code: C6-R4 }

- name: Fainting with a headache is Red
  source: C6, Red 5 (headache)
  card: C6
  answers: { age: 30, pain-with-faint: [head] }
  expect: { level: Red, code: C6-R5a }

- name: Fainting with chest pain is Red, even if the pain has gone
  source: C6, Red 5 (chest)
  card: C6
  answers: { age: 30, pain-with-faint: [chest] }
  expect: { level: Red, code: C6-R5b }

- name: Fainting with diabetes is Red
  source: C6, Red 5 (diabetes)
  card: C6
  answers: { age: 30, diabetic: yes }
  expect: { level: Red, code: C6-R5c }

- name: Unknown diabetes is Red
  source: Departure unknown-is-not-no
  card: C6
  answers: { age: 30, diabetic: unknown }
  expect: { level: Red, code: C6-R5c }

- name: Fainting with black stools is Red
  source: C6, Red 5 (bleeding)
  card: C6
  answers: { age: 30, gut-bleeding: yes }
  expect: { level: Red, code: C6-R5d }

- name: Fainting with vaginal bleeding is Red
  source: C6, Red 5 (bleeding)
  card: C6
  answers: { age: 30, sex: female, vaginal-bleeding: yes }
  expect: { level: Red, code: C6-R5d }

- name: Fainting with abdominal pain is Red
  source: C6, Red 5 (abdominal pain)
  card: C6
  answers: { age: 30, pain-with-faint: [belly] }
  expect: { level: Red, code: C6-R5e }

- name: Fainting on getting up is Red
  source: C6, Red 5 (posture)
  card: C6
  answers: { age: 30, faint-with-posture: yes }
  expect: { level: Red, code: C6-R5f }

- name: Staying drowsy after a faint is Red
  source: C6, Red 3 and 5
  card: C6
  answers: { age: 30, alert: no }
  expect: { level: Red, code: C6-R3, matches: [C6-R5g] }

- name: A drunk patient who cannot be woken is Red
  source: C6, Red 7
  card: C6
  answers: { age: 30, awake: no, alcohol: yes }
  then: [leave]
  expect: { level: Red, matches: [C6-R7] }

- name: A second faint in a day is Red
  source: Departure repeated-faints
  card: C6
  answers: { age: 30, faints-today: repeated }
  expect: { level: Red, code: C6-RX1 }

- name: Uncontrolled bleeding after a faint is Red
  source: Departure uncontrolled-bleeding-in-illness
  card: C6
  answers: { age: 30, injured: yes, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: C6-RX2 }

- name: A real injury is Red, and the patient is not moved
  source: Departure no-minor-cause
  card: C6
  answers: { age: 30, injured: yes, injury-is-minor: no }
  expect:
    level: Red
    code: C6-RX3
    instructions: [keep-still, roll-together-if-sick]
    notInstructions: [lie-down, side-if-sick]

- name: A slumped driver who turns out to be awake is Yellow
  source: C6, Yellow 2
  card: C6
  answers: { age: 30, slumped-at-wheel: yes }
  expect: { level: Yellow, code: C6-Y2 }

- name: A slumped driver whom nobody has checked is Red
  source: Departure nobody-has-seen-the-patient
  card: C6
  answers: { age: 30, awake: unknown, breathing: unknown, slumped-at-wheel: yes }
  expect: { level: Red }

- name: Minor injuries are Yellow
  source: C6, Yellow 3
  card: C6
  answers: { age: 30, injured: yes }
  expect: { level: Yellow, code: C6-Y3 }

- name: A drunk patient who is awake is Yellow
  source: C6, Yellow 4
  card: C6
  answers: { age: 60, faints-today: none, alcohol: yes }
  expect: { level: Yellow, code: C6-Y4 }

- name: A breathless patient is not laid flat
  source: C6, Red 2; departure unconscious-on-the-side
  card: C6
  answers: { age: 30, breathing: abnormal }
  expect: { level: Red, code: C6-R2, notInstructions: [lie-down] }

- name: An injured, unconscious patient is not rolled after a change to M5
  source: Departure airway-script-on-every-card
  card: C6
  answers: { age: 30, awake: no, injured: yes }
  then: [leave, { card: M5 }]
  expect: { level: Red, steps: [airway-injury.still], notSteps: [airway-medical.side] }

- name: An injured, unconscious patient is not rolled after a change to M6
  source: Departure airway-script-on-every-card
  card: C6
  answers: { age: 30, awake: no, injured: yes }
  then: [leave, { card: M6 }]
  expect: { level: Red, steps: [airway-injury.still], notSteps: [airway-medical.side] }

- name: An injured, unconscious patient is not rolled after a change to M11
  source: Departure airway-script-on-every-card
  card: C6
  answers: { age: 30, awake: no, injured: yes }
  then: [leave, { card: M11 }]
  expect: { level: Red, steps: [airway-injury.still], notSteps: [airway-medical.side] }

- name: A baby who passed out is Red
  source: Departure collapse-in-a-baby
  card: C6
  answers: { age: 3 months }
  expect: { level: Red, code: C6-RX4, notAsked: [pain-with-faint, faint-with-posture] }

- name: Fainting with vaginal bleeding is Red in a girl of 11
  source: C6, Red 5 (bleeding)
  card: C6
  answers: { age: 11, sex: female, vaginal-bleeding: yes }
  expect: { level: Red, code: C6-R5d }
