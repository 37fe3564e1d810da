- id: cpr-lost-sections
  kind: reconstructed
  where: [cpr-adult, cpr-child, cpr-infant, choking-child]
  source: >-
    The copy used has only headings for I2 A and C, I3 A and C, most of I3 D, all of I4, and I6 A
    and B. The arrows of I5 and I7 to I10 are lost too.
  pack: >-
    Takes the structure from the flip-card edition, and checks each step against the New Jersey
    cards. Changing rescuer every two minutes comes from New Jersey.
  why: The flip-card copy keeps the flowcharts, but has dropped small words such as "no".

- id: compressions-first
  kind: advice
  where: [cpr-adult]
  source: Asks who knows CPR and who will give breaths, then starts with two large breaths.
  pack: >-
    Everyone is coached, and compressions come first. Adults get compressions alone, or 30:2 after
    drowning, an overdose or choking unless breaths are refused. A breath lasts a second.
  why: Questions and breaths delay compressions. An arrest from lack of oxygen still needs breaths.
  guidance: AHA 2010 and 2019; AHA/AAP drowning update 2024

- id: compression-depth
  kind: advice
  where: [cpr-adult, cpr-child, cpr-infant, choking-infant]
  source: Gives 1.5 to 2 inches for adults, half the chest for children and infants, and no rate.
  pack: 5 to 6 cm for adults, about 5 cm for children and 4 cm for infants, at 100 to 120 a minute.
  why: These figures have replaced the source's.
  guidance: AHA 2010 and 2015

- id: children-need-breaths
  kind: advice
  where: [cpr-child, cpr-infant]
  source: Offers compressions alone as an equal choice.
  pack: Coaches 30:2, and drops the breaths only if the caller refuses them.
  why: Most arrests in children come from lack of oxygen.
  guidance: AHA 2025; ERC 2025
  unconfirmed: true

- id: opening-breaths
  kind: open-question
  where: [cpr-adult, cpr-child, cpr-infant]
  source: Opens with two breaths at every age.
  pack: Opens with compressions, for children and after drowning too.
  why: This follows the AHA. European guidance opens with five breaths in those cases.
  guidance: AHA 2025; ERC 2025
  unconfirmed: true

- id: infant-hands
  kind: advice
  where: [cpr-infant, choking-infant]
  source: Presses an infant's chest with two fingers.
  pack: The heel of one hand, or two thumbs for CPR. Chest thrusts use the heel of one hand.
  why: Two fingers do not press deeply enough.
  guidance: AHA/AAP 2025

- id: cpr-without-pauses
  kind: advice
  where: [cpr-adult, cpr-child, cpr-infant]
  source: >-
    Calls the rescuer back to the phone after 200 compressions, with nothing to follow. The repeat
    cycle in I6 leaves out the breaths. The choking scripts stop CPR for any movement or breathing.
  pack: >-
    Uses the speaker, and repeats the whole cycle until the crew takes over or the patient breathes
    steadily.
  why: Every pause stops the blood flow, and gasps are mistaken for recovery.
  guidance: AHA 2025; ERC 2025
  unconfirmed: true

- id: no-choking-loop
  kind: reading
  where:
    [
      cpr-adult,
      cpr-child,
      cpr-infant,
      choking-adult,
      choking-child,
      choking-infant,
      airway-medical,
      airway-injury
    ]
  source: >-
    A chest that does not rise sends CPR to choking, which sends it back. Abnormal breathing after
    vomiting seems to lead to choking too.
  pack: >-
    Anyone unresponsive and not breathing normally gets CPR. After choking, or a failed breath, the
    caller looks in the mouth before breaths.
  why: The loop could go round without ever reaching compressions.

- id: no-blind-sweeps
  kind: advice
  where: [cpr-adult, cpr-child, cpr-infant, airway-medical, airway-injury]
  source: Has the caller sweep vomit out with the fingers.
  pack: Rolls the patient, and removes only what can be seen.
  why: A blind finger can push a blockage deeper.
  guidance: AHA 2020

- id: naloxone-in-cpr
  kind: addition
  where: [cpr-adult, cpr-child, cpr-infant]
  source: Has no naloxone.
  pack: >-
    When an opioid is suspected and a kit is at hand, a dose is given once compressions have begun,
    and again at the next two-minute change.
  why: It can restore breathing, but must not delay CPR.
  guidance: AHA and American Red Cross first aid 2024

- id: aed-at-any-age
  kind: advice
  where: [aed, cpr-child, cpr-infant]
  source: No AED under one year. A child gets it after two minutes, and only with child pads.
  pack: >-
    Someone else fetches it at once, at any age. Under 8, child pads or mode if there are any, or
    else adult pads that do not touch.
  why: A shockable rhythm is fatal without a shock, and each minute counts.
  guidance: AHA 2015; AHA/AAP 2025
  unconfirmed: true

- id: aed-surfaces
  kind: advice
  where: [aed]
  source: Forbids the AED near water, snow, ice, metal or hazardous material.
  pack: Moves the patient out of standing water or hazardous material, and dries the chest.
  why: Wet or metal ground is safe while nobody touches the patient.
  guidance: Resuscitation Council UK

- id: aed-then-compressions
  kind: advice
  where: [aed, cpr-adult, cpr-child, cpr-infant]
  source: Does not say to restart compressions after a shock.
  pack: Compressions restart at once after every shock, and every "no shock" message.
  why: Even after a good shock, the heart takes time to pump.
  guidance: AHA 2025
  unconfirmed: true

- id: back-blows
  kind: advice
  where: [choking-adult, choking-child]
  source: Uses abdominal thrusts alone, for everyone over one year.
  pack: >-
    Five back blows, then five abdominal thrusts, repeated. Chest thrusts replace abdominal thrusts
    in late pregnancy, or when the arms cannot reach round.
  why: Back blows clear many blockages with less injury. The advice on pregnancy is unconfirmed.
  guidance: AHA 2025
  unconfirmed: true

- id: collapsed-child
  kind: advice
  where: [C2]
  source: Presumes that a healthy child who is found lifeless has choked.
  pack: Goes to CPR and the AED, with a look in the mouth if the choking card is chosen.
  why: A sudden collapse may be cardiac.
  guidance: AHA 2025
  unconfirmed: true

- id: errands-wait
  kind: reading
  where: [C1, C2, M10]
  source: Has every caller shut pets away and ring back if anything changes.
  pack: Leaves out errands while the caller is needed for CPR or choking. CPR callers stay on the line.
  why: The caller cannot do both.

- id: critical-signs-added
  kind: addition
  where: [C1, C2, M10]
  source: C2 asks about alertness but does not use it. C1 lists no living patient, and M10 nothing Red.
  pack: Unconscious, not fully alert and not breathing normally are Red on all three.
  why: They are Red on the other cards.

- id: alive-on-a-death-card
  kind: reading
  where: [C1, M10]
  source: Does not say what to do if the patient turns out to be awake or breathing.
  pack: >-
    For an awake patient the call-taker picks another card. An unconscious one who breathes normally
    is Red and gets airway care.
  why: Neither needs CPR, and both need help.

- id: obvious-death-column
  kind: reconstructed
  where: [M10]
  source: The copy does not show which column the five criteria are in.
  pack: All five are Yellow.
  why: C1 makes an expected hospice death Yellow.

- id: withholding-cpr
  kind: reading
  where: [C1, M10]
  source: Hospice care alone ends the attempt, by a jump from C1 to M10.
  pack: >-
    CPR is withheld only when a listed sign is reported and the call-taker confirms the decision.
    Hospice care needs an order or an advance refusal too. Any doubt is Red, with CPR, and so is
    gasping unless there is such an order. A confirmed hospice death is settled on C1; any other
    expected death goes on to M10.
  why: CPR can be stopped later. It cannot be started later.

- id: orders-by-telephone
  kind: open-question
  where: [C1, M10]
  source: Does not say what proves a do-not-resuscitate order, or how long ago is "non-recent".
  pack: Takes the caller's word, with the call-taker's confirmation.
  why: The law on these orders is local.

- id: cold-is-not-dead
  kind: reading
  where: [C1, M10]
  source: Sends possible hypothermia to T7, with no order to start CPR.
  pack: >-
    Possible or unknown exposure to cold is Red and opens CPR, with T7 on offer. It is not asked about
    for decomposition or unsurvivable injuries.
  why: A deeply cold patient can be stiff and seem dead, and still recover.

- id: birth-thresholds
  kind: reading
  where: [C5, childbirth]
  source: >-
    C5 does not define an imminent birth. Exactly 20 weeks, 4 weeks early, and pains exactly 2 or 5
    minutes apart fall between the criteria.
  pack: >-
    Imminent follows I8: anything showing, an urge to push, or pains within 2 minutes for a first
    baby and 5 for a later one. Each exact value takes the more urgent side.
  why: A value on a threshold should not earn the lower level.

- id: pregnancy-red-additions
  kind: addition
  where: [C5]
  source: >-
    Asks about expected complications and the baby's breathing, but lists neither. Bleeding before 20
    weeks is Yellow however heavy.
  pack: >-
    Expected complications, heavy bleeding and a newborn who is not breathing are Red. A cord or limb
    that comes first is Red under a code of its own.
  why: Each can kill quickly, and the crew needs to know which it is.

- id: pregnancy-yellows
  kind: open-question
  where: [C5]
  source: Pelvic pain before 20 weeks is Yellow. So are broken waters, however early.
  pack: Keeps both levels.
  why: The first can be an ectopic pregnancy, and the second can start a very early birth.

- id: newborn-script
  kind: advice
  where: [childbirth, newborn, cpr-infant]
  source: Sends a newborn who is not breathing to the infant choking script.
  pack: >-
    Dry, rub, wrap, level the head, then five breaths. Compressions come only after breaths that lift
    the chest, and half a minute more of them. There are no back blows.
  why: A newborn needs air in the lungs first.
  guidance: Resuscitation Council UK newborn life support; AHA/AAP 2025
  unconfirmed: true

- id: newborn-ratio
  kind: open-question
  where: [newborn]
  source: Has no newborn resuscitation.
  pack: >-
    Coaches 30:2 with two thumbs, as for an infant. If the chest never rises, it keeps trying breaths.
  why: >-
    The guidance is written for clinicians, who use 3:1 and go by the heart rate. No telephone script
    for lay callers was found. A clinician should review the whole script.
  unconfirmed: true

- id: care-after-birth
  kind: advice
  where: [childbirth]
  source: Wipes out every baby's mouth and nose, lays the baby on the floor, and massages every mother.
  pack: >-
    The baby is dried, laid skin to skin and covered. The mouth is cleared only if blocked. Firm
    massage is for heavy bleeding after the placenta.
  why: Skin contact keeps a baby warm. The advice on massage is unconfirmed.
  guidance: AHA/AAP 2020 and 2025; WHO postpartum haemorrhage 2012
  unconfirmed: true

- id: cord-first
  kind: advice
  where: [childbirth]
  source: Keeps the mother on her back when the cord shows.
  pack: On her knees, chest down and hips high. Nobody handles the cord.
  why: This takes the baby's weight off the cord.
  guidance: RCOG Green-top Guideline 50, 2014
  unconfirmed: true

- id: breech-and-pushing
  kind: open-question
  where: [childbirth]
  source: >-
    With a bottom, leg or arm showing, the mother lies on her back and does not push. She is also
    asked not to push before a normal birth.
  pack: Keeps both, and adds that nobody pulls the baby or holds it back.
  why: A breech birth that is under way cannot be put off. It needs steps written by a clinician.

- id: injured-airway
  kind: reading
  where: [airway-injury]
  source: Says both to roll the patient and not to move them.
  pack: >-
    A patient who breathes normally is left still. For vomit, or blood from the mouth or nose, the
    head and body are rolled together.
  why: This protects the neck until the airway needs the roll. New Jersey has no routine roll either.

- id: tourniquets
  kind: advice
  where: [bleeding]
  source: Adds more cloth when blood soaks through, and has no tourniquet.
  pack: >-
    Harder pressure, then a tourniquet on a limb, or packing where one will not fit. The time is
    recorded and it stays on. Pressure goes around a bone or object, and never on the eye or windpipe.
  why: >-
    More cloth hides bleeding without stopping it. The placing and improvising of a tourniquet, and
    the cautions about pressure, are unconfirmed.
  guidance: AHA and American Red Cross first aid 2020 and 2024
  unconfirmed: true

- id: back-to-cpr
  kind: reading
  where: [C2, C3, C4, C5, M10, H2, H5, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10]
  source: Prompts for CPR beside each card, without saying how many of its questions come first.
  pack: >-
    Chosen during an arrest, a card gives its safety warnings and goes back to CPR. Choosing it again
    asks the rest. M10 goes back unless withholding CPR is confirmed, or the caller has refused it
    and cold is not suspected.
  why: The level is already Red, and no other answer is worth a pause in CPR.

- id: safe-before-cpr
  kind: reading
  where: [cpr-adult, cpr-child, cpr-infant, C1]
  source: >-
    Tells the caller to keep away from current, water, fumes, confined spaces and attackers, and on
    the same cards sends them to CPR.
  pack: >-
    When such a danger, or a burning vehicle, has been reported, CPR opens on a step that waits until
    the caller says it is safe.
  why: The first step of CPR would otherwise send the caller into it.

- id: still-fitting
  kind: addition
  where: [cpr-adult, cpr-child, cpr-infant]
  source: M14 checks the breathing when a seizure stops. The CPR cards say nothing of seizures.
  pack: >-
    A patient in a fit neither responds nor breathes normally, so the entry opens CPR. From there the
    call-taker can wait for the jerking to stop and have the breathing checked. Any doubt means CPR,
    at any age. The call stays Red.
  why: Compressions cannot be given during a fit, but an arrest can begin with one.

- id: when-to-act-on-choking
  kind: reading
  where: [C2, choking-adult, choking-child, choking-infant]
  source: Only watches a patient who can cough, however weakly, and lays such a baby on its side.
  pack: >-
    A strong cough is encouraged, with no blows, fingers or drinks. A weak or silent cough, or turning
    blue, gets back blows.
  why: A cough that moves no air will not clear the blockage.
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
