# Model-labelled practice cases. Each level comes from the source named beside it.

- id: breech-birth
  title: A breech birth
  complaint: pregnancy
  opening: 'The baby’s coming and something doesn’t look right.'
  age: 29
  sex: female
  facts:
    pregnant: [yes, 'Very.']
    weeks-pregnant: [term, 'She’s due on Friday.']
    labour-pains: [yes, 'One on top of another.']
    labour-pain-gap: [two, 'There’s hardly a minute between them.']
    waters-broken: [yes, 'All over the floor.']
    baby-showing: [other, 'I can see something. Those are toes!']
  steps:
    childbirth.breech: [waiting, 'Nothing more has come. We’re keeping still.']
  lesson: 'Any part but the head is an emergency. Follow the script, and nobody pulls.'
  levels:
    open-ises: [Red, 'C5, delivery']
    new-jersey: [ALS, 'Childbirth, delivery']
    singapore: [P1+, 'Protocol 11, breech']
    harar: [D, "No card in the source, so the pack's fallback level"]

- id: cord-first
  title: A prolapsed cord
  complaint: pregnancy
  opening: 'Her waters went and now there’s something hanging out.'
  age: 33
  sex: female
  facts:
    pregnant: [yes, 'Very.']
    weeks-pregnant: [term, 'She’s due on Friday.']
    labour-pains: [yes, 'One on top of another.']
    labour-pain-gap: [two, 'There’s hardly a minute between them.']
    waters-broken: [yes, 'All over the floor.']
    baby-showing: [cord, 'It’s like a bluish, twisted rope.']
  steps:
    childbirth.cord: [waiting, 'She’s in that position. Nothing else has come.']
  lesson: 'A cord ahead of the baby cannot wait.'
  levels:
    open-ises: [Red, 'C5, imminent delivery']
    new-jersey: [ALS, 'Childbirth, imminent delivery']
    singapore: [P1+, 'Protocol 11, cord presenting']
    harar: [D, 'Cord prolapse']

- id: birth-at-home
  title: A birth at home
  complaint: pregnancy
  opening: 'We’re not going to make it to the hospital!'
  age: 31
  sex: female
  facts:
    pregnant: [yes, 'Very.']
    weeks-pregnant: [term, 'She’s due on Friday.']
    labour-pains: [yes, 'One on top of another.']
    labour-pain-gap: [two, 'There’s hardly a minute between them.']
    waters-broken: [yes, 'All over the floor.']
    baby-showing: [head, 'I can see hair!']
  steps:
    childbirth.deliver: [born, 'She’s out! I’ve got her!']
    childbirth.dry: [breathing, 'Listen to her yell!']
    childbirth.afterbirth: [waiting, 'Nothing else has come, and there isn’t much blood.']
  lesson: 'When the head shows, the birth happens there. Stay with the script.'
  levels:
    open-ises: [Red, 'C5, imminent delivery']
    new-jersey: [ALS, 'Childbirth, imminent delivery']
    singapore: [P1+, 'Protocol 11, imminent delivery']
    harar: [D, "No card in the source, so the pack's fallback level"]
