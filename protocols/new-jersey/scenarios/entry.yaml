- name: No response and no breathing goes straight to CPR
  source: All-caller card
  answers: { age: 40, awake: no, breathing: none }
  expect:
    level: ALS
    code: ARREST
    card: cardiac-arrest
    steps: [cpr-adult.position]
    beat: continuous

- name: No response with uncertain breathing goes straight to CPR
  source: All-caller card; departure arrest-from-anywhere
  answers: { age: 40, awake: no, breathing: unknown }
  expect: { level: ALS, code: ARREST, steps: [cpr-adult.position] }

- name: An unconscious patient is ALS before any card is chosen
  source: All-caller card
  answers: { age: 40, awake: no }
  expect: { level: ALS, code: E-A1 }

- name: An awake patient who is not breathing normally is ALS at once
  source: All-caller card; departure entry-routing
  answers: { age: 40, breathing: abnormal }
  expect: { level: ALS, code: E-AX1 }

- name: A caller who looks and is still unsure starts CPR
  source: All-caller card; departure arrest-from-anywhere
  answers: { age: 40, awake: unknown, breathing: unknown, second-look: lifeless }
  expect: { level: ALS, code: ARREST, steps: [cpr-adult.position] }

- name: Back blows come before the sex and the caller's name
  source: Departure airway-before-name
  card: choking
  answers: { age: 40, breathing: none }
  expect: { level: ALS, steps: [choking-adult.back-blows], notAsked: [sex, caller-name] }

- name: The sex and the name are asked once the airway is clear
  source: Departure airway-before-name
  card: choking
  answers: { age: 40, breathing: none }
  then: [out, normal, watching]
  expect: { level: ALS, asked: [sex, caller-name] }

- name: Airway care comes before the caller's name
  source: Departure airway-before-name
  card: unconscious-fainting
  answers: { age: 40, awake: no }
  expect: { level: ALS, steps: [airway-medical.side], asked: [sex], notAsked: [caller-name] }

- name: The name is asked after airway care
  source: Departure airway-before-name
  card: unconscious-fainting
  answers: { age: 40, awake: no }
  then: [leave]
  expect: { level: ALS, asked: [caller-name] }

- name: Pregnancy is still asked about while the sex waits
  source: Departure airway-before-name
  card: pregnancy-childbirth
  answers: { age: 30, breathing: none }
  expect: { level: ALS, asked: [pregnant], notAsked: [sex] }
