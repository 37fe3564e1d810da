- name: An unconscious patient who breathes gets no CPR
  source: Protocol 26, code 26-1
  card: 26
  answers: { age: 40, awake: no }
  expect: { level: P1+, code: 26-1, steps: [airway-injury.still], notSteps: [cpr-adult.position] }

- name: Not alert is P1+
  source: Protocol 26, code 26-2
  card: 26
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 26-2 }

- name: An unknown site is central
  source: Protocol 26, rule 3
  card: 26
  answers: { age: 40, injury-site: unknown }
  expect: { level: P1+, code: 26-3 }

- name: Several wounds are P1+
  source: Protocol 26, code 26-4
  card: 26
  answers: { age: 40, several-wounds: yes }
  expect: { level: P1+, code: 26-4 }

- name: A cup of blood is P1+
  source: Protocol 26, code 26-5
  card: 26
  answers: { age: 40, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 26-5 }

- name: Less than a cup is P1
  source: Protocol 26, code 26-6
  card: 26
  answers: { age: 40, bleeding: yes, bleeding-stopped: no }
  expect: { level: P1, code: 26-6 }

- name: Bleeding that has stopped is P2
  source: Protocol 26, code 26-7
  card: 26
  answers: { age: 40, bleeding: yes, attackers: one }
  expect: { level: P2, code: 26-7, instructions: [stay-away-from-attacker, leave-object-in] }

- name: A dry limb wound is P3
  source: Protocol 26, code 26-8
  card: 26
  answers: { age: 40 }
  expect: { level: P3, code: 26-8 }

- name: A destroyed head, a refusal and a confirmation stop CPR
  source: Protocol 26, code 26-9
  card: 26
  answers:
    age: 40
    awake: no
    breathing: none
    head-destroyed: yes
    wants-cpr: no
    withhold-cpr: yes
  then: [{ card: 26 }]
  expect: { level: P3, code: 26-9, beat: off, instructions: [leave-the-body] }

- name: Any other arrest goes back to CPR for the patient's age
  source: Protocol 26, question 2
  card: 26
  answers: { age: 5, awake: no, breathing: none }
  then: [{ card: 26 }]
  expect: { level: P1+, code: 26-1, steps: [cpr-child.position, cpr-child.position] }

- name: A chest wound is P1+ before pressure on a small bleed is coached
  source: Protocol 26, questions 4 and 6
  card: 26
  answers: { age: 30, bleeding: yes, bleeding-stopped: no, blood-lost: less, injury-site: central }
  expect: { level: P1+, code: 26-3, steps: [bleeding.press] }

- name: Heavy bleeding gets pressure before any further question
  source: Protocol 26, code 26-5; departure tourniquets
  card: 26
  answers: { age: 30, bleeding: yes, bleeding-stopped: no, blood-lost: cup }
  expect: { level: P1+, code: 26-5, steps: [bleeding.press], notAsked: [injury-site] }
