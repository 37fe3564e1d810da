- name: A drowning where nobody can check the patient is E
  source: E4, E1; departure unknown-is-not-no
  card: E4
  answers: { age: 30, awake: unknown, breathing: unknown }
  expect: { level: E, code: E4-EX1 }

- name: Laboured breathing while unconscious is an arrest
  source: E4, D1; departure arrest-from-anywhere
  answers: { age: 20, awake: no, breathing: abnormal }
  then: [{ card: E4 }, ready, placed]
  expect: { level: E, code: E1-E1, matches: [E4-E1], beat: '30:2' }

- name: Unconscious and breathing normally gets the recovery position
  source: E4, D1; departure entry-response-stands
  card: E4
  answers: { age: 20, incident: [drowning], awake: no }
  then: [said]
  expect: { level: D, code: E4-D1, steps: [airway-medical.side] }

- name: Awake and struggling to breathe is D
  source: Departure entry-response-stands
  card: E4
  answers: { age: 20, breathing: abnormal }
  expect: { level: D, code: E4-DX2 }

- name: An awake survivor keeps the entry's response, and gets a blanket
  source: E4, A1; departure entry-response-stands
  card: E4
  answers: { age: 20, incident: [drowning] }
  then: [said]
  expect:
    level: D
    code: ENTRY-D1
    matches: [E4-A1]
    instructions: [E4.blanket, wait-for-crew]
    notAsked: [went-under]

- name: A drowning that comes out after the entry is D too
  source: Departure entry-response-stands
  card: E4
  answers: { age: 20, went-under: yes }
  expect: { level: D, code: E4-DX4, instructions: [water-only-if-safe] }

- name: Someone who was never in trouble in the water is A
  source: E4, A1
  card: E4
  answers: { age: 20, went-under: no }
  expect: { level: A, code: E4-A1 }
