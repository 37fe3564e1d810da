- name: A first labour with pains over 2 minutes apart is BLS
  source: Pregnancy or childbirth, BLS 1
  card: pregnancy-childbirth
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: five,
      first-baby: yes
    }
  then: [resting]
  expect: { level: BLS, code: PR-B1, steps: [childbirth.wait] }

- name: A later labour with pains within 5 minutes is ALS
  source: Pregnancy or childbirth, ALS 1; departure imminent-birth
  card: pregnancy-childbirth
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: five,
      first-baby: no
    }
  expect: { level: ALS, code: PR-A1, steps: [childbirth.prepare] }

- name: A first labour with pains within 2 minutes is ALS
  source: Pregnancy or childbirth, ALS 1
  card: pregnancy-childbirth
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: two,
      first-baby: yes
    }
  expect: { level: ALS, code: PR-A1 }

- name: Early bleeding with fainting is ALS
  source: Pregnancy or childbirth, ALS 2
  card: pregnancy-childbirth
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      weeks-pregnant: early,
      vaginal-bleeding: yes,
      fainted: yes
    }
  expect: { level: ALS, code: PR-A2 }

- name: Fainting is ALS
  source: Pregnancy or childbirth, ALS 3
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, fainted: yes }
  expect: { level: ALS, code: PR-A3 }

- name: An earlier difficult birth is ALS
  source: Pregnancy or childbirth, ALS 4
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, pregnancy-risks: [earlier] }
  expect: { level: ALS, code: PR-A4 }

- name: Bleeding from 20 weeks is ALS
  source: Pregnancy or childbirth, ALS 5; departure thresholds
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, vaginal-bleeding: yes }
  expect: { level: ALS, code: PR-A5 }

- name: Bleeding before 20 weeks is BLS
  source: Pregnancy or childbirth, BLS 2
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, vaginal-bleeding: yes }
  expect: { level: BLS, code: PR-B2, instructions: [left-side, keep-pads] }

- name: Premature labour is ALS
  source: Pregnancy or childbirth, ALS 6
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, labour-pains: yes }
  expect: { level: ALS, code: PR-A6 }

- name: A belly injury from 20 weeks is ALS
  source: Pregnancy or childbirth, ALS 7
  card: pregnancy-childbirth
  answers:
    { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, pregnant-belly-injury: yes }
  expect: { level: ALS, code: PR-A7 }

- name: A belly injury before 20 weeks is BLS
  source: Pregnancy or childbirth, BLS 3
  card: pregnancy-childbirth
  answers:
    { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, pregnant-belly-injury: yes }
  expect: { level: BLS, code: PR-B3 }

- name: A seizure is ALS
  source: Pregnancy or childbirth, ALS 8
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, seizure: yes }
  expect: { level: ALS, code: PR-A8 }

- name: Twins are ALS
  source: Pregnancy or childbirth, ALS 9
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, pregnancy-risks: [multiple] }
  expect: { level: ALS, code: PR-A9 }

- name: Broken waters are BLS
  source: Pregnancy or childbirth, BLS 4
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, waters-broken: yes }
  expect: { level: BLS, code: PR-B4 }

- name: Period cramps are BLS
  source: Pregnancy or childbirth, BLS 5a
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pelvic-symptoms: [cramps] }
  expect: { level: BLS, code: PR-B5a }

- name: A normal birth ends skin to skin, with the afterbirth wrapped
  source: Pregnancy or childbirth, ALS 1; departure care-after-birth
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, breathing, settled, placenta, done]
  expect:
    level: ALS
    code: PR-A1
    steps: [childbirth.deliver, childbirth.skin-to-skin, childbirth.wrap]
    milestones: [baby-born, placenta-delivered]

- name: With the cord showing she goes on her knees
  source: Pregnancy or childbirth; departure cord-first
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: cord }
  expect: { level: ALS, code: PR-AX2, steps: [childbirth.cord], neverSays: [on her back] }

- name: A newborn who is not breathing gets breaths first
  source: Pregnancy or childbirth; departure newborn-script
  card: pregnancy-childbirth
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, not-breathing-yet, not-breathing-yet, ready]
  expect:
    level: ALS
    code: PR-AX1
    steps: [newborn.dry, newborn.five-breaths]
    notSteps: [newborn.push]
