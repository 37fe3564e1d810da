- id: amount-of-blood
  kind: reading
  where: [3, 4, 6, 18, 22, 24, 26, 28]
  source: >-
    Leaves exactly a cup, and an unknown amount, uncovered. Card 6 gives less than a cup no code.
    Card 18 gives P1 whatever the amount.
  pack: >-
    Bleeding that may not have stopped is P1+ for a cup or more, spurting or an unknown amount,
    and otherwise P1.
  why: The other cards agree on these levels.

- id: tourniquets
  kind: advice
  where: [bleeding, 3, 4, 6, 18, 22, 24, 26, 28]
  source: >-
    Forbids tourniquets. Forbids pressure near a fracture or an object, and offers nothing else.
  pack: >-
    Hard pressure, around any bone or object. If a limb still pours, a tourniquet, or packing
    where one will not fit.
  why: >-
    A limb can bleed fatally before the crew comes. The placing and improvising of a tourniquet
    are unconfirmed.
  guidance: AHA and Red Cross first aid 2020 and 2024
  unconfirmed: true

- id: central-or-peripheral
  kind: reading
  where: [3, 4, 6, 18, 26, 28]
  source: >-
    An unknown site is P3 on four cards, but central on card 26. The elbow and knee are both
    peripheral and not.
  pack: >-
    An unknown site, the elbow and the knee are central. Each card keeps its own level for that. A
    stab or shot goes from card 4 to 26, and a serious blunt injury adds card 28.
  why: Card 26 treats anything that is not clearly peripheral as central.

- id: central-levels
  kind: open-question
  where: [3, 4, 6, 18, 26, 28]
  source: A central injury is P2 on the first four cards and P1+ on the last two.
  pack: Keeps both.
  why: The same head injury is P2 after a fall and P1+ after a game.

- id: injured-and-breathless
  kind: addition
  where: [3, 8, 22, 26, 28]
  source: Leaves abnormal breathing to card 7, and gives it no code here.
  pack: >-
    It is P1+, as on cards 4 and 18. On card 8 it is P1 if the patient speaks in sentences, as on
    cards 14, 16 and 20.
  why: These patients need their own card's care.

- id: hidden-bleeding
  kind: reading
  where: [6]
  source: >-
    Its notes count blood from the rectum or through a tube as internal, but no question does.
    Unknown pregnancy has no answer.
  pack: >-
    Both are 6-4. Vaginal bleeding is at least P1 when pregnancy is not known. The nose, mouth and
    vagina are central.
  why: The notes call these more serious.

- id: severed-parts
  kind: advice
  where: [3, 4, 28]
  source: Bags the part, with no ice or water.
  pack: Wraps it damp, bags it, and cools the bag without touching ice.
  why: Cool tissue lasts longer.
  guidance: ERC 2025; ILCOR 2025
  unconfirmed: true

- id: cooling-burns
  kind: advice
  where: [8, 16]
  source: Cools for ten minutes at most. Card 16 cools only if there was no fall.
  pack: >-
    Cool running water for 20 minutes, with jewellery off and the patient kept warm. Any
    electrical burn is cooled once the power is off.
  why: Twenty minutes is the common advice, though no best time is proven.
  guidance: British Burn Association 2018; ILCOR review 2022

- id: dry-chemicals
  kind: advice
  where: [8]
  source: Flushes every chemical with water.
  pack: Brushes powder off first, and heeds a label that warns against water.
  why: Water activates some powders.
  guidance: AHA and Red Cross first aid 2024
  unconfirmed: true

- id: large-burns
  kind: open-question
  where: [8]
  source: Burns of 15% or more are P2, the same as unknown. Depth is defined but never asked.
  pack: Keeps 8-4 at P2.
  why: Large burns cause shock. Consider at least P1.

- id: withholding-cpr
  kind: reading
  where: [9, 26]
  source: >-
    Asks a double negative, so that "yes" means no CPR. A terminal illness alone can settle an
    expected death.
  pack: >-
    Asks whether the caller wants to try. CPR is withheld only with a listed sign, a clear refusal
    and the call-taker's confirmation. An expected death also needs the doctor's warning. Possible
    hypothermia means CPR, and so does gasping unless there is an order.
  why: CPR can be stopped later. It cannot be started later.

- id: orders-by-telephone
  kind: open-question
  where: [9]
  source: Does not say what proves an order not to resuscitate.
  pack: Takes the caller's word, with the call-taker's confirmation.
  why: The law on these orders is local.

- id: hanging
  kind: reading
  where: [9]
  source: Sends suffocation to a question that does not exist, and repeats three closure letters.
  pack: >-
    All three causes ask where the patient is, and only a hanging asks about getting them down. A
    patient out of reach stays P1+, with rescue and police.
  why: The closures are matched by what they say.

- id: under-water
  kind: reading
  where: [15]
  source: >-
    Under water is P1, though the first rule expects P1+. Unconscious but breathing has no code.
  pack: >-
    In the water is 15-3, at P1. Under water keeps that code and is lifted to P1+. Unconscious is
    15-2.
  why: A submerged patient is not breathing.

- id: sinking-vehicle
  kind: addition
  where: [15]
  source: Has nothing for a vehicle in water.
  pack: Belts off, window open and out at once, children first. It is P1+.
  why: There is about a minute in which to escape.
  guidance: Giesbrecht's research on sinking vehicles, as reported by the IAED

- id: lightning
  kind: reading
  where: [16, lightning]
  source: Names a breaths-first pathway that does not exist. A note says systole for asystole.
  pack: CPR after lightning is 30 compressions to 2 breaths.
  why: Script C has that branch for other arrests from lack of oxygen.

- id: fall-gaps
  kind: reading
  where: [18]
  source: Differs on exactly 2 m and 9 m. Dizziness, a jump and an unknown height have no outcome.
  pack: >-
    Both heights are P1+. Dizziness, like a faint, goes to card 29 once bleeding and breathing are
    checked. A jump or an unknown height is at least P1. P4 needs a fall at ground level with
    nothing unknown, and the rest are at least P3.
  why: Its own definition of public assist demands that.

- id: heat-stroke
  kind: advice
  where: [20]
  source: Describes heat stroke with dry skin, and cools at the end of the call.
  pack: >-
    Hot and not alert is heat stroke, wet or dry. Cooling starts at once, with ice packs if there
    are any.
  why: Many people with heat stroke still sweat.
  guidance: IFRC first aid guidelines 2020; AHA and Red Cross 2024

- id: heat-or-cold
  kind: reading
  where: [20]
  source: Names its closures for the exposure, but picks between them by how the skin feels.
  pack: >-
    Asks which exposure it was. That decides between cooling and warming, and the skin decides
    only when it is not known. After heat, a patient who is hot or not alert is soaked and fanned.
  why: Sweaty skin can feel cold, and a heat casualty would then be warmed.

- id: hazmat-floor
  kind: reading
  where: [21]
  source: >-
    Every substance, known or not, gives P1, so 21-5 and 21-6 can never stand. Unconscious and not
    alert share a code.
  pack: >-
    P1 is the floor, and 21-4 leads unless a P1+ code applies. 21-5 and 21-6 keep their printed
    levels, and never lead. Unconscious is 21-1, and not alert 21-2.
  why: The card's rule treats every exposure as serious until proved otherwise.

- id: no-rescue-from-fumes
  kind: advice
  where: [21]
  source: Lets the caller bring the patient out if it seems safe.
  pack: Everyone gets out and stays out. CPR waits until the patient is in fresh air.
  why: A caller cannot judge a gas that has no smell.
  guidance: United States consumer safety and fire service advice
  unconfirmed: true

- id: crash-mechanism
  kind: reading
  where: [22]
  source: >-
    The question and the table disagree on which crashes are high mechanism. Being trapped uses
    the code for a major incident.
  pack: >-
    Everything on the table's list is 22-1, and so are three or more vehicles, and a bus or lorry.
    Being trapped has its own code, at P1 with road rescue.
  why: Where the source disagrees with itself, the more urgent reading is taken.

- id: crash-walking
  kind: reading
  where: [22]
  source: Asks about walking and alertness as one. 22-7 is P2 at the question and P3 in the table.
  pack: Asks them apart, and a no to either is P1+. 22-7 is P2.
  why: Splitting the question must not lower anyone's level.

- id: train-air-boat
  kind: open-question
  where: [22]
  source: A crash of a train, aircraft or boat is P1, while one with a bus is P1+.
  pack: Keeps both.
  why: Such a crash is seldom less serious.

- id: shot-and-unconscious
  kind: reading
  where: [26]
  source: >-
    Asks about unconsciousness only after a shot to the head, and sends it to adult CPR whether or
    not the patient breathes.
  pack: >-
    Everyone is asked about breathing. CPR is for the unresponsive who do not breathe normally, by
    age.
  why: An unconscious patient who breathes needs airway care.

- id: fractures-and-machines
  kind: reading
  where: [28]
  source: Calls for a fracture closure that does not exist. Entrapment has a level but no code.
  pack: The injured part is kept still. Entrapment has an added code, at P1 with industrial rescue.
  why: Each answer needs an outcome.
