- id: arrest-from-anywhere
  kind: advice
  where: [pack, entry, 9]
  source: >-
    Sends abnormal breathing to card 7, even when the patient is unconscious. Times up to three
    gaps between breaths.
  pack: >-
    A patient who does not respond, and whose breathing is absent, abnormal or in doubt, is P1+
    and gets CPR from any card. So does one whose response and breathing are both unclear to a
    caller beside them. Breathing is checked for ten seconds at most.
  why: Gasping is common in the first minutes of an arrest, and callers take it for breathing.
  guidance: AHA focused update 2019; Resuscitation Council UK 2021

- id: arrest-codes
  kind: reading
  where: [2, 7, 9, 12, 13, 15, 16, 21, 26, 29]
  source: >-
    Gives an arrest a code on each of these cards, yet has most of them triaged on card 9. Uses 9-6
    for one that is found during another card's questions.
  pack: >-
    An arrest found on card 12, 13, 15, 16, 21 or 26 takes that card's first code. Any other takes
    card 9's code for the cause or the breathing, whenever it is found. 9-6 is for an awake patient
    who fights for air.
  why: All are P1+, and these six codes tell the crew the cause.

- id: entry-routing
  kind: reading
  where: [entry, 7, 29]
  source: >-
    Sends all abnormal breathing to card 7, and absent or uncertain breathing to card 9. An
    unconscious patient who breathes normally goes nowhere.
  pack: >-
    Offers card 7 first for an awake patient who is not breathing normally, card 12 if no air
    moves, and card 29 for the unconscious. Absent breathing, and doubt at the scene, are P1+ at
    once. A medical card with no breathing code asks card 7's questions too.
  why: A forced jump would cost an allergy its adrenaline, and a stabbing its safety warning.

- id: straight-to-the-card
  kind: reading
  where: [entry, 9, 13, 15, 16, 21]
  source: >-
    Fits, drowning, inhalation and several patients skip the questions about response and
    breathing.
  pack: >-
    The first three go straight to their cards, which ask both questions. So do electric shocks
    and hangings. With several patients, the questions are asked about the worst.
  why: >-
    No arrest may be missed. Nobody should touch a live patient, and a noose must come off before
    CPR.

- id: unknown-answers
  kind: reading
  where: [pack]
  source: >-
    Joins "unknown" to "no" on some questions, gives it a code on others, and often gives it no
    outcome. Many cards have a code for unknown status from a third party.
  pack: >-
    Follows the first two. On a card with an unknown-status code, other unknowns give that code,
    but it is P1+ when a caller at the scene cannot confirm response, alertness, normal breathing
    or speech. Card 25 reads unknown alertness as alert, as printed. On the other cards, an
    unknown that leaves a code possible gives it, shown as "not ruled out". A call that is cut
    short is at least P1.
  why: A low level has to be earned by answers.

- id: third-party-unknowns
  kind: open-question
  where: [8, 10, 20, 22, 23, 24, 25, 27, 30]
  source: Gives P2 when a third party knows nothing of the patient's state.
  pack: Keeps P2, and asks for a number at the scene.
  why: Some of these patients are unconscious, or in arrest.

- id: most-urgent-wins
  kind: reading
  where: [pack]
  source: Gives a code at each answer, without saying which stands.
  pack: >-
    The most urgent stands, even after a jump. "Not alert" includes unconscious. A value on a
    threshold takes the more urgent side. A code that the pack adds has an X, and the survey's
    begin with ENTRY.
  why: Otherwise the order of the questions would decide the level.

- id: under-one-year
  kind: reading
  where: [entry, 5, 10, 19, 24, 25, 27]
  source: Raises a patient under one year to P1 on most cards, but not on these six.
  pack: Raises the level on every card, and when the age is not known. The card's code is kept.
  why: Nothing suggests that a baby is safer on those cards, and card 25 takes the feverish ones.

- id: detached-columns
  kind: reconstructed
  where: [1, 2, 3, 5, 6, 7, 8, 9, 11, 12, 15, 16, 17, 18, 20, 22, 24, 25, 27, 29, 30]
  source: >-
    In the copy used, many levels, codes and jumps are lost or have come away from their answers.
    Rows 7-5, 22-8 and 22-9 are missing from the tables.
  pack: >-
    Matches each answer to its table by meaning. Rebuilds 7-5 (P1), 22-8 and 22-9 (P3) from the
    questions. Only choking jumps from 7 to 12. Card 24 takes its jumps from its first rule. 25-2
    to 25-12 are P2, and the rest P3.
  why: The tables and the questions confirm each other wherever both survive.

- id: fits-go-to-13
  kind: reading
  where: [9, 29]
  source: Sends a fit to card 12, which is choking.
  pack: Card 13.
  why: Card 13's own rule says so.

- id: airway-care
  kind: advice
  where: [pack, airway, airway-medical, airway-injury]
  source: Turns an unconscious patient on one side only after vomiting.
  pack: >-
    An unconscious patient who breathes normally is turned at once, and watched. An injured one is
    left still unless the airway needs a roll.
  why: The tongue or vomit can block the airway without warning.
  guidance: Resuscitation Council UK 2021

- id: breathing-rates
  kind: reading
  where: [7, 14, 16, 20, 23, 29]
  source: >-
    Prints normal rates under an "abnormal" heading, with none under age 3. The annex equates 12
    breaths a minute with ten-second gaps.
  pack: >-
    Outside the range is abnormal. Under 3, the caller's word is taken. Ten seconds is agonal.
    These cards do not repeat the survey's question about breathing.
  why: The figures are the usual normal ranges.

- id: uncertain-response
  kind: reconstructed
  where: [entry]
  source: >-
    The annex counts a moan or a movement as conscious, and also lists moaning as abnormal
    breathing.
  pack: >-
    A response to voice or a tap is awake but not alert, which is P1+. A moan that is not a reply
    may be agonal.
  why: A moan must not hide an arrest.

- id: screening
  kind: reading
  where: [screening, 1, 6, 7, 10, 19, 25, 30]
  source: >-
    Ends the screen if there was no contact, even after travel. Defines no positive result, and
    has no link from card 30.
  pack: >-
    Travel to an affected area or contact, with any symptom, isolates the patient and warns the
    crew. The screen opens after the level is final, and only for an alert patient. It can be left
    or opened at any time.
  why: Either exposure is enough, and neither is worth a delay.

- id: no-dated-lists
  kind: advice
  where: [screening]
  source: >-
    Lists the outbreak areas and telephone numbers of 2015, and says that Ebola has no treatment.
  pack: Refers to the health ministry's current list, and gives no numbers.
  why: They change, and antibody treatments now exist.
  guidance: WHO Ebola treatment guideline 2022

- id: ambulance-words
  kind: reading
  where: [pack]
  source: Tells every caller that the ambulance is already on its way.
  pack: Says that one is being sent.
  why: The instructions can be read before a unit is assigned.

- id: identity-number
  kind: open-question
  where: [entry]
  source: Asks for the patient's IC number, to find the national health record.
  pack: >-
    Keeps it as an optional question, for an awake patient who breathes normally. It is stored
    with the call.
  why: Decide whether your service may hold it.

- id: source-licence
  kind: open-question
  where: [pack]
  source: States no licence in the copy used.
  pack: Keeps the facts and the routing, credits the source, and uses new sentences.
  why: Settle the terms before distributing the pack.
