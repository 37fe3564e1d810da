- name: A choking adult who cannot speak gets back blows and thrusts
  source: E3, second E1 row; departure back-blows
  card: E3
  answers: { age: 40, choking-voice: silent }
  then: [stuck]
  expect: { level: E, code: E3-E2, steps: [choking-adult.back-blows, choking-adult.thrusts] }

- name: A choking child gets the child's technique
  source: Departure back-blows
  card: E3
  answers: { age: 4, choking-voice: silent }
  expect: { level: E, code: E3-E2, steps: [choking-child.back-blows] }

- name: A choking infant never gets abdominal thrusts
  source: Departure back-blows
  card: E3
  answers: { age: 6 months, choking-voice: silent }
  then: [stuck]
  expect:
    level: E
    code: E3-E2
    steps: [choking-infant.chest-thrusts]
    neverSays: [belly button]

- name: Clutching the neck with no words is E
  source: E3, second E1 row
  card: E3
  answers: { age: 40, choking-voice: coughs, hands-on-neck: yes }
  then: [coughing]
  expect: { level: E, code: E3-E2 }

- name: A choking patient who collapses gets CPR
  source: E3, first E1 row
  card: E3
  answers: { age: 40, choking-voice: silent }
  then: [collapsed]
  expect: { level: E, code: E1-E1, matches: [E3-E1], steps: [cpr-adult.position] }

- name: A coughing patient is encouraged to cough
  source: E3, A1
  card: E3
  answers: { age: 40, choking-voice: coughs }
  then: [coughing]
  expect: { level: A, code: E3-A1, says: [keep coughing], notSteps: [choking-adult.back-blows] }

- name: Turning blue is D, with back blows
  source: Departure choking-rows
  card: E3
  answers: { age: 40, choking-blue: yes }
  expect: { level: D, code: E3-DX4, steps: [choking-adult.back-blows] }

- name: Nobody is asked whether a baby is clutching the neck
  source: E3, A1; departure choking-rows
  card: E3
  answers: { age: 6 months, choking-voice: coughs }
  then: [coughing]
  expect: { level: A, code: E3-A1, notAsked: [hands-on-neck] }
