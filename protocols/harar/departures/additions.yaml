- id: fallback-card
  kind: addition
  where: [fallback, injury, violence]
  source: Has no card for an unknown problem, or for most injuries and illnesses.
  pack: >-
    Three added cards take them at D, with airway care, bleeding control and a warning about
    violence. They have no advice of their own for such things as heat, cold or eye injuries. They
    need local approval.
  why: No answer has shown these calls to be minor. It will send many mild cases with a siren.

- id: fallback-above-section-6-6
  kind: open-question
  where: [fallback, birth]
  source: >-
    Section 6.6 calls a cough or fever non-urgent, and the first stage of labour urgent. It gives
    them no level and no questions.
  pack: An adult's fever or cough, and any labour, is D on an added card.
  why: Nothing in the guideline tells the mild cases from the dangerous ones.

- id: added-childbirth
  kind: addition
  where: [birth, 14, childbirth, newborn]
  source: >-
    Promises childbirth instructions and ranks the stages of labour, but has no card or steps for
    either.
  pack: >-
    Any labour is D and gets the shared childbirth steps. A newborn who is not breathing is E, and
    is dried and given breaths before compressions. This needs local approval.
  why: >-
    A caller at a birth needs words to follow. The newborn steps are adapted from guidance for
    clinicians.
  guidance: Resuscitation Council UK newborn life support; AHA/AAP 2025
  unconfirmed: true

- id: added-low-sugar
  kind: addition
  where: [sugar]
  source: Calls low blood sugar very urgent, and has no card for it.
  pack: >-
    It is D. A patient who is alert and can drink unaided is given sugar. This needs local approval.
  why: Sugar treats it, but can choke a drowsy patient.
  guidance: AHA and American Red Cross first aid 2020

- id: added-allergy
  kind: addition
  where: [allergy]
  source: Has nothing on allergy.
  pack: >-
    It is D. A severe reaction gets the patient's adrenaline pen, and a second after five minutes if
    no better. The patient does not stand. This needs local approval.
  why: Adrenaline cannot wait for the crew.
  guidance: AHA and American Red Cross first aid 2024

- id: added-crash
  kind: addition
  where: [crash]
  source: Sends at once to a road crash, and has no card to go on to.
  pack: >-
    It is D. The card asks about dangers, bleeding and trapped people, and keeps the patient still.
    This needs local approval.
  why: The caller and the crew both need to know the dangers.

- id: added-aed
  kind: addition
  where: [aed]
  source: Tells the dispatcher to advise an AED, and gives no steps.
  pack: Uses the shared AED steps, at any age. This needs local approval.
  why: A shockable rhythm is fatal without a shock.
  guidance: AHA 2015; AHA/AAP 2025
  unconfirmed: true

- id: steps-from-singapore
  kind: addition
  where: [childbirth, choking-adult, choking-child, choking-infant]
  source: Lacks some of the steps that the shared childbirth and choking scripts have.
  pack: >-
    The mother may push as the baby comes, and a loop of cord is eased over the head. A choking
    patient who is lying is sat up, a child too large to reach round gets chest thrusts, and the
    caller can look in a baby's mouth between rounds.
  why: The scripts are shared between packs, and these steps are in Singapore's protocols of 2017.
