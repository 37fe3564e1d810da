- id: panel-order
  kind: reconstructed
  where:
    [
      cpr-infant,
      cpr-child,
      cpr-adult,
      choking-adult,
      choking-child,
      choking-infant,
      aed,
      childbirth
    ]
  source: >-
    In the copy used, the panels are out of order, B and C have no titles, and exits are missing
    from D-11, E and F. D-12 loops on itself.
  pack: >-
    Follows the panel numbers. A baby who is still choking goes round slaps, thrusts and a look,
    and is held on one side once clear.
    After a shock or none, compressions restart at once. Nobody is touching the patient for a
    shock. A reference page says where each panel went.
  why: Every step needs a way on.

- id: fewer-pauses
  kind: advice
  where: [cpr-infant, cpr-child, cpr-adult]
  source: >-
    Has separate panels for the phone and the speaker, asks whether the caller understands, and
    looks for a response after the first pushes or breaths.
  pack: >-
    Reaches compressions in three steps. Panic, vomit, breathing and the AED are one tap away
    throughout. CPR stops only for steady breathing.
  why: Every pause stops the blood flow.
  guidance: AHA 2025; ERC 2025
  unconfirmed: true

- id: rate-and-depth
  kind: advice
  where: [cpr-infant, cpr-child, cpr-adult]
  source: Gives no rate, and no greatest depth for adults.
  pack: 100 to 120 a minute, and 5 to 6 cm for adults.
  why: That depth meets both the national and the American guidance.
  guidance: Singapore resuscitation council 2021; AHA 2015

- id: infant-hands
  kind: advice
  where: [cpr-infant, choking-infant]
  source: Presses a baby's chest with two fingers.
  pack: The heel of one hand, or two thumbs for CPR.
  why: Two fingers do not press deeply enough.
  guidance: AHA/AAP 2025

- id: no-blind-sweeps
  kind: advice
  where: [cpr-child, cpr-adult]
  source: Has the caller sweep out all the vomit with a finger.
  pack: Rolls the patient, and removes only what can be seen.
  why: A blind finger can push a blockage deeper.
  guidance: AHA 2020

- id: child-until-twelve
  kind: advice
  where: [pack, cpr-child, cpr-infant, 9, 12]
  source: >-
    Adults begin at about 9. A healthy child in arrest is presumed to have choked, and the mouth
    is checked before CPR.
  pack: >-
    A child is 1 to 11, with twelve standing in for puberty. CPR comes first, with a look in the
    mouth after choking or a failed breath.
  why: Child technique runs to puberty, and a sudden collapse may be cardiac.
  guidance: AHA 2015 and 2025
  unconfirmed: true

- id: aed-at-any-age
  kind: advice
  where: [aed, 9]
  source: Allows the AED from 8 on card 9, and from 9 in script E.
  pack: >-
    Any age, fetched by someone else. Under 8, child pads or mode if there are any, or else adult
    pads that do not touch.
  why: A shockable rhythm is fatal without a shock.
  guidance: AHA 2015; AHA/AAP 2025
  unconfirmed: true

- id: aed-surfaces
  kind: open-question
  where: [aed]
  source: Wants a dry surface.
  pack: >-
    Moves the patient out of standing water and dries the chest. Wet or metal ground is called
    safe.
  why: Public advice in Singapore still avoids metal.
  guidance: Resuscitation Council UK

- id: safe-before-cpr
  kind: reading
  where: [cpr-infant, cpr-child, cpr-adult, 8, 15, 16, 21, 26]
  source: Warns of danger in the closure, after the link to CPR.
  pack: >-
    Warns first. When current, water, fumes or an attacker is reported, CPR waits until the caller
    says that it is safe.
  why: The first step of CPR would otherwise send the caller into it.

- id: back-blows
  kind: advice
  where: [choking-adult, choking-child, 12]
  source: Forbids back slaps, and uses thrusts alone.
  pack: Five back blows, then five thrusts, repeated.
  why: >-
    Back blows clear many blockages with less injury. National teaching may still be thrusts
    alone, so ask locally.
  guidance: AHA 2025

- id: support-the-head
  kind: advice
  where: [childbirth]
  source: Holds a palm against the birth opening, to slow the head.
  pack: The head is supported gently, and never pushed, held back or pulled.
  why: A caller may hold the baby back, which card 11 warns can kill.
  guidance: WHO intrapartum care 2018
  unconfirmed: true

- id: cord-first
  kind: advice
  where: [childbirth]
  source: Leaves the mother on her back when the cord shows.
  pack: On her knees, chest down and hips high. Nobody handles the cord.
  why: This takes the baby's weight off the cord.
  guidance: RCOG Green-top Guideline 50, 2014
  unconfirmed: true

- id: breech-and-pushing
  kind: open-question
  where: [childbirth]
  source: >-
    With a bottom or limb showing, the mother does not push. Says nothing of a neck cord that will
    not slip off.
  pack: Keeps the first. For the second, the birth goes on, and the cord is not pulled or cut.
  why: A birth that is under way cannot be put off. Both need steps written by a clinician.

- id: care-after-birth
  kind: advice
  where: [childbirth]
  source: >-
    Wipes out every baby's mouth and nose, and wraps the baby. Has nothing for heavy bleeding.
  pack: >-
    The baby is dried, laid skin to skin and covered. Heavy bleeding after the placenta gets firm
    massage.
  why: Skin contact keeps a baby warm. The advice on massage is unconfirmed.
  guidance: AHA/AAP 2020 and 2025; WHO postpartum haemorrhage 2012
  unconfirmed: true

- id: newborn-script
  kind: advice
  where: [childbirth, newborn]
  source: Sends a baby who is not crying to infant CPR, compressions first.
  pack: >-
    Dry, rub, level the head, then five breaths, and compressions only after breaths that lift the
    chest. A quiet baby who breathes needs none.
  why: >-
    A newborn needs air first. The guidance is written for clinicians, and one should review this
    script.
  guidance: Resuscitation Council UK newborn life support; AHA/AAP 2025
  unconfirmed: true
