- name: A hanging gets an ambulance at once, and is cut down
  source: Entry, what happened
  answers: { age: 30, incident: [hanging] }
  then: [said]
  expect:
    level: D
    code: ENTRY-D1
    steps: [general-instructions.sending]
    says: [loosen the noose]
    neverSays: [out of the water]

- name: A strangled patient has the neck freed
  source: Entry, general instructions
  answers: { age: 30, incident: [strangling] }
  then: [said]
  expect: { level: D, code: ENTRY-DX1, says: [loosen whatever is round] }

- name: A suffocated patient has the face uncovered
  source: Entry, general instructions
  answers: { age: 30, incident: [suffocation] }
  then: [said]
  expect: { level: D, code: ENTRY-DX1, says: [you can see in the mouth] }

- name: A caller at a drowning is kept out of the water
  source: Entry, general instructions
  answers: { age: 30, incident: [drowning] }
  then: [said]
  expect: { level: D, code: ENTRY-D1, says: [stay out of the water] }

- name: A caller in danger is told to leave
  source: Entry, general instructions
  answers: { age: 30, incident: [danger], caller-safe: no, awake: no, breathing: none }
  expect: { level: E, code: E1-E1, instructions: [get-away], steps: [cpr-adult.danger] }

- name: A road crash gets an ambulance at once
  source: Entry, how many are hurt
  answers: { age: 30, incident: [crash] }
  then: [said]
  expect: { level: D, code: ENTRY-D2 }

- name: Several patients get an ambulance at once
  source: Entry, how many are hurt
  answers: { age: 30, patients: several }
  expect: { level: D, code: ENTRY-D3, instructions: [ambulance-coming] }

- name: An unresponsive patient gets an ambulance at once
  source: Entry, awake
  answers: { age: 30, awake: no }
  expect: { level: D, code: ENTRY-D4, instructions: [ambulance-coming], beat: off }

- name: An awake patient who moves no air gets an ambulance at once
  source: Entry, breathing
  answers: { age: 30, breathing: none }
  expect: { level: D, code: ENTRY-D5 }

- name: Abnormal breathing is at least C
  source: Departure vital-signs
  answers: { age: 30, breathing: abnormal }
  expect: { level: C, code: ENTRY-CX1 }

- name: Unresponsive and gasping is an arrest
  source: Departure arrest-from-anywhere
  answers: { age: 60, awake: no, breathing: abnormal }
  expect: { level: E, code: E1-E1, card: E1, beat: continuous }

- name: A caller who looks and is still unsure starts CPR
  source: Departure arrest-from-anywhere
  answers: { age: 60, awake: unknown, breathing: unknown, second-look: lifeless }
  expect: { level: E, code: E1-E1, beat: continuous }

- name: A drowned adult gets breaths before any card is chosen
  source: E4, E1
  answers: { age: 30, incident: [drowning], awake: no, breathing: none }
  then: [said, ready, placed, started]
  expect:
    level: E
    code: E1-E1
    steps: [cpr-adult.push-thirty, cpr-adult.breaths]
    beat: '30:2'

- name: A hanged adult gets breaths before any card is chosen
  source: E5, E1
  answers: { age: 30, incident: [hanging], awake: no, breathing: none }
  then: [said, ready, placed, started]
  expect:
    level: E
    code: E1-E1
    steps: [cpr-adult.push-thirty, cpr-adult.breaths]
    beat: '30:2'

- name: CPR waits while the patient is in the water
  source: Entry, general instructions
  answers: { age: 30, incident: [drowning], water-place: under, awake: no, breathing: none }
  then: [said]
  expect: { level: E, code: E1-E1, steps: [cpr-adult.danger] }

- name: A crash victim who is found unresponsive and breathing is not rolled
  source: Departure injured-airway
  answers:
    { age: 30, incident: [crash], awake: unknown, breathing: unknown, second-look: breathing }
  then: [said]
  expect: { level: D, steps: [airway-injury.still], notSteps: [airway-medical.side] }

- name: Back blows come before the patient's sex
  source: E3, E2
  card: E3
  answers: { age: 40, breathing: none }
  expect: { level: E, steps: [choking-adult.back-blows], notAsked: [sex] }
