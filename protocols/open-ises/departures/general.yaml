- id: arrest-from-anywhere
  kind: advice
  where: [pack, entry]
  source: Starts CPR only when an unconscious patient is not breathing. "Uncertain" has no outcome.
  pack: >-
    A patient who does not respond, and whose breathing is absent, abnormal or in doubt, is Red and
    goes straight to CPR, from any card at any moment. So does one whose response is in doubt and
    whose breathing is absent or abnormal. A caller who knows neither is sent to look, and the call
    is Red meanwhile. If they reach the patient and are still unsure, CPR starts.
  why: Gasping is common in the first minutes of an arrest, and callers take it for breathing.
  guidance: AHA focused update 2019; Resuscitation Council UK 2021

- id: entry-routing
  kind: reconstructed
  where: [entry]
  source: >-
    Read as printed, everyone who is breathing goes to C6, and nothing leads to the complaint cards.
    A collision goes to T10 straight after the third question.
  pack: >-
    Every caller gets the entry questions, then the call-taker picks the card. C6 is offered first
    for an unconscious patient who breathes normally, M4 for an awake patient who does not, and C2
    as well if no air moves. Abnormal breathing is Red at once.
  why: >-
    The jumps were meant for the unconscious. They are offered, not forced, so that a crash, a shock
    or a choking still gets its own card, with its dangers and its care.

- id: airway-before-name
  kind: reading
  where: [entry, C2, C6, M4]
  source: Ends the entry with the patient's sex and the caller's name.
  pack: >-
    An awake patient who moves no air goes to the card first, and the sex is asked once breathing
    returns. The name waits for that patient, and for one who is unconscious and breathing normally.
    It is then the last question on C2, C6 and M4. Other cards leave it out.
  why: >-
    Back blows and airway care cannot wait for a name to be typed. An unconscious patient's sex is
    still asked, because it decides which questions apply.

- id: unknown-is-not-no
  kind: reading
  where: [pack]
  source: Says nothing of unknown answers on most cards, or of a call that ends early.
  pack: >-
    Not knowing whether the patient is awake, or is breathing normally, is always Red, on every card
    and even where the source lists a second-hand or unconfirmed report as Yellow. Only a confirmed
    death or decision against CPR, on C1 or M10, sets that aside. Any other unknown that leaves a
    Red criterion possible also gives Red, shown as "not ruled out", and so does an age range that
    spans a Red limit. The exceptions are the criteria marked to skip doubt, chiefly where a card
    lists the unknown case as Yellow: pain of unknown cause on M1 and M3, alertness in a second-hand
    report on M17, and unknown injuries on T2 and T9. A call that ends before its questions do, or
    that no criterion fits for certain, is Red.
  why: A low level has to be earned by answers.

- id: most-urgent-wins
  kind: reading
  where: [pack]
  source: Several Yellow criteria, such as being awake, can hold together with Red ones.
  pack: The most urgent match wins, and a card's criteria still count after a jump to another card.
  why: Otherwise the order of the questions would decide the level.

- id: airway-script-on-every-card
  kind: reading
  where: [pack, C6]
  source: >-
    Most cards send an unconscious patient to C6 under an airway title. C6 is the fainting card, and
    no card leads to I9 or I10.
  pack: >-
    Being unconscious is Red on the card in hand, as it is on C6. The airway script opens by itself:
    I10 if the call has shown an injury, I9 otherwise.
  why: The patient needs the airway care that the title promises.

- id: child-until-twelve
  kind: advice
  where: [pack, cpr-child, choking-child]
  source: A child is 1 to 8 years old, and a one-year-old is both an infant and a child.
  pack: An infant is under 1. A child is 1 to 11, with twelve standing in for puberty.
  why: Child technique now runs to puberty. The age of 8 matters only for AED pads.
  guidance: AHA 2015 and 2025
  unconfirmed: true

- id: no-telephone-numbers
  kind: advice
  where: [pack, C3, H1, H2, H4, M11]
  source: Prints United States telephone numbers from 2008, and a map of air defence sectors.
  pack: Names whom to tell, and gives no numbers and no map.
  why: The numbers are local, and they change.

- id: source-licence
  kind: open-question
  where: [pack]
  source: Claims both the GNU Free Documentation License 1.2 and a licence that bars selling.
  pack: Keeps the facts and the routing, credits the source, and uses new sentences throughout.
  why: Settle which terms apply before distributing the pack commercially.

- id: chest-pain-from-35
  kind: reading
  where: [M5]
  source: Yellow is for under 35 without critical signs. From 35, such a patient matches nothing.
  pack: Red from 35, and when the age is not known.
  why: A case that no criterion covers takes the more urgent level.

- id: chest-pain-faintness
  kind: reading
  where: [M5]
  source: Asks whether the patient is weak, dizzy or faint, but lists only syncope as Red.
  pack: A yes to that question is Red. After a no, the card asks about a faint that has passed.
  why: The New Jersey cards define syncope this way, and a patient may feel steady again by the call.

- id: nitroglycerin-checks
  kind: advice
  where: [M5]
  source: Tells any seated patient with a prescription to take nitroglycerin.
  pack: >-
    Only if the patient is alert, is not faint, has not fainted, and has had no sildenafil,
    vardenafil or tadalafil for two days. An unknown answer withholds it.
  why: Together with those drugs, or in a faint patient, it can drop the blood pressure fatally.
  guidance: ACC/AHA acute coronary syndrome guideline 2025
  unconfirmed: true
