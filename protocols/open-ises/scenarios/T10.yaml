- name: A hurt wrist is Yellow
  source: T10, Yellow 1
  card: T10
  answers: { age: 30, injured-parts: [lower-limb] }
  expect:
    level: Yellow
    code: T10-Y1
    instructions: [leave-as-found, keep-still]
    notify: [police]

- name: A crash with no injury is Yellow
  source: Departure crash-no-injury
  card: T10
  answers: { age: 30 }
  expect: { level: Yellow, code: T10-YX1 }

- name: Chest pain before the crash is Red
  source: T10, Red 4
  card: T10
  answers: { age: 30, chest-pain-before-crash: yes }
  expect: { level: Red, code: T10-R4 }

- name: A neck injury is Red
  source: T10, Red 5
  card: T10
  answers: { age: 30, injured-parts: [head] }
  expect: { level: Red, code: T10-R5 }

- name: Unknown injuries are Red
  source: T10, Red 5; departure unknown-is-not-no
  card: T10
  answers: { age: 30, injured-parts: unknown }
  expect: { level: Red, code: T10-R5 }

- name: Several casualties are Red
  source: T10, Red 6
  card: T10
  answers: { age: 30, patients: several }
  expect: { level: Red, code: T10-R6 }

- name: Someone trapped is Red
  source: T10, Red 7
  card: T10
  answers: { age: 30, trapped: yes }
  expect: { level: Red, code: T10-R7, notify: [rescue] }

- name: An overturned vehicle is Red
  source: T10, Red 7
  card: T10
  answers: { age: 30, crash-kind: [overturned] }
  expect: { level: Red, code: T10-R7 }

- name: Someone thrown out is Red
  source: Departure crash-mechanisms
  card: T10
  answers: { age: 30, crash-kind: [thrown] }
  expect: { level: Red, code: T10-RX2 }

- name: A pedestrian is Red
  source: Departure crash-mechanisms
  card: T10
  answers: { age: 30, crash-kind: [pedestrian], injured-parts: [hand-foot] }
  expect: { level: Red, code: T10-RX3 }

- name: Bleeding that will not stop is Red
  source: Departure injury-vital-signs
  card: T10
  answers: { age: 30, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: Red, code: T10-RX1 }

- name: With wires down nobody touches the vehicle
  source: T10, instruction 2
  card: T10
  answers: { age: 30, awake: no, crash-hazards: [wires] }
  expect:
    level: Red
    code: T10-R1
    instructions: [keep-from-wires, stay-inside, call-back-if-changed]
    notify: [power]

- name: People in a sinking car are told to get out, not to keep still
  source: Departure vehicle-in-water
  card: T10
  answers: { age: 30, crash-hazards: [water] }
  expect:
    level: Red
    code: T10-RX4
    instructions: [get-out-of-water]
    notInstructions: [keep-still, leave-as-found]

- name: Nobody is told to stay in a burning vehicle
  source: Departure vehicle-in-water
  card: T10
  answers: { age: 30, crash-hazards: [fire, wires], trapped: yes }
  expect: { level: Red, code: T10-R7, notInstructions: [stay-inside, keep-still] }

- name: Chosen during an arrest, the card goes back to CPR
  source: T10, prompt 1; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: T10 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]

- name: People in a burning vehicle are told to get out
  source: Departure vehicle-in-water
  card: T10
  answers: { age: 30, crash-hazards: [fire] }
  expect:
    level: Yellow
    instructions: [get-out-of-fire]
    notInstructions: [keep-still]

- name: CPR waits while wires are down
  source: T10, instruction 2; departure safe-before-cpr
  answers: { age: 30, awake: no, breathing: none, crash-hazards: [wires] }
  then: [{ card: T10 }]
  expect:
    level: Red
    code: ARREST
    steps: [cpr-adult.danger]
    says: [until the power is off]
