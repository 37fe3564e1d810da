# Model-labelled practice cases. Each level comes from the source named beside it.

- id: agonal-breathing
  title: Agonal breathing
  complaint: cardiac-arrest
  opening: 'My husband’s slumped in his chair and he’s making a funny noise.'
  age: 64
  sex: male
  facts:
    awake: [no, 'I’m shaking him and shouting. His eyes are half open but he won’t look at me.']
    breathing: [abnormal, 'He’s breathing, yes. It’s a sort of big snore every so often.']
  lesson: 'Snoring gasps in someone who does not respond are not normal breathing. Start CPR.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: collapse-at-work
  title: A witnessed collapse
  complaint: cardiac-arrest
  opening: 'She was talking to me and she just dropped to the floor.'
  age: 52
  sex: female
  facts:
    awake: [no, 'Anna! Anna! Nothing.']
    breathing: [none, 'Her chest isn’t moving.']
  lesson: 'No response and no normal breathing is enough. Every other question can wait.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: fit-that-is-an-arrest
  title: A fit that is an arrest
  complaint: seizure
  opening: 'I think my dad’s had a fit. He went stiff and jerked a few times.'
  age: 58
  sex: male
  facts:
    opening-complaint: [fit, 'I think it was a fit. He went stiff and jerked.']
    still-seizing: [no, 'He’s gone quite still now.']
    awake: [no, 'He hasn’t come round. I’m pinching him.']
    breathing: [abnormal, 'He does a gulp now and then, like a fish.']
    responds-after-seizure: [no, 'He doesn’t stir.']
    breathing-after-seizure: [no, 'Only those gulps.']
    earlier-seizures: [no, 'Never in his life.']
  lesson: 'A cardiac arrest can begin with a few jerks. When a fit stops, check the breathing.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: baby-in-cot
  title: A baby who will not wake
  complaint: cardiac-arrest
  opening: 'I went to get my baby up and she’s a horrible colour.'
  age: 4 months
  sex: female
  facts:
    awake: [no, 'She’s like a rag doll. She won’t open her eyes.']
    breathing: [none, 'I can’t see her tummy going up and down.']
  lesson: 'Get the age: it chooses the infant’s CPR script.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: child-from-pond
  title: A drowned child
  complaint: drowning
  opening: 'My little boy fell in the pond. I’ve got him on the grass.'
  age: 4
  sex: male
  facts:
    opening-complaint: [water, 'He fell in the pond.']
    incident: [[drowning], 'He fell in the pond.']
    water-place: [land, 'He’s here on the lawn.']
    awake: [no, 'He’s just lying there. He won’t answer me.']
    breathing: [none, 'There’s froth on his lips and nothing’s moving.']
  lesson: 'Out of the water, with no response and no breathing: start CPR at once.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: overdose-gurgling
  title: An overdose that is an arrest
  complaint: overdose
  opening: 'My mate took something and I think he’s sleeping it off, but his lips look grey.'
  age: 27
  sex: male
  facts:
    awake: [no, 'I slapped him and he didn’t even flinch.']
    breathing: [abnormal, 'There’s a gurgle, maybe twice a minute.']
    drugs: [yes, 'Heroin, I think.']
  lesson: '“Sleeping it off” is the caller’s guess. Go by the response and the breathing.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: chest-pain-collapse
  title: Chest pain, then a collapse
  complaint: chest-pain
  opening: 'My brother says there’s a weight on his chest.'
  age: 67
  sex: male
  facts:
    awake: [yes, 'He’s sitting here rubbing his arm.']
    chest-pain: [yes, 'Like someone’s standing on it, he says.']
    sweating: [yes, 'His shirt’s wet through.']
    pale-and-clammy: [yes, 'He’s grey, and his shirt’s wet through.']
    chest-pain-length: [long, 'Nearly an hour.']
  collapse:
    after: 3
    words: 'Wait. He’s slid off the chair! He won’t answer me, and he’s making a snorting noise.'
  lesson: 'A patient can arrest at any point. Leave the questions and tap Not breathing.'
  levels:
    open-ises: [Red, 'C1, respiratory arrest']
    new-jersey: [ALS, 'Cardiac arrest, not breathing adequately or at all']
    singapore: [P1+, 'Protocol 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']

- id: choking-baby-goes-limp
  title: A choking baby who goes limp
  complaint: choking
  opening: 'My baby had a bit of apple and now he’s not making any sound!'
  age: 9 months
  sex: male
  facts:
    awake: [yes, 'He’s staring at me, and his arms are going.']
    breathing: [abnormal, 'He’s trying to, but hardly anything’s going in.']
    choking: [yes, 'It’s the apple.']
    choking-voice: [silent, 'His mouth’s wide open and nothing’s coming out.']
  steps:
    choking-infant.check: [cannot, 'Not a sound.']
    choking-infant.back-blows: [stuck, 'I’ve done five. Nothing came out.']
  collapse:
    after: 2
    words: 'He’s gone all floppy! His eyes have closed.'
  lesson: 'When a choking baby stops responding, change from back blows to CPR.'
  levels:
    open-ises: [Red, 'C2, unconscious']
    new-jersey: [ALS, 'Choking, unresponsive']
    singapore: [P1+, 'Protocols 12 and 9, arrest']
    harar: [E, 'Echo, cardiac or respiratory arrest']
