- name: A first, doubtful reaction is Yellow
  source: M2, Yellow 1
  card: M2
  answers: { age: 30 }
  expect:
    level: Yellow
    code: M2-Y1
    instructions: [rest-comfortably, neck-straight]
    notInstructions: [M2.use-injector, lie-flat]

- name: A mild reaction for over an hour is Yellow
  source: M2, Yellow 2
  card: M2
  answers: { age: 30, earlier-reaction: mild, reaction-began: earlier }
  expect: { level: Yellow, code: M2-Y2 }

- name: Hives in one place are Yellow, and the pen is only kept ready
  source: M2, Yellow 3
  card: M2
  answers: { age: 30, earlier-reaction: mild, hives: one, auto-injector: ready }
  expect:
    level: Yellow
    code: M2-Y3
    instructions: [injector-ready]
    notInstructions: [M2.use-injector]

- name: A known allergy within the hour is Red
  source: Departure allergy-within-the-hour
  card: M2
  answers: { age: 30, earlier-reaction: mild, reaction-began: recent }
  expect: { level: Red, code: M2-RX1 }

- name: A breathless patient gets the pen and sits up
  source: M2, Red 2 and 4; departure auto-injector
  card: M2
  answers: { age: 30, breathing: abnormal, auto-injector: ready }
  expect:
    level: Red
    code: M2-R2
    matches: [M2-R4]
    instructions: [M2.use-injector, second-injector, sit-to-breathe]
    notInstructions: [lie-flat, injector-ready, rest-comfortably]
    says: [outer thigh, five minutes]

- name: Trouble swallowing is Red, and calls for the pen
  source: M2, Red 5; departure auto-injector
  card: M2
  answers: { age: 8, hard-to-swallow: yes, auto-injector: ready }
  expect: { level: Red, code: M2-R5, instructions: [M2.use-injector] }

- name: With a swollen face and no pen, no injection is mentioned
  source: M2, Red 6
  card: M2
  answers: { age: 30, allergic-swelling: yes }
  expect: { level: Red, code: M2-R6, notInstructions: [M2.use-injector, second-injector] }

- name: A patient who fainted after one injection lies flat and may have a second
  source: M2, Red 7; departure auto-injector
  card: M2
  answers: { age: 30, fainted: yes, auto-injector: used }
  expect:
    level: Red
    code: M2-R7
    instructions: [lie-flat, second-injector]
    notInstructions: [M2.use-injector, sit-to-breathe]

- name: A pen that did not fire is tried again
  source: Departure auto-injector
  card: M2
  answers: { age: 30, fainted: yes, auto-injector: ready, injector-given: no }
  expect: { level: Red, code: M2-R7, instructions: [M2.try-again] }

- name: An unconscious patient gets the pen and is not sat up
  source: M2, Red 1; departure auto-injector
  card: M2
  answers: { age: 30, awake: no, auto-injector: ready }
  then: [leave]
  expect:
    level: Red
    code: M2-R1
    instructions: [M2.use-injector]
    notInstructions: [sit-to-breathe, rest-comfortably]

- name: A severe reaction in the past is Red
  source: M2, Red 8
  card: M2
  answers: { age: 30, earlier-reaction: severe }
  expect: { level: Red, code: M2-R8 }

- name: An unknown history is Red
  source: Departure unknown-is-not-no
  card: M2
  answers: { age: 30, earlier-reaction: unknown }
  expect: { level: Red, code: M2-R8 }

- name: Hives in several places are Red
  source: M2, Red 9
  card: M2
  answers: { age: 30, hives: several }
  expect: { level: Red, code: M2-R9 }

- name: The pen is in hand before any sign of a severe reaction
  source: Departure auto-injector
  card: M2
  answers: { age: 30, auto-injector: ready }
  expect: { level: Yellow, instructions: [fetch-injector], notInstructions: [M2.use-injector] }

- name: A stranger is told to look for a pen and use it
  source: Departure auto-injector
  card: M2
  answers: { age: 30, breathing: abnormal, auto-injector: unknown }
  expect:
    {
      level: Red,
      instructions: [use-any-injector, second-injector],
      notInstructions: [M2.use-injector]
    }

- name: Not knowing about a pen changes nothing in a mild reaction
  source: M2, Yellow 1
  card: M2
  answers: { age: 30, auto-injector: unknown }
  expect: { level: Yellow, notInstructions: [use-any-injector, second-injector] }

- name: A patient who feels well after using the pen is Red
  source: Departure adrenaline-already-used
  card: M2
  answers: { age: 30, auto-injector: used }
  expect: { level: Red, code: M2-RX2, notInstructions: [M2.use-injector] }
