- name: A hurt wrist in a minor crash is BLS
  source: Vehicle-related injuries, BLS 1
  card: vehicle-injuries
  answers: { age: 40, injured-parts: [lower-limb] }
  expect: { level: BLS, code: MV-B1, instructions: [leave-as-found], notify: [police] }

- name: A crash into a tree is ALS
  source: Vehicle-related injuries, ALS 1a
  card: vehicle-injuries
  answers: { age: 40, collision: [fixed], injured-parts: [hand-foot] }
  expect: { level: ALS, code: MV-A1a }

- name: A side-on collision is ALS
  source: Vehicle-related injuries, ALS 1b
  card: vehicle-injuries
  answers: { age: 40, collision: [side], injured-parts: [hand-foot] }
  expect: { level: ALS, code: MV-A1b }

- name: A cyclist hit by a car is ALS
  source: Vehicle-related injuries, ALS 1c
  card: vehicle-injuries
  answers: { age: 40, collision: [unprotected], injured-parts: [hand-foot] }
  expect: { level: ALS, code: MV-A1c }

- name: Someone thrown out is ALS
  source: Vehicle-related injuries, ALS 1d
  card: vehicle-injuries
  answers: { age: 40, thrown-out: yes }
  expect: { level: ALS, code: MV-A1d }

- name: Someone trapped is ALS, with a rescue unit
  source: Vehicle-related injuries, ALS 1d
  card: vehicle-injuries
  answers: { age: 40, trapped: yes }
  expect: { level: ALS, code: MV-A1d, notify: [rescue] }

- name: A rollover is ALS
  source: Vehicle-related injuries, ALS 1e
  card: vehicle-injuries
  answers: { age: 40, collision: [rolled] }
  expect: { level: ALS, code: MV-A1e }

- name: A neck injury is ALS
  source: Vehicle-related injuries, ALS 2
  card: vehicle-injuries
  answers: { age: 40, injured-parts: [head] }
  expect: { level: ALS, code: MV-A2 }

- name: Several patients are ALS
  source: Vehicle-related injuries, ALS 3
  card: vehicle-injuries
  answers: { age: 40, patients: several }
  expect: { level: ALS, code: MV-A3 }

- name: A minor crash with nobody hurt is BLS
  source: Vehicle-related injuries; departure crashes
  card: vehicle-injuries
  answers: { age: 40 }
  expect: { level: BLS, code: MV-BX1 }

- name: With wires down, nobody is sent to touch an unconscious driver
  source: Vehicle-related injuries
  card: vehicle-injuries
  answers: { age: 40, awake: no, crash-hazards: [wires] }
  expect:
    level: ALS
    code: MV-AX1
    instructions: [keep-from-wires]
    notSteps: [airway-injury.still]
    notify: [power]

- name: A sinking car gets the escape instructions
  source: Vehicle-related injuries
  card: vehicle-injuries
  answers: { age: 40, crash-hazards: [water], vehicle-state: sinking }
  expect:
    level: ALS
    code: VW-A1a
    instructions: [get-out-of-water]
    notInstructions: [leave-as-found]
