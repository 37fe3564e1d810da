- id: cpr-by-age
  kind: advice
  where: [cpr-adult, cpr-child, cpr-infant]
  source: >-
    Has one line of 30 compressions and two breaths for every age, with no depth, rate or end.
  pack: >-
    Has adult, child and infant steps with depth and rate, until the crew takes over. Adults get
    compressions alone, but 30:2 after drowning, hanging, choking or poisoning. Children get 30:2.
  why: >-
    Untrained callers do better with compressions alone, unless the arrest came from lack of oxygen.
  guidance: AHA 2015 and 2019; AHA/AAP drowning update 2024

- id: breaths-after-poisoning
  kind: open-question
  where: [5, cpr-adult, cpr-child, cpr-infant]
  source: >-
    Warns against touching a pesticide victim unprotected, and says nothing of CPR after poisoning.
  pack: >-
    Warns the caller to keep the chemical off, but coaches breaths after any poisoning unless they
    are refused.
  why: Mouth-to-mouth may expose the rescuer to a pesticide.

- id: back-blows
  kind: advice
  where: [E3, choking-adult, choking-child, choking-infant]
  source: Gives abdominal thrusts at every age, with no step for a collapse.
  pack: >-
    Five back blows, then five thrusts, and CPR after a collapse. Infants, and women late in
    pregnancy, get chest thrusts.
  why: Abdominal thrusts can injure an infant. The advice on pregnancy is unconfirmed.
  guidance: AHA 2025
  unconfirmed: true

- id: injured-airway
  kind: advice
  where: [entry, E2, E4, E5, airway-injury]
  source: Puts every unconscious patient in the recovery position.
  pack: >-
    An injured patient who breathes normally is kept still, and is rolled in one piece for vomit or
    blood.
  why: The neck may be hurt.
  guidance: AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: aspirin-checks
  kind: advice
  where: [1]
  source: Gives aspirin at level D, with no dose and no checks.
  pack: >-
    One chewed dose of 162 to 325 mg, for an alert patient of 18 or more with a D finding. Allergy,
    a doctor's warning, bleeding, injury, a stroke sign or an unknown answer withholds it.
  why: It can worsen a bleed. The checks for stroke and unknown answers are unconfirmed.
  guidance: AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: nitroglycerin-checks
  kind: advice
  where: [1]
  source: Gives nitroglycerin to everyone with chest pain.
  pack: >-
    Only the patient's own, seated, alert and not faint, with no erection medicine for two days. An
    unknown answer withholds it.
  why: It can drop the blood pressure fatally.
  guidance: ACC/AHA acute coronary syndrome guideline 2025
  unconfirmed: true

- id: tourniquets
  kind: advice
  where: [2, bleeding]
  source: Raises the limb, and uses a tourniquet for every amputation and nothing else.
  pack: >-
    Hard pressure first. If any limb wound still pours, a tourniquet follows, or packing where one
    will not fit. The limb is not raised.
  why: >-
    Raising does not replace pressure, and other limb wounds can kill too. The point on raising is
    unconfirmed.
  guidance: AHA and American Red Cross first aid 2020 and 2024
  unconfirmed: true

- id: cool-the-burn
  kind: advice
  where: [3]
  source: Cools only scalds and finger burns, and gives no time for it.
  pack: >-
    Every heat burn gets 20 minutes of cool running water, with the patient kept warm. A dry
    chemical is brushed off before rinsing.
  why: Cooling limits the damage. The best length of time is disputed.
  guidance: British Burn Association 2018; ILCOR review 2022

- id: power-first
  kind: reading
  where: [3]
  source: Lists cutting the power after pouring water.
  pack: Nobody touches the patient or uses water until the power is off.
  why: The caller could be electrocuted.

- id: no-unnamed-medicines
  kind: advice
  where: [3, 4, 8, 10, 11]
  source: >-
    Gives pain or fever medicine with no name or dose, even to a fitting child or a young baby.
  pack: Gives none, until a clinician supplies names and doses.
  why: A drowsy patient can choke, and a child may be handed aspirin.
  guidance: American Red Cross 2024
  unconfirmed: true

- id: fever-care
  kind: advice
  where: [4, 8]
  source: Puts cold compresses on a feverish child.
  pack: Light clothes, with no sponging or cold packs.
  why: Cooling the skin does not prevent seizures.
  guidance: NICE CG160 2013; American Red Cross 2024

- id: five-minute-seizure
  kind: advice
  where: [4]
  source: >-
    D1 needs over 30 minutes together with repeats, and rolls the patient during the fit. A shorter
    fit that goes on, or one that ends without waking, has no row.
  pack: >-
    Five minutes, a repeat without waking, a fit still going on, and not waking are each D. The
    patient is rolled onto the left side once it stops and the breathing is checked.
  why: A seizure of five minutes seldom stops by itself. An arrest can begin with a fit.
  guidance: ILAE 2015

- id: no-rescue-from-gas
  kind: advice
  where: [5]
  source: Tells the caller to rescue and "ventilate" a victim of carbon monoxide.
  pack: >-
    Everyone who can gets into fresh air, and nobody goes in. A patient who is still inside is D.
  why: The gas overcomes rescuers too.
  guidance: United States consumer safety and fire service advice
  unconfirmed: true

- id: naloxone
  kind: addition
  where: [5, cpr-adult, cpr-child, cpr-infant]
  source: Has no naloxone.
  pack: Asks whether any is at hand, and gives it during CPR.
  why: It can restore breathing after an opioid.
  guidance: AHA and American Red Cross first aid 2024

- id: own-inhaler
  kind: advice
  where: [6]
  source: Gives 8 to 10 puffs of salbutamol at any age, for D1 only.
  pack: >-
    Any awake asthmatic is helped with their own inhaler as prescribed, a puff at a time, through a
    spacer if there is one.
  why: Small children need fewer puffs.
  guidance: AHA and American Red Cross first aid 2024; GINA
  unconfirmed: true

- id: no-nose-packing
  kind: advice
  where: [7]
  source: Has the caller pack the nostril with cotton or cloth.
  pack: Leaning forward and pinching go on until help comes.
  why: Packing is for clinicians. No guideline that forbids it to callers was found.
  guidance: AHA and American Red Cross first aid 2024; St John Ambulance
  unconfirmed: true

- id: fever-under-three-months
  kind: advice
  where: [8]
  source: Makes fever D by age only under two months.
  pack: Under three months.
  why: Serious infection is still likely in the third month. WHO guidance does use two months.
  guidance: NICE NG143 2019
  unconfirmed: true

- id: any-stroke-sign
  kind: advice
  where: [9]
  source: >-
    D1 needs the face and the arm together. Speech is asked about and not used, and the time of
    onset is not asked.
  pack: >-
    Any one sign is D, and so is a suspected stroke with none confirmed. The time last seen well is
    recorded, and never lowers the level.
  why: One sign is enough, treatment depends on the time, and the card has no lower level.
  guidance: AHA/ASA 2026; AHA and American Red Cross first aid 2020

- id: support-as-found
  kind: advice
  where: [7, 9, 10, 13]
  source: >-
    Has the caller straighten, splint and tie a broken limb, and roll a weak patient who has fallen.
  pack: >-
    The limb is supported as it lies. An awake patient who has fallen is kept still. One with a hurt
    spine or hip is not sat up for a nosebleed, and no injured patient has the legs raised for shock.
  why: Moving either can do more harm.
  guidance: AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: bleeding-mother
  kind: advice
  where: [13]
  source: >-
    Massages the belly for any severe bleeding after a birth, and uses the shock position at any
    stage of pregnancy.
  pack: >-
    Massage waits for the afterbirth. From 20 weeks she lies on her left side. Other heavy bleeding
    gets the shock position, confused or not.
  why: Lying flat late in pregnancy slows the return of blood to the heart.
  guidance: WHO postpartum haemorrhage 2012
  unconfirmed: true

- id: snake-bite-care
  kind: advice
  where: [16]
  source: Ties a tourniquet, cleans the wound, and uses the shock position.
  pack: >-
    No tourniquet. The patient and limb are kept still, rings come off, and the wound is left alone.
    The patient is carried, and lies on one side if drowsy or vomiting.
  why: A tourniquet can cost the limb. Leaving the wound alone is unconfirmed.
  guidance: WHO snakebite first aid
  unconfirmed: true
