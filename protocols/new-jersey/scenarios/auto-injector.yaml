- name: An unused pen goes into the thigh at once
  source: Auto-injector page
  card: allergies
  answers: { age: 40, auto-injector: ready, allergic-swelling: yes }
  then: [ready, given, watching]
  expect:
    level: ALS
    code: AL-A6
    steps: [auto-injector.cap, auto-injector.inject]
    says: [blue or grey cap, outside of the thigh]
    milestones: [auto-injector-given]

- name: A second pen follows after five minutes, and a used pen is ALS
  source: Auto-injector page; departure auto-injector
  card: allergies
  answers: { age: 40, auto-injector: ready }
  then: [ready, given, again]
  expect:
    level: ALS
    code: AL-AX2
    steps: [auto-injector.watch, auto-injector.cap]
    says: [five minutes]

- name: An injection leads back to CPR when nobody could say whether he was awake
  source: Auto-injector page; departure arrest-from-anywhere
  answers: { age: 40, awake: unknown, breathing: none }
  then: [ready, placed, started, { script: auto-injector }, ready, given]
  expect:
    {
      level: ALS,
      steps: [auto-injector.inject, cpr-adult.position],
      notSteps: [auto-injector.watch]
    }

- name: After an injection he stays lying, and does not pick his own position
  source: Allergies; departure auto-injector
  card: allergies
  answers: { age: 40, auto-injector: ready }
  then: [ready, given, watching]
  expect: { level: ALS, says: [lie flat], notInstructions: [rest-comfortably] }
