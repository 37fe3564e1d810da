- name: A baby who does not breathe is dried and given breaths, never back slaps
  source: Departure newborn-script
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, not-breathing-yet, not-breathing-yet, ready]
  expect:
    level: Red
    code: C5-RX1
    steps: [newborn.dry, newborn.level, newborn.five-breaths]
    notSteps: [choking-infant.back-blows, newborn.push]
    beat: off

- name: Compressions follow breaths that lift the chest
  source: Departure newborn-script
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then:
    [
      not-breathing,
      { patient: second },
      not-breathing-yet,
      ready,
      no-rise,
      again,
      rose,
      lifeless,
      started
    ]
  expect:
    level: Red
    code: ARREST
    card: C5
    steps: [newborn.adjust, newborn.more-breaths, newborn.push, newborn.cycles]
    beat: '30:2'

- name: A baby who recovers goes to the mother, and the birth carries on
  source: Departures newborn-script and care-after-birth
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, not-breathing-yet, breathing, steady, watching]
  expect: { level: Red, steps: [newborn.warm, childbirth.afterbirth], beat: off }

- name: Infant CPR hands a baby just born to the newborn script
  source: Departure newborn-script
  answers: { age: 0, awake: no, breathing: none }
  then: [just-born]
  expect: { level: Red, steps: [cpr-infant.position, newborn.dry], beat: off }

- name: When the call is about the baby, recovery ends the advice to do CPR
  source: Departure newborn-script
  answers: { age: 0, awake: no, breathing: none }
  then: [just-born, breathing, steady, watching]
  expect: { level: Red, notInstructions: [cpr-is-best-chance], neverSays: [roll], beat: off }

- name: A twin is not missed after the first baby needed help
  source: Departure care-after-birth
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  then: [born, not-breathing-yet, breathing, steady, watching, twin, head]
  expect:
    level: Red
    steps: [childbirth.afterbirth, childbirth.look, childbirth.deliver]
