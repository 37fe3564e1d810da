- name: Lying with unknown movement is P1+
  source: Protocol 30, code 30-1
  card: 30
  answers: { age: 40, heard-talking: no, posture: lying, moving: unknown }
  expect: { level: P1+, code: 30-1 }

- name: Not alert is P1+
  source: Departure man-down
  card: 30
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 30-1 }

- name: Standing is P2
  source: Protocol 30, code 30-2
  card: 30
  answers: { age: 40, heard-talking: no }
  expect: { level: P2, code: 30-2, notAsked: [moving] }

- name: A third party who saw nothing is P2
  source: Protocol 30, code 30-3
  card: 30
  answers:
    age: 40
    caller-party: third
    alert: unknown
    heard-talking: unknown
    posture: unknown
  expect: { level: P2, code: 30-3 }

- name: A language barrier is P2
  source: Protocol 30, code 30-4
  card: 30
  answers: { age: 40, language-barrier: yes }
  expect: { level: P2, code: 30-4 }

- name: Nobody asks whether an unconscious patient is standing
  source: Protocol 30, life status questionable
  card: 30
  answers: { age: 30, awake: no }
  then: [done, watching]
  expect: { level: P1+, code: 30-1, notAsked: [heard-talking, posture] }
