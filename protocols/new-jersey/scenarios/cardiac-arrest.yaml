- name: Gasping is an arrest
  source: Cardiac arrest
  answers: { age: 40, awake: no, breathing: abnormal }
  then: [ready, placed, started, leave]
  expect: { level: ALS, matches: [CA-A1, CA-A2, CA-A3], instructions: [stay-on-for-cpr] }

- name: A possible death that nobody can check is ALS
  source: Cardiac arrest, ALS 3
  card: cardiac-arrest
  answers: { age: 40, awake: unknown, breathing: unknown }
  then: [leave]
  expect: { level: ALS, code: CA-A3, steps: [cpr-adult.position] }

- name: An unresponsive patient who breathes normally gets airway care
  source: Cardiac arrest, ALS 1
  card: cardiac-arrest
  answers: { age: 40, awake: no }
  then: [done, watching]
  expect:
    level: ALS
    code: CA-A1
    notInstructions: [cpr-is-best-chance]
    steps: [airway-medical.side]

- name: A confirmed hospice death is BLS, and the beat stops
  source: Cardiac arrest, BLS 1
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: yes,
      withhold-cpr: yes
    }
  then: [leave]
  expect: { level: BLS, code: CA-B1, instructions: [no-cpr-needed], beat: off }

- name: Hospice care with no order stays ALS
  source: Cardiac arrest; departure withholding-cpr
  answers:
    {
      age: 85,
      awake: no,
      breathing: none,
      expected-death: yes,
      hospice-care: yes,
      no-cpr-order: no
    }
  then: [leave]
  expect: { level: ALS, instructions: [cpr-is-best-chance], beat: continuous }

- name: Someone who responds when the caller goes to look gets no CPR
  source: Cardiac arrest, key questions; departure arrest-from-anywhere
  card: cardiac-arrest
  answers: { age: 40, awake: unknown, breathing: unknown, second-look: responds }
  expect: { level: ALS, notSteps: [cpr-adult.position], notInstructions: [cpr-is-best-chance] }

- name: Someone found breathing normally stays on one side, and gets no CPR
  source: Cardiac arrest, key questions; departure arrest-from-anywhere
  card: cardiac-arrest
  answers: { age: 40, awake: unknown, breathing: unknown, second-look: breathing }
  then: [done, watching]
  expect:
    {
      level: ALS,
      steps: [airway-medical.side],
      notSteps: [cpr-adult.position],
      notInstructions: [cpr-is-best-chance]
    }
