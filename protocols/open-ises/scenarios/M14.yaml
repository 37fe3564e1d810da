- name: One usual fit in a known patient is Yellow
  source: M14, Yellow 1
  card: M14
  answers: { age: 30, drugs: yes }
  expect:
    level: Yellow
    code: M14-Y1
    instructions: [rest-on-side, if-another-fit]
    notAsked: [child-illness, pregnant]

- name: A fit that is still going on is Red, and nobody holds the patient
  source: M14, Red 4 and instructions 1 to 4
  card: M14
  answers: { age: 30, awake: no, still-seizing: yes }
  expect:
    level: Red
    matches: [M14-R4]
    instructions: [clear-space, hands-off, report-end-of-fit, call-back-if-changed]
    notInstructions: [rest-on-side]

- name: No response and abnormal breathing after the fit open CPR
  source: M14, instruction 4 and prompt 1
  card: M14
  answers:
    {
      age: 60,
      awake: no,
      still-seizing: yes,
      seizure-stopped: yes,
      responds-after-seizure: no,
      breathing-after-seizure: no
    }
  expect:
    {
      level: Red,
      code: ARREST,
      card: C1,
      steps: [cpr-adult.position],
      milestones: [arrest-recognised],
      notAsked: [earlier-seizures],
      notInstructions: [rest-on-side, call-back-if-changed]
    }

- name: A second fit is Red
  source: M14, Red 4
  card: M14
  answers: { age: 30, several-seizures: yes }
  expect: { level: Red, code: M14-R4 }

- name: A first fit is Red
  source: M14, Red 5
  card: M14
  answers: { age: 30, earlier-seizures: no }
  expect: { level: Red, code: M14-R5 }

- name: An unknown history counts as a first fit
  source: M14, Red 5 and prompt 3
  card: M14
  answers: { age: 30, earlier-seizures: unknown }
  expect: { level: Red, code: M14-R5 }

- name: A fit with diabetes is Red
  source: M14, Red 6
  card: M14
  answers: { age: 30, diabetic: yes }
  expect: { level: Red, code: M14-R6 }

- name: A pregnant girl of 12 is Red
  source: M14, Red 7; departure seizure-pregnancy-from-12
  card: M14
  answers: { age: 12, sex: female, pregnant: yes }
  expect: { level: Red, code: M14-R7 }

- name: A girl of 11 is not asked about pregnancy
  source: M14, question 9
  card: M14
  answers: { age: 11, sex: female }
  expect: { level: Yellow, code: M14-Y1, notAsked: [pregnant] }

- name: A fit after an overdose is Red
  source: M14, Red 8
  card: M14
  answers: { age: 30, drugs: yes, drug-excess: yes }
  expect: { level: Red, code: M14-R8 }

- name: A fit after a head injury is Red
  source: M14, Red 8
  card: M14
  answers: { age: 30, recent-head-injury: yes }
  expect: { level: Red, code: M14-R8 }

- name: A fit unlike the usual ones is Red
  source: M14, Red 9
  card: M14
  answers: { age: 30, seizure-different: yes }
  expect: { level: Red, code: M14-R9 }

- name: A feverish child is Red, and is not stripped
  source: Departures seizure-findings and feverish-child
  card: M14
  answers: { age: 2, child-illness: fever }
  expect: { level: Red, code: M14-RX1, instructions: [fever-care] }

- name: A fit with heart history is Red
  source: Departure seizure-findings
  card: M14
  answers: { age: 60, heart-history: yes }
  expect: { level: Red, code: M14-RX2 }

- name: A fit of five minutes is Red
  source: Departure seizure-findings
  card: M14
  answers: { age: 30, seizure-length: long }
  expect: { level: Red, code: M14-RX3 }

- name: Breathing that nobody can confirm after the fit opens CPR, in a child too
  source: Departure unverified-after-a-seizure
  card: M14
  answers:
    {
      age: 6,
      still-seizing: yes,
      seizure-stopped: yes,
      responds-after-seizure: no,
      breathing-after-seizure: unknown
    }
  expect: { level: Red, code: ARREST, card: C1, notSteps: [cpr-adult.position] }

- name: A fit that ended before the call, with response and breathing still in doubt, opens CPR
  source: Departure unverified-after-a-seizure
  card: M14
  answers:
    {
      age: 30,
      awake: unknown,
      breathing: unknown,
      responds-after-seizure: unknown,
      breathing-after-seizure: unknown
    }
  expect: { level: Red, code: ARREST }

- name: A caller who cannot see whether the fit has stopped gives Red without CPR
  source: Departure unverified-after-a-seizure
  card: M14
  answers:
    {
      age: 30,
      awake: unknown,
      breathing: unknown,
      still-seizing: unknown,
      seizure-stopped: unknown,
      responds-after-seizure: unknown,
      breathing-after-seizure: unknown
    }
  expect: { level: Red, card: M14, beat: off }

- name: A fit that ends after the instructions still gets the check
  source: M14, instruction 4
  card: M14
  answers: { age: 30, awake: no, still-seizing: yes, responds-after-seizure: no }
  then: [{ correct: { seizure-stopped: yes } }]
  expect: { level: Red, card: M14, steps: [airway-medical.side], beat: off }

- name: A patient who comes round is put on one side, with no CPR
  source: M14, instruction 4
  card: M14
  answers: { age: 30, awake: no, still-seizing: yes, seizure-stopped: yes }
  expect:
    { level: Red, instructions: [rest-on-side], notAsked: [breathing-after-seizure], beat: off }

- name: A patient who was hurt in the fit and stays unconscious is not rolled
  source: Departure airway-script-on-every-card
  card: M14
  answers:
    {
      age: 30,
      awake: no,
      still-seizing: yes,
      seizure-stopped: yes,
      responds-after-seizure: no,
      injured: yes
    }
  expect: { level: Red, steps: [airway-injury.still], notSteps: [airway-medical.side] }
