# Model-labelled practice cases. Each level comes from the source named beside it.

- id: unsafe-stabbing
  title: A stabbing at an unsafe scene
  complaint: stab-gunshot
  opening: 'A lad’s been knifed outside the bar. There’s still shouting.'
  age: 25
  sex: male
  facts:
    incident: [[danger], 'He’s been knifed, and there’s still shouting.']
    attacker-near: [yes, 'He’s pacing about by the door.']
    attackers: [one, 'Just the one. He’s pacing about by the door.']
    caller-safe: [no, 'He keeps looking over at me.']
    weapon: [yes, 'It’s still in his hand.']
    stabbed-or-shot: [yes, 'With a kitchen knife.']
    injured: [yes, 'He’s been stabbed.']
    bleeding: [yes, 'His shirt is soaked.']
    bleeding-controlled: [no, 'It keeps coming through his fingers.']
    bleeding-stopped: [no, 'It keeps coming through his fingers.']
    blood-lost: [cup, 'There’s a puddle of it.']
    heavy-blood-loss: [yes, 'There’s a puddle of it.']
    still-flowing: [yes, 'It keeps coming through his fingers.']
    bleeding-rate: [serious, 'It’s pouring.']
    injured-parts: [[trunk], 'Under his ribs.']
  only:
    singapore:
      injury-site: [central, 'Under his ribs.']
  steps:
    bleeding.press:
      [pressing, 'I’m keeping back. I’ve shouted it over, and he’s pressing on it himself.']
  lesson: 'The caller’s safety comes before any care, and the crew must be warned.'
  levels:
    open-ises: [Red, 'T8, wound to the torso']
    new-jersey: [ALS, 'Stabbing, wound to the torso']
    singapore: [P1+, 'Protocol 26, central wound']
    harar: [D, 'Bleeding, serious']

- id: arterial-bleed
  title: An arterial bleed
  complaint: bleeding
  opening: 'The grinder slipped and caught his arm.'
  age: 41
  sex: male
  facts:
    blood-from: [wound, 'A gash above his wrist.']
    blood-spurting: [yes, 'It’s hitting the wall in squirts.']
    bleeding: [yes, 'Badly.']
    bleeding-controlled: [no, 'It soaks through every towel.']
    bleeding-stopped: [no, 'It soaks through every towel.']
    still-flowing: [yes, 'It hasn’t let up.']
    bleeding-rate: [serious, 'It’s hitting the wall in squirts.']
    blood-lost: [cup, 'A pint, easily.']
    heavy-blood-loss: [yes, 'A pint, easily.']
    injured: [yes, 'His arm’s laid open.']
    injured-parts: [[lower-limb], 'Just above the wrist.']
  lesson: 'Blood in squirts is arterial. Pressure comes before further questions.'
  levels:
    open-ises: [Red, 'T3, arterial bleeding']
    new-jersey: [ALS, 'Bleeding, arterial']
    singapore: [P1+, 'Protocol 6, more than a cup and not stopping']
    harar: [D, 'Bleeding, serious']

- id: cut-finger
  title: A small cut
  complaint: bleeding
  opening: 'My friend’s cut herself slicing bread and I panicked.'
  age: 34
  sex: female
  facts:
    blood-from: [wound, 'The tip of her finger.']
    blood-spurting: [no, 'It only oozed.']
    bleeding: [yes, 'It was, a bit.']
    bleeding-controlled: [yes, 'The tissue’s staying clean now.']
    bleeding-stopped: [yes, 'The tissue’s staying clean now.']
    bleeding-rate: [minor, 'Just a little ooze.']
    heavy-blood-loss: [no, 'A teaspoon, maybe.']
    injured: [yes, 'Only the finger.']
    injured-parts: [[hand-foot], 'Her finger.']
  only:
    singapore:
      injury-site: [peripheral, 'Her finger.']
  lesson: 'A frightened caller does not make a high level. The answers do.'
  levels:
    open-ises: [Yellow, 'T3, minor controlled bleeding']
    new-jersey: [BLS, 'Bleeding, minor and controlled']
    singapore: [P3, 'Protocol 6, a limb']
    harar: [A, 'Bleeding, minor']

- id: fall-from-roof
  title: A fall from a height
  complaint: fall
  opening: 'Our builder’s come off the roof.'
  age: 50
  sex: male
  facts:
    injured: [yes, 'He can’t get up.']
    fall-height: [high, 'From the gutter, above the bedroom windows. Five metres or so.']
    landed-on: [hard, 'The patio.']
    injured-parts: [[thigh], 'The top of his leg.']
    fractures: [thigh, 'His thigh bends where it shouldn’t.']
    trouble-walking: [yes, 'He couldn’t possibly.']
    severe-pain: [yes, 'He’s screaming.']
    can-use-part: [no, 'He can’t move that leg.']
  only:
    harar:
      injury-site: [thigh, 'The top of his leg.']
    singapore:
      injury-site: [central, 'His hip and the top of his leg.']
  lesson: 'The height counts even when the patient is talking.'
  levels:
    open-ises: [Red, 'T6, high fall or thigh fracture']
    new-jersey: [ALS, 'Falls, over 10 feet']
    singapore: [P1+, 'Protocol 18, over 2 metres']
    harar: [D, 'Card 10, D1, severe pain']

- id: face-burn
  title: A burn to the face and airway
  complaint: burn
  opening: 'He threw petrol on the bonfire and it flashed back at him.'
  age: 37
  sex: male
  facts:
    burned: [yes, 'All over his face.']
    burned-by: [flame, 'A ball of fire.']
    burn-places: [[face], 'His cheeks, his nose, his eyebrows.']
    face-burned: [yes, 'His cheeks, his nose, his eyebrows.']
    burn-site: [face, 'His cheeks, his nose, his eyebrows.']
    airway-burn: [[hair], 'The hairs in his nose are all frizzled.']
    voice-hoarse: [yes, 'He’s gone croaky.']
    burn-depth: [blistered, 'It’s coming up in bubbles.']
  lesson: 'Singed nose hair and a croaky voice mean that the airway may swell.'
  levels:
    open-ises: [Red, 'T4, burns to the airway']
    new-jersey: [ALS, 'Burns, to the airway']
    singapore: [P1+, 'Protocol 8, facial burns']
    harar: [D, 'Burns, to the face']
