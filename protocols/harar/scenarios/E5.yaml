- name: A hanging where nobody can check the patient is E
  source: E5, E1; departure unknown-is-not-no
  card: E5
  answers: { age: 30, awake: unknown, breathing: unknown }
  expect: { level: E, code: E5-EX1 }

- name: A lifeless patient is cut down, then gets CPR with breaths
  source: E5, E1
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: E5 }, ready, placed]
  expect: { level: E, code: E1-E1, matches: [E5-E1], instructions: [E5.release], beat: '30:2' }

- name: Unconscious and breathing gets the recovery position
  source: E5, D1
  card: E5
  answers: { age: 30, incident: [hanging], awake: no }
  then: [said]
  expect: { level: D, code: E5-D1, steps: [airway-medical.side] }

- name: An awake survivor keeps the entry's response
  source: E5, A1; departure entry-response-stands
  card: E5
  answers: { age: 30, incident: [hanging] }
  then: [said]
  expect:
    level: D
    code: ENTRY-D1
    matches: [E5-A1]
    instructions: [E5.reassure]
    notInstructions: [E5.release]

- name: A hanging that comes out after the entry is D too
  source: Departure entry-response-stands
  card: E5
  answers: { age: 30, asphyxia: yes }
  expect: { level: D, code: E5-DX4 }

- name: Someone whose neck and face were never covered is A
  source: E5, A1
  card: E5
  answers: { age: 30, asphyxia: no }
  expect: { level: A, code: E5-A1 }
