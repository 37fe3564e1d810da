- name: A pedestrian struck is high mechanism
  source: Protocol 22, code 22-1
  card: 22
  answers: { age: 40, crash-kind: person }
  expect: { level: P1+, code: 22-1 }

- name: A bus overrides the major incident code
  source: Protocol 22, code 22-1
  card: 22
  answers: { age: 40, large-vehicle: road }
  expect: { level: P1+, code: 22-1, matches: [22-4] }

- name: Being thrown out is high mechanism
  source: Protocol 22, code 22-1
  card: 22
  answers: { age: 40, thrown-out: yes }
  expect: { level: P1+, code: 22-1 }

- name: Not alert is P1+
  source: Protocol 22, code 22-2
  card: 22
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 22-2 }

- name: A cup of blood is P1+
  source: Protocol 22, code 22-3
  card: 22
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 22-3 }

- name: Being unable to walk is P1+
  source: Protocol 22, question 4
  card: 22
  answers: { age: 40, all-can-walk: no }
  expect: { level: P1+, code: 22-X3 }

- name: A train crash is a major incident
  source: Protocol 22, code 22-4
  card: 22
  answers: { age: 40, large-vehicle: other }
  expect: { level: P1, code: 22-4 }

- name: Being trapped brings road rescue
  source: Protocol 22, question 2
  card: 22
  answers: { age: 40, trapped: yes }
  expect: { level: P1, code: 22-X4, notify: [road-rescue] }

- name: Less than a cup is P1
  source: Protocol 22, code 22-5
  card: 22
  answers: { age: 40, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 22-5 }

- name: Bleeding that has stopped is P2
  source: Protocol 22, code 22-6
  card: 22
  answers: { age: 40, bleeding: yes, injured: yes }
  expect: { level: P2, code: 22-6 }

- name: Unknown walking is P2
  source: Departure crash-walking
  card: 22
  answers: { age: 40, all-can-walk: unknown }
  expect: { level: P2, code: 22-7 }

- name: An injury with no blood is P3
  source: Protocol 22, code 22-8
  card: 22
  answers: { age: 40, injured: yes }
  expect: { level: P3, code: 22-8 }

- name: No injury is P3
  source: Protocol 22, code 22-9
  card: 22
  answers: { age: 40, injured: no }
  expect: { level: P3, code: 22-9 }
