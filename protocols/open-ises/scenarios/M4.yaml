- name: Abnormal breathing alone is Red
  source: Departure abnormal-breathing-alone
  card: M4
  answers: { age: 25, breathing: abnormal }
  expect:
    level: Red
    code: M4-RX1
    instructions: [sit-comfortably, no-effort]
    notInstructions: [use-reliever]

- name: Chest pain stays Red after the jump to the chest pain card
  source: M4, question 4 and Red 3 (chest pain)
  card: M4
  answers: { age: 25, breathing: abnormal, chest-pain: yes }
  expect: { level: Red, card: M5, matches: [M4-R3a] }

- name: Being unable to finish a sentence is Red
  source: M4, Red 3 (sentences)
  card: M4
  answers: { age: 25, breathing: abnormal, full-sentences: no }
  expect: { level: Red, code: M4-R3b }

- name: Broken sentences are Red even if the caller calls the breathing normal
  source: Departure abnormal-breathing-alone
  card: M4
  answers: { age: 25, full-sentences: no, minor-breathing-cause: [cold] }
  expect: { level: Red, code: M4-R3b }

- name: An asthmatic is helped with her own inhaler
  source: M4, Red 3 (asthma); departure reliever-inhaler
  card: M4
  answers: { age: 16, sex: female, breathing: abnormal, lung-disease: yes, reliever: yes }
  expect: { level: Red, code: M4-R3c, instructions: [use-reliever] }

- name: An unconscious asthmatic gets no inhaler and is not sat up
  source: M4, Red 1
  card: M4
  answers: { age: 40, awake: no, lung-disease: yes }
  then: [leave]
  expect: { level: Red, code: M4-R1, notInstructions: [use-reliever, sit-comfortably] }

- name: Breathlessness after fumes is Red
  source: M4, Red 3 (inhaled substance)
  card: M4
  answers: { age: 40, breathing: abnormal, breathed-something-in: yes }
  expect: { level: Red, code: M4-R3d }

- name: Breathlessness after childbirth is Red
  source: M4, Red 3 (childbirth)
  card: M4
  answers: { age: 30, sex: female, breathing: abnormal, breathing-onset: sudden, recent-birth: yes }
  expect: { level: Red, code: M4-R3e }

- name: Breathlessness after a broken leg is Red
  source: M4, Red 3 (broken leg)
  card: M4
  answers: { age: 30, breathing: abnormal, recent-broken-leg: yes }
  expect: { level: Red, code: M4-R3e, notAsked: [recent-birth, contraceptive-pill] }

- name: A drooling toddler is Red, and is not asked to speak
  source: M4, Red 3 (drooling)
  card: M4
  answers: { age: 2, breathing: abnormal, drooling: yes }
  expect: { level: Red, code: M4-R3f, notAsked: [full-sentences, tingling] }

- name: Tingling at exactly 35 is Red
  source: M4, Red 4; departure tingling-from-35
  card: M4
  answers: { age: 35, tingling: yes, minor-breathing-cause: [cold] }
  expect: { level: Red, code: M4-R4 }

- name: Tingling at 34 with a cold is Yellow
  source: M4, Red 4 and Yellow 1
  card: M4
  answers: { age: 34, tingling: yes, minor-breathing-cause: [cold] }
  expect: { level: Yellow, code: M4-Y1 }

- name: A blocked nose is Yellow
  source: M4, Yellow 2
  card: M4
  answers: { age: 30, minor-breathing-cause: [nose] }
  expect: { level: Yellow, code: M4-Y2 }

- name: An empty oxygen bottle with normal breathing is Yellow
  source: M4, Yellow 3
  card: M4
  answers: { age: 75, home-oxygen: empty }
  expect: { level: Yellow, code: M4-Y3 }

- name: An empty oxygen bottle with abnormal breathing is Red
  source: Departure most-urgent-wins
  card: M4
  answers: { age: 75, breathing: abnormal, home-oxygen: empty }
  expect: { level: Red, code: M4-RX1 }

- name: Unchanged long-term trouble is Yellow
  source: M4, Yellow 5
  card: M4
  answers: { age: 75, breathing-onset: unchanged }
  expect: { level: Yellow, code: M4-Y5 }

- name: New trouble with no minor cause is Red
  source: Departure no-minor-cause
  card: M4
  answers: { age: 30, breathing-onset: sudden }
  expect: { level: Red, code: M4-RX2 }

- name: Unknown breathing is Red
  source: Departure unknown-is-not-no
  card: M4
  answers: { age: 30, breathing: unknown, minor-breathing-cause: [cold] }
  expect: { level: Red }

- name: Chest pain does not lower the level of sudden breathing trouble
  source: Departures no-minor-cause and most-urgent-wins
  card: M4
  answers: { age: 25, chest-pain: yes, breathing-onset: sudden }
  expect: { level: Red, card: M5, matches: [M4-RX2] }

- name: A young patient with a cold and a sore chest is Yellow
  source: M4, question 4; M5, Yellow 1
  card: M4
  answers: { age: 25, chest-pain: yes, minor-breathing-cause: [cold] }
  expect: { level: Yellow, card: M5 }

- name: Chest pain that is not ruled out is Red from 35
  source: Departure offered-cards-keep-their-red
  card: M4
  answers: { age: 70, chest-pain: unknown, minor-breathing-cause: [cold] }
  expect: { level: Red, code: M4-RX3 }

- name: The caller is told to leave the fumes, and is not sent back for pets
  source: Departure fumes-on-other-cards
  card: M4
  answers: { age: 40, breathing: abnormal, breathed-something-in: yes }
  expect:
    {
      level: Red,
      instructions: [leave-the-fumes],
      notInstructions: [gather-medicines, shut-pets-away]
    }

- name: The caller is not sent into fumes to turn an unconscious patient
  source: Departure fumes-on-other-cards
  card: M4
  answers: { age: 40, awake: no, breathed-something-in: yes, can-go-near: no }
  expect:
    { level: Red, instructions: [leave-the-fumes, do-not-go-near], notSteps: [airway-medical.side] }

- name: A breathless baby is not sat up
  source: Departure questions-that-cannot-apply
  card: M4
  answers: { age: 2 months, breathing: abnormal }
  expect:
    { level: Red, instructions: [rest-comfortably], notInstructions: [sit-comfortably, no-effort] }

- name: A breathless patient of unknown age may sit up
  source: M4, instruction 1
  card: M4
  answers: { age: unknown, breathing: abnormal }
  expect: { level: Red, instructions: [sit-comfortably, no-effort] }
