- id: bleeding-comes-back
  kind: reading
  where:
    [
      animal-bites,
      assault,
      falls,
      industrial-accident,
      stabbing-gunshot,
      traumatic-injury,
      vehicle-injuries,
      burns,
      bleeding-laceration,
      unconscious-fainting,
      co-inhalation
    ]
  source: >-
    Sends any bleeding to the bleeding card with no way back. Burns, shocks, pregnancy, overdose and
    trouble breathing are handed on in the same way.
  pack: >-
    Asks the other card's questions and returns. The criteria of both count. An ordinary dose of a
    medicine does not open the overdose card.
  why: A stab to the chest with little blood would otherwise be BLS.

- id: position-of-the-injured
  kind: reading
  where: [falls, traumatic-injury, industrial-accident, vehicle-injuries, bleeding-laceration]
  source: >-
    Tells the injured both to stay still and to lie down, and a nosebleed both to sit and to lie
    down.
  pack: >-
    The injured stay as they are found. A nosebleed sits forward, except after a fall, a crash or an
    accident at work, when the nose is pinched where the patient is.
  why: Both cannot be done, and moving can do harm.

- id: shock
  kind: reading
  where: [falls, traumatic-injury]
  source: >-
    Asks six questions about shock, without saying how many make it ALS. The fall card asks none.
  pack: Both cards ask them, and any one sign is ALS.
  why: It is the more urgent reading. Weakness or thirst alone will raise some minor injuries.

- id: vaginal-bleeding
  kind: reading
  where: [bleeding-laceration]
  source: One criterion joins 20 weeks of pregnancy, low pain and fainting.
  pack: >-
    Any one of them with vaginal bleeding is ALS. Otherwise, light bleeding under 20 weeks is BLS
    even if it has not stopped, as on the pregnancy card.
  why: Pain or fainting earlier on can be an ectopic pregnancy.

- id: bites-and-stings
  kind: advice
  where: [animal-bites]
  source: >-
    Presses on a snake bite, and washes a jellyfish sting with vinegar or baking soda. Only a
    "serious" bite to the face or neck is ALS.
  pack: >-
    A snake bite is kept still, and pressed only for real bleeding. A jellyfish sting gets sea
    water, then hot water. Any bite to the head or neck is ALS.
  why: >-
    Advice on pressure and vinegar depends on the species, and a caller cannot judge a bite's depth.
  guidance: WHO snakebite first aid; AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: teeth-and-severed-parts
  kind: advice
  where: [bleeding-laceration, industrial-accident, traumatic-injury]
  source: Allows water for a tooth, and bags a severed part with no cooling.
  pack: >-
    A tooth goes in milk. A severed part is wrapped damp, bagged, and kept cool without touching
    ice.
  why: Water harms the root. The advice on severed parts is unconfirmed.
  guidance: AHA and American Red Cross first aid 2020; ERC 2025
  unconfirmed: true

- id: cooling-burns
  kind: advice
  where: [burns, electrocution]
  source: Soaks a burn if that is convenient, for no set time.
  pack: Cool running water for 20 minutes, with jewellery off and the patient kept warm.
  why: Cooling limits the depth of a burn. The best length of time is disputed.
  guidance: British Burn Association 2018; ILCOR review 2022

- id: burn-area
  kind: reconstructed
  where: [burns, electrocution]
  source: The figure for the rule of nines is lost.
  pack: Uses the standard proportions.
  why: The 20% criterion needs them.
  guidance: The rule of nines
  unconfirmed: true

- id: rinsing-chemicals
  kind: advice
  where: [burns, co-inhalation]
  source: Brushes powder off with no water, and never rinses the skin.
  pack: Brushes, then rinses at length, unless the label warns against water.
  why: A chemical burns for as long as it stays on.
  guidance: AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: chemical-in-a-cut-eye
  kind: reading
  where: [eye-problems]
  source: Rinses a chemical out at once, but never rinses a cut eye.
  pack: A chemical is always rinsed out.
  why: It goes on burning, and a caller cannot be sure that the eyeball is cut.

- id: heat-stroke
  kind: advice
  where: [heat-cold]
  source: Only moves the patient and loosens clothes. Describes heat stroke as dry.
  pack: Hot and confused is heat stroke, sweating or not, and is cooled at once.
  why: Many patients with heat stroke still sweat, and delay in cooling kills.
  guidance: IFRC first aid 2020; AHA and American Red Cross 2024

- id: crashes
  kind: reading
  where: [vehicle-injuries]
  source: >-
    Its mechanisms are ALS when injuries are reported. A crash with nobody hurt is in neither list.
  pack: A listed mechanism is ALS by itself. Any other crash with nobody hurt is BLS.
  why: Injuries are often not yet known. The source makes a check for injuries BLS.

- id: in-the-water
  kind: reading
  where: [drowning]
  source: >-
    Does not list a patient who is still in or under the water. Tells every untrained caller not to
    rescue.
  pack: >-
    Both are ALS. A caller lifts out someone within safe reach, as in a bath. Every survivor is told
    to wait for the crew.
  why: Nobody knows the patient's state until they are out, and breathing can worsen later.
  guidance: AHA and AAP focused update on drowning 2024

- id: escape-first
  kind: advice
  where: [vehicle-in-water, entry]
  source: >-
    Starts with questions and the doors, says that there is time to wait for the car to fill, and
    does not mention children.
  pack: >-
    Belts off, window open or broken, out, children first. This is said as soon as the card is
    picked, even before the location, and the entry has a reminder. Waiting for the car to fill is
    the last resort.
  why: A car floats for about a minute, and that is the time to leave.
  guidance: Giesbrecht's research on sinking vehicles, as reported by the IAED

- id: nobody-goes-in
  kind: advice
  where: [co-inhalation]
  source: >-
    Has the caller open windows and turn off appliances. Asks about headache, sickness and
    confusion, but lists none.
  pack: >-
    Everyone gets out and stays out. Only a patient who cannot leave opens a window. Any symptom is
    ALS, and so is any inhalation with the caller present. The fire department is always told.
  why: Rescuers are overcome too, and early poisoning looks mild.
  guidance: United States consumer safety and fire service advice
  unconfirmed: true
