- name: Drugs with no critical signs are Yellow, and the poison centre is told
  source: M11, Yellow 1 and prompt 3
  card: M11
  answers: { age: 25, drugs: yes, drug-excess: yes }
  expect:
    level: Yellow
    code: M11-Y1
    notify: [poison]
    instructions: [nothing-unless-told, no-home-cures, find-container]
    notAsked: [naloxone-at-hand]

- name: A caller who is elsewhere is not sent for the packet
  source: M11, Yellow 2 and instruction 4
  card: M11
  answers: { age: 25, with-patient: no }
  expect: { level: Yellow, code: M11-Y2, notInstructions: [find-container, keep-nearby] }

- name: A patient who denies taking anything is Yellow
  source: M11, Yellow 3
  card: M11
  answers: { age: 25, denies-taking: yes }
  expect: { level: Yellow, code: M11-Y3 }

- name: A drunk patient who is awake is Yellow
  source: M11, Yellow 4
  card: M11
  answers: { age: 25, alcohol: yes }
  expect: { level: Yellow, code: M11-Y4 }

- name: An unconscious patient who breathes normally has naloxone made ready
  source: M11, Red 1 (unconscious); departure naloxone
  card: M11
  answers: { age: 25, awake: no, naloxone-at-hand: yes, drugs: yes }
  then: [leave]
  expect:
    level: Red
    code: M11-R1a
    instructions: [M11.naloxone-ready, nothing-by-mouth]
    notInstructions: [nothing-unless-told]

- name: A drunk patient who cannot be woken is Red
  source: M11, Red 1 (alcohol)
  card: M11
  answers: { age: 25, awake: no, alcohol: yes }
  then: [leave]
  expect: { level: Red, matches: [M11-R1i] }

- name: A violent patient is Red, and the caller is not asked to keep him there
  source: M11, Red 1 (behaviour), instruction 2 and prompt 4
  card: M11
  answers: { age: 25, acting-normally: no, violent: yes, drugs: yes }
  expect:
    level: Red
    code: M11-R1d
    notify: [police]
    instructions: [leave-if-in-danger]
    notInstructions: [keep-nearby]

- name: Chest pain after cocaine is Red and goes to the chest pain card
  source: M11, question 4 and Red 1 (cocaine)
  card: M11
  answers: { age: 25, drugs: yes, drug-excess: yes, cocaine: yes, chest-pain: yes }
  expect: { level: Red, card: M5, matches: [M11-R1e] }

- name: Cocaine without chest pain is Yellow
  source: M11, Yellow 1
  card: M11
  answers: { age: 25, drugs: yes, drug-excess: yes, cocaine: yes }
  expect: { level: Yellow, code: M11-Y1 }

- name: Trouble swallowing is Red
  source: M11, Red 1 (swallowing)
  card: M11
  answers: { age: 25, drugs: yes, hard-to-swallow: yes }
  expect: { level: Red, code: M11-R1f, instructions: [nothing-by-mouth] }

- name: A toddler who drank a cleaner is Red
  source: M11, Red 1 (household cleaners)
  card: M11
  answers: { age: 2, harsh-substance: yes }
  expect: { level: Red, code: M11-R1g }

- name: An unknown substance is Red
  source: Departure unknown-is-not-no
  card: M11
  answers: { age: 25, harsh-substance: unknown, drugs: unknown }
  expect: { level: Red, code: M11-R1g }

- name: An overdose with alcohol is Red
  source: M11, Red 1 (alcohol and drugs)
  card: M11
  answers: { age: 25, drugs: yes, drug-excess: yes, alcohol: yes }
  expect: { level: Red, code: M11-R1h }

- name: Vomiting blood is Red
  source: Departure bleeding-from-the-gut
  card: M11
  answers: { age: 25, alcohol: yes, vomited: yes, vomit-blood: yes }
  expect: { level: Red, code: M11-RX1 }

- name: A child who ate berries is Red
  source: Departure no-minor-cause
  card: M11
  answers: { age: 4 }
  expect: { level: Red, code: M11-RX2 }

- name: Wild mushrooms are Red in someone who also took his usual tablets and wine
  source: Departure no-minor-cause
  card: M11
  answers: { age: 70, drugs: yes, alcohol: yes, other-poison: yes }
  expect: { level: Red, code: M11-RX2 }

- name: A caller in danger is not sent to search the house
  source: M11, instruction 2; departure errands-and-danger
  card: M11
  answers: { age: 25, acting-normally: no, weapon: yes, drugs: yes }
  expect: { level: Red, notInstructions: [find-container, gather-medicines, shut-pets-away] }

- name: A baby is not asked to deny it, and coffee is not mentioned
  source: Departure questions-that-cannot-apply
  card: M11
  answers: { age: 10 months }
  expect: { level: Red, notAsked: [denies-taking], notInstructions: [no-home-cures] }
