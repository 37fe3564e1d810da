- name: Unconscious is P1+
  source: Protocol 28, code 28-1
  card: 28
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 28-1 }

- name: Not alert is P1+
  source: Protocol 28, code 28-2
  card: 28
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 28-2 }

- name: A central injury is P1+
  source: Protocol 28, code 28-3
  card: 28
  answers: { age: 40, injury-site: central }
  expect: { level: P1+, code: 28-3 }

- name: A cup of blood is P1+
  source: Protocol 28, code 28-4
  card: 28
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 28-4 }

- name: A hand in a machine brings industrial rescue
  source: Protocol 28, question 2
  card: 28
  answers: { age: 40, in-machine: yes }
  expect: { level: P1, code: 28-X2, notify: [industrial-rescue], instructions: [28.stop-machine] }

- name: Less than a cup is P1
  source: Protocol 28, code 28-5
  card: 28
  answers: { age: 40, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 28-5 }

- name: Bleeding that has stopped is P2
  source: Protocol 28, code 28-6
  card: 28
  answers: { age: 40, bleeding: yes }
  expect: { level: P2, code: 28-6 }

- name: A broken wrist is kept still
  source: Protocol 28, code 28-7
  card: 28
  answers: { age: 40, deformity: yes }
  expect:
    level: P3
    code: 28-7
    instructions: [28.limb-still]
    notInstructions: [cold-on-swelling]

- name: A head injury is P1+ before pressure on a small bleed is coached
  source: Protocol 28, questions 3 and 6
  card: 28
  answers: { age: 30, bleeding: yes, bleeding-stopped: no, blood-lost: less, injury-site: central }
  expect: { level: P1+, code: 28-3, steps: [bleeding.press] }
