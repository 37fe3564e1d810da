# Model-labelled practice cases. Each level comes from the source named beside it.

- id: choking-at-dinner
  title: Complete choking in an adult
  complaint: choking
  opening: 'We’re at dinner and my friend’s jumped up, grabbing at his neck.'
  age: 48
  sex: male
  facts:
    awake: [yes, 'He’s on his feet, terrified.']
    breathing: [abnormal, 'He’s heaving, but it isn’t working.']
    choking: [yes, 'It’s a piece of steak.']
    choking-voice: [silent, 'He’s mouthing at me. There’s no noise at all.']
    hands-on-neck: [yes, 'Both hands, round his throat.']
  steps:
    choking-adult.check: [cannot, 'Not a sound.']
    choking-adult.back-blows: [stuck, 'Done. It hasn’t shifted.']
    choking-adult.thrusts: [out, 'It just shot across the table!']
  lesson: 'Someone who cannot speak or cough needs back blows and thrusts now.'
  levels:
    open-ises: [Red, 'C2, unable to talk']
    new-jersey: [ALS, 'Choking, unable to talk']
    singapore: [P1+, 'Protocol 12, cannot speak']
    harar: [E, 'Echo, complete choking']

- id: heart-attack-as-indigestion
  title: A heart attack called indigestion
  complaint: chest-pain
  opening: 'It’s probably only indigestion, but my wife has a tight band round her chest.'
  age: 59
  sex: female
  facts:
    chest-pain: [yes, 'Right across the middle.']
    sweating: [yes, 'It’s running off her, and the room is cold.']
    pale-and-clammy: [yes, 'White as a sheet, and it’s running off her.']
    nausea: [yes, 'She’s asked for a bowl.']
    chest-pain-length: [long, 'Since lunch, two hours ago.']
    pain-began: ['2 hours ago', 'About two hours ago.']
  lesson: 'Callers play chest pain down. Record the signs, not their diagnosis.'
  levels:
    open-ises: [Red, 'M5, chest pain with sweating']
    new-jersey: [ALS, 'Chest pain with sweating']
    singapore: [P1+, 'Protocol 10, pale with a cold sweat']
    harar: [D, 'Card 1, D1, over 30 minutes']

- id: young-chest-pain
  title: Chest pain in a well young adult
  complaint: chest-pain
  opening: 'My flatmate got a twinge in his chest when he reached for a shelf.'
  age: 22
  sex: male
  facts:
    chest-pain: [yes, 'One small spot, on the left.']
    sweating: [no, 'He looks the same as ever.']
    chest-pain-length: [short, 'Five minutes or so.']
    eases-at-rest: [yes, 'It fades when he sits still.']
    pain-began: ['5 minutes ago', 'Five minutes ago.']
  lesson: 'The lower level is earned only when every question has been asked.'
  levels:
    open-ises: [Yellow, 'M5, under 35 with no critical symptoms']
    new-jersey: [BLS, 'Chest pain, under 35 with no critical symptoms']
    singapore: [P2, 'Protocol 10, no heart history']
    harar: [C, 'Card 1, C1, brief and eased by rest']

- id: stroke-at-breakfast
  title: A stroke
  complaint: stroke
  opening: 'Mum keeps dropping her cup and she sounds drunk. She doesn’t drink.'
  age: 74
  sex: female
  facts:
    face-droop: [yes, 'Her smile’s gone lopsided.']
    one-sided-weakness: [yes, 'Her right arm just slides off the table.']
    limb-weakness: [yes, 'Her right arm just slides off the table.']
    speech-changed: [yes, 'The words are all mushy.']
    acting-normally: [no, 'Not at all, with the cup and the slurring.']
    alert: [yes, 'She follows everything I say.']
    last-seen-well: ['30 minutes ago', 'She was fine half an hour ago.']
  lesson: 'Face, arm and speech point to a stroke. The crew needs the time she was last well.'
  levels:
    open-ises: [Red, 'M16, new weakness or droop']
    new-jersey: [ALS, 'Stroke, new one-sided weakness']
    singapore: [P1, 'Protocol 27, speech problem']
    harar: [D, 'Stroke, with signs']

- id: asthma-few-words
  title: Severe asthma
  complaint: breathing
  opening: 'My sister’s wheezing and her puffer isn’t doing anything.'
  age: 19
  sex: female
  facts:
    breathing: [abnormal, 'It’s really fast, and her shoulders are going.']
    full-sentences: [no, 'She goes “can’t”, then a breath, then “talk”.']
    speech: [words, 'She goes “can’t”, then a breath, then “talk”.']
    speaks-in: [words, 'She goes “can’t”, then a breath, then “talk”.']
    lung-disease: [yes, 'She’s had inhalers since she was small.']
    asthma: [yes, 'She’s had inhalers since she was small.']
    upright-to-breathe: [yes, 'She won’t lie back.']
    reliever: [yes, 'It’s in her hand.']
    breathing-onset: [sudden, 'It came on all at once, just now.']
  lesson: 'One word to a breath is severe distress.'
  levels:
    open-ises: [Red, 'M4, cannot speak in full sentences']
    new-jersey: [ALS, 'Breathing problems, cannot speak in full sentences']
    singapore: [P1+, 'Protocol 7, severe respiratory distress']
    harar: [D, 'Asthma, severe']

- id: peanut-reaction
  title: Anaphylaxis
  complaint: allergy
  opening: 'He had a bite of satay and his lips are blowing up.'
  age: 16
  sex: male
  facts:
    breathing: [abnormal, 'There’s a squeak each time he breathes in.']
    hard-to-breathe: [yes, 'He’s really working at it.']
    hard-to-swallow: [yes, 'He says his throat is closing.']
    allergic-swelling: [yes, 'His lips are twice the size.']
    severe-allergy: [yes, 'His lips are huge and his throat is closing.']
    reaction-worsening: [yes, 'By the minute.']
    hives: [several, 'Red lumps on his neck, his arms, everywhere.']
    allergen: ['Peanut sauce', 'Peanut sauce, ten minutes ago.']
  lesson: 'Swelling with noisy breathing threatens the airway.'
  levels:
    open-ises: [Red, 'M2, difficulty breathing']
    new-jersey: [ALS, 'Allergies, difficulty breathing']
    singapore: [P1+, 'Protocol 2, difficulty breathing or swallowing']
    harar: [D, "No card in the source, so the pack's fallback level"]

- id: usual-fit
  title: A usual fit, now over
  complaint: seizure
  opening: 'My partner has epilepsy. She’s had one of her turns.'
  age: 31
  sex: female
  facts:
    opening-complaint: [fit, 'She’s had one of her fits.']
    still-seizing: [no, 'She’s lying quietly now.']
    awake: [yes, 'She’s asking for some water.']
    alert: [yes, 'She’s tired, but she’s making perfect sense.']
    seizure-length: [short, 'A minute at most.']
    earlier-seizures: [yes, 'A few every year.']
    seizure-different: [no, 'Just like the others.']
  lesson: 'One short, usual fit with a full recovery takes a lower level.'
  levels:
    open-ises: [Yellow, 'M14, single seizure with a history']
    new-jersey: [BLS, 'Seizures, single seizure with a history']
    singapore: [P3, 'Protocol 13, stopped and not diabetic']
    harar: [B, 'Card 4, stopped and awake; the higher of A and B']

- id: long-fit
  title: A fit that does not stop
  complaint: seizure
  opening: 'My son’s on the floor shaking all over and it won’t stop.'
  age: 35
  sex: male
  facts:
    opening-complaint: [fit, 'He’s shaking all over.']
    still-seizing: [yes, 'His arms and legs are still going.']
    awake: [no, 'He doesn’t know I’m here.']
    breathing: [normal, 'His chest is going in and out, good and regular.']
    seizure-length: [long, 'More than half an hour. I thought it would pass.']
    seizure-stopped: [no, 'It’s the same.']
  lesson: 'A fit that goes on is urgent. Stay on the line and check the breathing when it stops.'
  levels:
    open-ises: [Red, 'M14, still seizing']
    new-jersey: [ALS, 'Seizures, longer than 5 minutes']
    singapore: [P1+, 'Protocol 13, continuous fits']
    harar: [D, 'Card 4, D1, over 30 minutes']

- id: low-sugar
  title: A diabetic who is not alert
  complaint: diabetic
  opening: 'My husband’s on insulin and he’s talking rubbish.'
  age: 45
  sex: male
  facts:
    awake: [yes, 'His eyes are open.']
    alert: [no, 'He thinks I’m his mother, and he keeps drifting off.']
    acting-normally: [no, 'Nothing like himself.']
    sweating: [yes, 'He’s drenched.']
    diabetic: [yes, 'Twenty years.']
    insulin: [yes, 'Four times a day.']
    can-drink-unaided: [no, 'It would just dribble out.']
    can-drink: [no, 'It would just dribble out.']
    diabetic-behaviour: [drowsy, 'He keeps nodding off.']
  lesson: 'Awake is not the same as alert.'
  levels:
    open-ises: [Red, 'M6, decreased consciousness']
    new-jersey: [ALS, 'Diabetic problems, decreased consciousness']
    singapore: [P1+, 'Protocol 14, not alert']
    harar: [D, "No card in the source, so the pack's fallback level"]

- id: thunderclap-headache
  title: A sudden, severe headache
  complaint: headache
  opening: 'My wife says it’s as if someone hit her on the head with a bat. Nobody touched her.'
  age: 44
  sex: female
  facts:
    headache: [yes, 'It’s splitting.']
    headache-sudden: [yes, 'One second she was fine, and the next she was screaming.']
    headache-compared: [worst, 'She says childbirth was easier.']
    severe-headache: [yes, 'She says childbirth was easier.']
  lesson: 'A sudden or worst-ever headache is urgent even in someone who is alert.'
  levels:
    open-ises: [Red, 'M7, sudden onset']
    new-jersey: [ALS, 'Headache, sudden onset']
    singapore: [P1, 'Protocol 19, severe headache']
    harar: [D, "No card in the source, so the pack's fallback level"]

- id: coffee-grounds
  title: Vomiting blood
  complaint: abdominal-pain
  opening: 'My neighbour’s doubled up with his stomach.'
  age: 61
  sex: male
  facts:
    vomited: [yes, 'Twice, in the sink.']
    vomit-blood: [yes, 'It isn’t red. It’s dark and gritty, like the bottom of a coffee pot.']
    belly-pain-place: [upper, 'Just under his ribs.']
    belly-pain-length: [long, 'Since yesterday.']
  lesson: 'Vomit like coffee grounds is blood.'
  levels:
    open-ises: [Red, 'M1, vomiting blood']
    new-jersey: [ALS, 'Abdominal pain, coffee-ground vomit']
    singapore: [P1, 'Protocol 1, gastrointestinal bleeding']
    harar: [D, 'Abdominal pain, prolonged or with vomiting']

- id: bad-back
  title: Back pain with no warning sign
  complaint: back-pain
  opening: 'My husband woke up with his back playing up again and can’t get comfortable.'
  age: 38
  sex: male
  facts:
    alert: [yes, 'He’s grumbling at me as usual.']
    injured: [no, 'He hasn’t done anything to it.']
    fainted: [no, 'His head’s quite clear.']
    heart-history: [no, 'His ticker’s always been fine.']
  lesson: 'Pain alone does not raise the level. The questions look for what would.'
  levels:
    open-ises: [Yellow, 'M3, non-traumatic back pain']
    new-jersey: [BLS, 'Back pain, non-traumatic']
    singapore: [P2, 'Protocol 5, non-traumatic back pain']
    harar: [D, "No card in the source, so the pack's fallback level"]

- id: tablets-and-drowsy
  title: An overdose, not alert
  complaint: overdose
  opening: 'I’ve found empty pill packets by my daughter’s bed.'
  age: 24
  sex: female
  facts:
    awake: [yes, 'She opens her eyes when I shout.']
    alert: [no, 'She mumbles and drops off again.']
    acting-normally: [no, 'She can hardly hold her head up.']
    drugs: [yes, 'Her antidepressants.']
    drug-excess: [yes, 'A month’s worth is gone.']
    substance: [[antidepressant], 'Her antidepressants.']
    drug-kinds: [[prescribed], 'They’re from her doctor.']
    substance-taken: ['About 30 antidepressants', 'About thirty of her antidepressants.']
  lesson: 'Someone who must be shouted awake is not alert.'
  levels:
    open-ises: [Red, 'M11, decreased consciousness']
    new-jersey: [ALS, 'Overdose with altered consciousness']
    singapore: [P1+, 'Protocol 23, not alert']
    harar:
      [
        D,
        "The pack's rule for a patient who is not alert; the source gives C only with no loss of consciousness"
      ]

- id: will-not-wake
  title: Unconscious, and breathing normally
  complaint: unconscious
  opening: 'I can’t wake my aunt from her nap.'
  age: 70
  sex: female
  facts:
    awake: [no, 'I’ve shouted and shaken her. Nothing.']
    breathing: [normal, 'In and out, quiet and even, about every four seconds.']
  lesson: 'Normal breathing means airway care, not CPR. Keep checking it.'
  levels:
    open-ises: [Red, 'C6, unconscious']
    new-jersey: [ALS, 'Unconscious']
    singapore: [P1+, 'Protocol 29, unconscious']
    harar: [D, 'Loss of consciousness, D1, breathing']

- id: third-party-caller
  title: A third-party caller
  complaint: unknown-problem
  opening: 'I just drove past a man on the pavement outside the bank. He didn’t look well.'
  age: 60
  sex: male
  facts:
    with-patient: [no, 'I’m a mile down the road by now.']
    caller-party: [third, 'I’m a mile down the road by now.']
    can-go-near: [no, 'I can’t turn round here.']
    awake: [yes, 'He was waving at someone.']
    breathing: [normal, 'He wasn’t puffing or anything. He was chatting.']
    alert: [yes, 'He was chatting away to a woman.']
    seen-talking: [yes, 'I saw him chatting.']
    heard-talking: [yes, 'I heard him call to someone.']
    seen-moving: [yes, 'He was propped against the wall, waving.']
    posture: [sitting, 'Propped up against the wall.']
    moving: [yes, 'He was waving.']
    injured: [unknown, 'I only had a glimpse.']
  lesson: 'Record what the caller saw, and “Not known” for what they did not.'
  levels:
    open-ises: [Yellow, 'M17, talking or moving']
    new-jersey: [BLS, 'Person down, talking or moving']
    singapore: [P2, 'Protocol 30, talking or moving']
    harar: [D, "No card in the source, so the pack's fallback level"]
