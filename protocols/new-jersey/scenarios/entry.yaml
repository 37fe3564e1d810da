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
