- name: A sinking car is ALS, and they leave by the window
  source: Vehicle in water, ALS 1a; departure escape-first
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: sinking }
  expect:
    level: ALS
    code: VW-A1a
    instructions: [get-out-of-water, vehicle-in-water.to-the-roof]
    notAsked: [door-opens]
    notInstructions: [vehicle-in-water.last-resort]

- name: Waiting for the car to fill comes only after no window breaks
  source: Vehicle in water, ALS 1b; departure escape-first
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: under, window-opens: no }
  expect:
    level: ALS
    code: VW-A1b
    instructions: [vehicle-in-water.break-window, vehicle-in-water.last-resort]
    notify: [divers]

- name: A witness who knows nothing still hears the way out
  source: Vehicle in water; departure escape-first
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: unknown, window-opens: unknown }
  expect:
    level: ALS
    instructions: [vehicle-in-water.break-window, vehicle-in-water.to-the-roof]

- name: Fast water is ALS, and nobody wades
  source: Vehicle in water, ALS 1c
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: fast }
  expect:
    level: ALS
    code: VW-A1c
    notInstructions: [vehicle-in-water.wade]
    notify: [water-rescue]

- name: Rising water is ALS
  source: Vehicle in water; departure uncovered-cases
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: rising }
  expect: { level: ALS, code: VW-AX1 }

- name: Still water is BLS, and they wade out
  source: Vehicle in water, BLS 1
  card: vehicle-in-water
  answers: { age: 40 }
  expect: { level: BLS, code: VW-B1, instructions: [vehicle-in-water.wade] }

- name: People who are already out are not told again how to escape
  source: Vehicle in water, prompt 1; departure escape-first
  card: vehicle-in-water
  answers: { age: 40, vehicle-state: sinking, everyone-out: yes }
  expect:
    {
      level: ALS,
      notAsked: [window-opens],
      notInstructions: [vehicle-in-water.to-the-roof, vehicle-in-water.last-resort]
    }
