- name: Serious bleeding gets pressure, then a tourniquet
  source: 2, D1; departure tourniquets
  card: 2
  answers: { age: 30, bleeding-rate: serious }
  then: [pressing, soaking, limb]
  expect: { level: D, code: 2-D1, steps: [bleeding.press, bleeding.tourniquet] }

- name: An amputation is D
  source: 2, D2
  card: 2
  answers: { age: 30, part-cut-off: yes }
  expect: { level: D, code: 2-D2, instructions: [press-if-bleeding, save-severed-part] }

- name: Active bleeding in several places is D
  source: 2, D3
  card: 2
  answers: { age: 30, bleeding-rate: active, several-wounds: yes }
  then: [pressing, held, holding]
  expect: { level: D, code: 2-D3 }

- name: Active bleeding in one place is C
  source: 2, C1
  card: 2
  answers: { age: 30, bleeding-rate: active }
  then: [pressing, held, holding]
  expect: { level: C, code: 2-C1 }

- name: A minor cut is A
  source: 2, A1
  card: 2
  answers: { age: 30 }
  expect: { level: A, code: 2-A1, instructions: [press-if-bleeding] }

- name: A patient who is not alert is D
  source: Departure vital-signs
  card: 2
  answers: { age: 30, alert: no }
  expect: { level: D, code: 2-DX3 }

- name: A stab wound is D however little it bleeds
  source: Departure bleeding-gaps
  card: 2
  answers: { age: 30, stabbed-or-shot: yes }
  expect: { level: D, code: 2-DX5, instructions: [stay-away-from-attacker], notify: [police] }

- name: Vomiting blood is D, with nothing to press on
  source: Departure bleeding-gaps
  card: 2
  answers: { age: 30, blood-from: vomit }
  expect: { level: D, code: 2-DX6, notInstructions: [press-if-bleeding] }

- name: A nosebleed goes to its own card
  source: 7, A/B
  card: 2
  answers: { age: 30, blood-from: nose }
  expect: { level: B, code: 7-B1, card: 7 }

- name: Vaginal bleeding goes to its own card
  source: Departure vaginal-bleeding-gaps
  card: 2
  answers: { age: 30, sex: female, blood-from: vagina }
  expect: { level: C, code: 13-CX1, card: 13 }
