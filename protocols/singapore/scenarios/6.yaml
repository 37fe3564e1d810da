- name: Not alert is P1+
  source: Protocol 6, code 6-1
  card: 6
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 6-1 }

- name: A limb that pours gets a tourniquet
  source: Protocol 6, question 4; departure tourniquets
  card: 6
  answers: { age: 40, bleeding-stopped: no, blood-lost: cup }
  then: [pressing, soaking, limb, tight]
  expect: { level: P1+, code: 6-2, milestones: [tourniquet-on] }

- name: Blood thinners are P1
  source: Protocol 6, code 6-3
  card: 6
  answers: { age: 40, bleeds-easily: yes }
  expect: { level: P1, code: 6-3 }

- name: Vomited blood is P1, with no wound to press
  source: Protocol 6, code 6-4
  card: 6
  answers: { age: 40, blood-from: vomit, bleeding-stopped: no }
  expect: { level: P1, code: 6-4, notSteps: [bleeding.press] }

- name: A nose that still bleeds is pinched, at P1
  source: Departure amount-of-blood
  card: 6
  answers: { age: 40, blood-from: nose, bleeding-stopped: no }
  expect: { level: P1, code: 6-X1, steps: [bleeding.nose] }

- name: A central cut is P2
  source: Protocol 6, code 6-5
  card: 6
  answers: { age: 40, injury-site: central }
  expect: { level: P2, code: 6-5 }

- name: A cut hand that has stopped is P3
  source: Protocol 6, code 6-6
  card: 6
  answers: { age: 40, injury-site: peripheral }
  expect: { level: P3, code: 6-6 }

- name: An amputation goes to card 28
  source: Protocol 6, question 1
  card: 6
  answers: { age: 40, blood-from: amputation }
  expect: { level: P2, code: 28-6, card: 28, instructions: [save-severed-part] }

- name: Bleeding in pregnancy goes to card 11
  source: Protocol 6, question 2
  card: 6
  answers: { age: 30, sex: female, blood-from: vagina, pregnant: yes }
  expect: { level: P1, code: 11-4, card: 11, notAsked: [vaginal-bleeding] }
