- id: card-numbers
  kind: reading
  where: [pack, E3]
  source: >-
    Numbers its two tables from 1 each, repeats row codes from card to card, and has two E1 rows for
    choking. Some rows have a letter and no number.
  pack: >-
    The first table is E1 to E5, and the second 1 to 16. A code is the card and the row, as in 4-D1.
    The second choking row is E3-E2, and a bare letter takes the number 1. X marks a row that a
    departure adds.
  why: A code has to name one row.

- id: entry-first
  kind: reading
  where: [entry]
  source: >-
    Prints the entry questions last, and sends at once for answers "A&B", which it never labels.
  pack: >-
    The entry runs first. The pairs are hanging or drowning, and a road crash or several patients.
    Each is D, as are strangulation and suffocation, which share their instructions. The call-taker
    then picks the card.
  why: D is the level whose response the entry describes.

- id: d-goes-at-once
  kind: reading
  where: [pack]
  source: Sends at once for certain entry answers, and does not say when to send from a card.
  pack: Any E or D says "send now" as soon as it is reached. The questions then go on.
  why: No later answer can lower the level, so waiting gains nothing.

- id: arrest-from-anywhere
  kind: advice
  where: [pack, entry, E1, E2, E3, E4, E5, 4]
  source: >-
    Starts CPR only when there is no breathing. An unconscious drowning victim with laboured
    breathing is D, and is laid on one side.
  pack: >-
    Anyone unresponsive whose breathing is absent, abnormal or in doubt is E and gets CPR, from any
    card, under the code E1-E1. So does one with 10 seconds
    between breaths. A caller who knows nothing is sent to look.
  why: Gasping is common early in an arrest, and callers take it for breathing.
  guidance: AHA focused update 2019; Resuscitation Council UK 2021

- id: vital-signs
  kind: addition
  where: [pack, entry]
  source: >-
    Most cards have no row for a patient who is unconscious, drowsy or breathing badly. The bleeding
    card asks about alertness and does not use it.
  pack: >-
    Each is D on every complaint card, and an unconscious patient gets airway care. Card 6 alone
    grades abnormal breathing by speech, so the entry by itself makes it C.
  why: Section 6.6 makes the unconscious very urgent, and the other two can come just before it.

- id: unknown-is-not-no
  kind: reading
  where: [pack]
  source: Says nothing of unknown answers, of several rows fitting, or of a call that ends early.
  pack: >-
    The most urgent row wins, and one that an unknown answer leaves possible counts. So E1 to E5
    give E when nobody can check if the patient is awake or breathing. A value on a threshold takes the
    more urgent side. An unfinished call is D.
  why: A low level has to be earned by answers.

- id: siren-for-c
  kind: reading
  where: [pack, 3, 6, 8, 10, 11, 12]
  source: >-
    The legend gives C a basic crew and a siren. Most C rows give an advanced crew and lights only,
    a mode that section 7.1 does not list.
  pack: >-
    E, D and C all use the siren. ALS is preferred where a row names it, alone or beside BLS, and
    BLS goes if no ALS is free.
  why: It is the fuller reading of each, and the legend itself allows BLS in place of ALS.

- id: no-send
  kind: reading
  where: [3]
  source: A minor finger burn is A or Omega, with a referral or an ambulance.
  pack: >-
    It is A. It becomes Omega only when every answer is known and the call-taker confirms that no
    ambulance goes.
  why: Sending nothing should be a person's recorded decision.

- id: level-a-always-sends
  kind: open-question
  where: [pack]
  source: >-
    The legend lets level A go without an ambulance, on conditions that it does not give. Every A
    row names one.
  pack: Level A always recommends an ambulance.
  why: A medical director should say when it may be withheld.

- id: two-levels-in-a-row
  kind: reading
  where: [4, 7]
  source: >-
    A seizure that is over, and a nosebleed with no pressure yet, are each both A and B. A nosebleed
    with brief pressure, or one that has stopped, has no row.
  pack: The seizure is B. A nosebleed is B while it bleeds, and A once it has stopped.
  why: The more urgent of two levels is taken.

- id: response-table
  kind: open-question
  where: [pack, 37]
  source: >-
    Table 1 and Protocol 37 appear to be Irish, since the first names the Garda. Table 1 sends an
    ambulance for Omega and uses a siren for Bravo, against the legend.
  pack: The legend governs calls. Table 1 is a reference page, and Protocol 37 a transfer card.
  why: Their hospital models, grades and vehicles may not exist locally.

- id: transfers
  kind: reading
  where: [37]
  source: >-
    Sets times and crews, but no driving mode. Gives no crew for a Model 2 hospital that sends its
    own team.
  pack: >-
    The mode is the legend's for the level. An escorted transfer takes EMTs, and an unknown hospital
    a paramedic. A request outside the protocol goes to a complaint card.
  why: Note 3 makes EMTs the usual crew when the hospital supplies the team.

- id: transfers-and-the-entry
  kind: open-question
  where: [entry, 37]
  source: Does not say whether a transfer gets the entry questions.
  pack: >-
    It does, so an unconscious patient is at least D, and abnormal breathing at least C. A sedated
    patient whose ventilator is called abnormal breathing opens CPR.
  why: The entry is for any patient. A centre may want a shorter one for hospitals.

- id: no-stand-down
  kind: open-question
  where: [E1]
  source: >-
    Has no rule for withholding CPR. It says only what to do when the crew finds a body, or the
    patient dies.
  pack: Every lifeless patient is E and is offered CPR, even after an expected or obvious death.
  why: Such a rule depends on local law.

- id: source-licence
  kind: open-question
  where: [pack]
  source: The copy used names no licence.
  pack: Keeps the facts and the routing, credits the author, and uses new sentences.
  why: Settle the terms before distributing the pack.
