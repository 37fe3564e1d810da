- name: A visible head is Red, and the script opens before other questions
  source: C5, Red 4 and prompt 1
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: head }
  expect: { level: Red, code: C5-R4, steps: [childbirth.deliver], notAsked: [seizure] }

- name: An urge to push is Red, and she is not then turned on her side
  source: C5, Red 4; I8, section A
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, urge-to-push: yes }
  then: [ready, nothing]
  expect: { level: Red, code: C5-R4, notInstructions: [left-side] }

- name: A first baby with pains two minutes apart is Red
  source: I8, section A; departure birth-thresholds
  card: C5
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: two,
      first-baby: yes
    }
  expect: { level: Red, code: C5-R4, steps: [childbirth.prepare] }

- name: A first baby with pains up to five minutes apart is Yellow
  source: C5, Yellow 1; I8, section A
  card: C5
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
  expect: { level: Yellow, code: C5-Y1, steps: [childbirth.wait], says: [left side, toilet] }

- name: A later baby with pains up to five minutes apart is Red
  source: I8, section A; departure birth-thresholds
  card: C5
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: five,
      first-baby: no
    }
  expect: { level: Red, code: C5-R4, steps: [childbirth.prepare] }

- name: A later baby with pains further apart is Yellow
  source: C5, Yellow 1; I8, section A
  card: C5
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      labour-pains: yes,
      labour-pain-gap: longer,
      first-baby: no
    }
  then: [resting]
  expect: { level: Yellow, code: C5-Y1 }

- name: Pains that nobody has timed are Red
  source: Departure unknown-is-not-no
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, labour-pains: yes, labour-pain-gap: unknown }
  expect: { level: Red, code: C5-R4 }

- name: A woman who is no longer pregnant because she has just given birth is Red
  source: C5, Red 4 and question 12
  card: C5
  answers: { age: 28, sex: female, pregnant: no, just-given-birth: yes }
  expect: { level: Red, code: C5-R4, steps: [childbirth.dry] }

- name: Fainting is Red
  source: C5, Red 5
  card: C5
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      weeks-pregnant: early,
      vaginal-bleeding: yes,
      fainted: yes
    }
  expect: { level: Red, code: C5-R5 }

- name: An earlier difficult birth is Red
  source: C5, Red 6
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, pregnancy-risks: [earlier] }
  expect: { level: Red, code: C5-R6 }

- name: Bleeding from 20 weeks is Red
  source: C5, Red 7
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, vaginal-bleeding: yes }
  expect: { level: Red, code: C5-R7 }

- name: Bleeding at an unknown stage is Red
  source: Departure unknown-is-not-no
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: unknown, vaginal-bleeding: yes }
  expect: { level: Red, code: C5-R7 }

- name: Labour at 36 weeks or earlier is Red
  source: C5, Red 8
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, labour-pains: yes }
  expect: { level: Red, code: C5-R8 }

- name: A belly injury from 20 weeks is Red
  source: C5, Red 9
  card: C5
  answers:
    { age: 28, sex: female, pregnant: yes, weeks-pregnant: middle, pregnant-belly-injury: yes }
  expect: { level: Red, code: C5-R9 }

- name: A seizure is Red
  source: C5, Red 10
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, seizure: yes }
  expect: { level: Red, code: C5-R10 }

- name: Twins are Red
  source: C5, Red 11
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, pregnancy-risks: [multiple] }
  expect: { level: Red, code: C5-R11 }

- name: Expected complications are Red
  source: C5, question 8; departure pregnancy-red-additions
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, pregnancy-risks: [expected] }
  expect: { level: Red, code: C5-RX4 }

- name: Heavy bleeding is Red even before 20 weeks
  source: Departure pregnancy-red-additions
  card: C5
  answers:
    {
      age: 28,
      sex: female,
      pregnant: yes,
      weeks-pregnant: early,
      vaginal-bleeding: yes,
      heavy-maternal-bleeding: yes
    }
  expect: { level: Red, code: C5-RX3 }

- name: Light bleeding before 20 weeks is Yellow
  source: C5, Yellow 2 and instructions 1 to 7
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, vaginal-bleeding: yes }
  expect:
    level: Yellow
    code: C5-Y2
    notAsked: [baby-showing, labour-pains]
    instructions: [keep-off-toilet, left-side, keep-warm, keep-pads, call-back-if-changed]

- name: A belly injury before 20 weeks is Yellow
  source: C5, Yellow 3
  card: C5
  answers:
    { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, pregnant-belly-injury: yes }
  expect: { level: Yellow, code: C5-Y3 }

- name: Broken waters alone are Yellow
  source: C5, Yellow 4
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, waters-broken: yes }
  expect: { level: Yellow, code: C5-Y4 }

- name: Cramps before 20 weeks are Yellow
  source: C5, Yellow 5 (cramps)
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, pelvic-symptoms: [cramps] }
  expect: { level: Yellow, code: C5-Y5a }

- name: Pelvic pain with a period is Yellow
  source: C5, Yellow 5 (pelvic pain)
  card: C5
  answers: { age: 28, sex: female, pregnant: no, pelvic-symptoms: [pain] }
  expect: { level: Yellow, code: C5-Y5b }

- name: Spotting before 20 weeks is Yellow
  source: C5, Yellow 5 (spotting)
  card: C5
  answers:
    { age: 28, sex: female, pregnant: yes, weeks-pregnant: early, pelvic-symptoms: [spotting] }
  expect: { level: Yellow, code: C5-Y5c }

- name: An unconscious woman gets airway care
  source: C5, Red 1 and prompt 3
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, awake: no, breathing: normal }
  then: [done, watching]
  expect: { level: Red, code: C5-R1, steps: [airway-medical.side], notAsked: [urge-to-push] }

- name: An unconscious pregnant woman is rolled onto her left side
  source: C5, instruction 2
  card: C5
  answers: { age: 28, sex: female, awake: no, pregnant: yes }
  expect:
    level: Red
    steps: [airway-medical.side]
    says: [left side]

- name: A baby found on the card not to be breathing gets the newborn script
  source: C5, question 12; departure newborn-script
  card: C5
  answers: { age: 28, sex: female, pregnant: yes, baby-showing: born, baby-breathing: no }
  then: [leave]
  expect:
    level: Red
    code: C5-RX1
    steps: [newborn.dry]

- name: A birth that nobody expected opens the childbirth script
  source: C5, Red 4 and prompt 1
  card: C5
  answers: { age: 28, sex: female, pregnant: no, pelvic-symptoms: [passing] }
  expect:
    level: Red
    code: C5-R4
    steps: [childbirth.look]

- name: Chosen during an arrest, the card goes back to CPR
  source: C5, prompt 2; departure back-to-cpr
  answers: { age: 30, awake: no, breathing: none }
  then: [{ card: C5 }]
  expect:
    level: Red
    code: ARREST
    card: C1
    steps: [cpr-adult.position, cpr-adult.position]
