- name: A dog bite on the arm is Yellow
  source: T1, Yellow 3
  card: T1
  answers: { age: 30 }
  expect:
    level: Yellow
    code: T1-Y3
    notInstructions: [snake-still]
    notify: [police, animal-control]
    notAsked: [venomous]

- name: A bite whose bleeding has stopped is Yellow
  source: T1, Yellow 1
  card: T1
  answers: { age: 30, bleeding: yes }
  expect: { level: Yellow, code: T1-Y1, instructions: [press-if-bleeding] }

- name: Bleeding that will not stop is Red
  source: T1, Red 3
  card: T1
  answers: { age: 30, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T1-R3 }

- name: A child bitten on the face is Red
  source: T1, Red 4
  card: T1
  answers: { age: 5, bite-place: head }
  expect: { level: Red, code: T1-R4 }

- name: A venomous snake bite is Red, and the wound is left alone
  source: T1, Red 5 and instruction 4
  card: T1
  answers: { age: 30, animal: snake, animal-place: loose, venomous: yes }
  expect:
    level: Red
    code: T1-R5
    instructions: [keep-from-animal, snake-still, snake-leave-wound]
    notInstructions: [shut-animal-away]

- name: A snake that nobody can name is Red
  source: T1, Red 5; departure unknown-is-not-no
  card: T1
  answers: { age: 30, animal: snake, venomous: unknown }
  expect: { level: Red, code: T1-R5 }

- name: A snake known to be harmless is Yellow
  source: T1, Yellow 3
  card: T1
  answers: { age: 30, animal: snake, venomous: no }
  expect: { level: Yellow, code: T1-Y3 }

- name: A drowsy patient is Red
  source: Departure injury-vital-signs
  card: T1
  answers: { age: 30, alert: no }
  expect: { level: Red, code: T1-RX1 }

- name: Painful breathing is Red
  source: Departure painful-breathing
  card: T1
  answers: { age: 30, hurts-to-breathe: yes }
  expect: { level: Red, code: T1-RX2 }

- name: Chosen during an arrest, the card goes back to CPR
  source: T1, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T1 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
