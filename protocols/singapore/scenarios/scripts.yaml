- name: A baby gets 30 pushes and 2 puffs, and vomit is cleared
  source: Script A, panels 3 to 11; departure infant-hands
  answers: { age: 3 months, awake: no, breathing: none }
  then: [ready, placed, started, given, vomited, cleared, crew]
  expect:
    level: P1+
    code: 9-1
    steps: [cpr-infant.breaths, cpr-infant.vomit, cpr-infant.cycles, cpr-infant.handed-over]
    says: [4 cm, speaker, let the crew in]
    neverSays: [two fingers]

- name: A child's rescuer is calmed and relieved, and the child recovers
  source: Script B, panels 12 to 15
  answers: { age: 6, awake: no, breathing: none }
  then: [ready, placed, started, given, panics, listening, swap, pushing, breathing, steady]
  expect:
    level: P1+
    code: 9-1
    steps: [cpr-child.calm, cpr-child.swap, cpr-child.recovered]
    says: [5 cm]
    beat: off

- name: An adult gets compressions, a shock, and compressions again
  source: Script C, panels 3 to 8; script E
  answers: { age: 40, awake: no, breathing: none }
  then: [ready, placed, started, aed, on, attached, shock, given]
  expect:
    level: P1+
    code: 9-1
    steps: [cpr-adult.push, aed.shock, cpr-adult.restart]
    notSteps: [cpr-adult.breaths]
    beat: continuous

- name: A small child gets the AED too
  source: Departure aed-at-any-age
  answers: { age: 3, awake: no, breathing: none }
  then: [ready, placed, started, aed, on]
  expect: { level: P1+, code: 9-1, steps: [aed.child-pads] }

- name: A large child gets chest thrusts, and is watched once clear
  source: Script D, panels 3 to 9
  card: 12
  answers: { age: 10, choking-voice: silent }
  then: [stuck, large, stuck, out, normal]
  expect:
    level: P1+
    code: 12-1
    steps: [choking-child.thrusts, choking-child.chest-thrusts, choking-child.watch]
    says: [sit him up]

- name: A choking adult who collapses has the mouth checked before breaths
  source: Script D, panel 5; script C, panel 7
  card: 12
  answers: { age: 40, choking-voice: silent }
  then: [stuck, collapsed, ready, placed, started]
  expect: { level: P1+, code: 12-1, steps: [cpr-adult.look] }

- name: A baby goes round slaps, thrusts and a look
  source: Script D, panels 10 to 12; departure panel-order
  card: 12
  answers: { age: 8 months, choking-voice: silent }
  then: [stuck, look, stuck]
  expect:
    level: P1+
    code: 12-1
    steps:
      [
        choking-infant.back-blows,
        choking-infant.chest-thrusts,
        choking-infant.look,
        choking-infant.back-blows
      ]
    neverSays: [belly button]

- name: A cord round the neck is slipped off, and the afterbirth is bagged
  source: Script F, panels 5 to 9
  card: 11
  answers: { age: 30, sex: female, baby-showing: head }
  then: [looped, born, breathing, settled, placenta]
  expect:
    level: P1+
    steps: [childbirth.deliver, childbirth.unloop, childbirth.dry, childbirth.wrap]
    says: [push with each contraction, plastic bag]

- name: With nothing showing, she waits on her left side
  source: Script F, panels 2 to 4 and 10
  card: 11
  answers: { age: 30, sex: female, urge-to-push: yes }
  then: [ready, nothing]
  expect: { level: P1+, code: 11-2, steps: [childbirth.prepare], instructions: [11.left-side] }

- name: A newborn who does not breathe gets breaths first
  source: Script F, panel 7; departure newborn-script
  card: 11
  answers: { age: 30, sex: female, baby-showing: born }
  then: [not-breathing-yet, not-breathing-yet, ready]
  expect: { level: P1+, code: 11-3, steps: [newborn.five-breaths], notSteps: [newborn.push] }

- name: A traveller with symptoms is isolated, at the same level
  source: Infectious disease screening; departure screening
  card: 1
  answers: { age: 40 }
  then: [abroad, affected, none, some, warned]
  expect:
    level: P2
    code: 1-4
    steps: [screening.isolate]
    instructions: [call-back-if-changed]

- name: With no travel or contact, the call goes on to its closure
  source: Infectious disease screening
  card: 19
  answers: { age: 40 }
  then: [home, no-contact]
  expect:
    level: P2
    code: 19-7
    notSteps: [screening.chest]
    instructions: [call-back-if-changed]
