- id: codes
  kind: addition
  where: [pack]
  source: Numbers neither its cards nor its criteria.
  pack: >-
    A code is two letters for the card, A for ALS or B for BLS, and the criterion's place in its
    list. X marks an addition.
  why: Reports need a short, stable name for each criterion.

- id: columns
  kind: reconstructed
  where: [pack, diabetic-problems, unknown-person-down, co-inhalation]
  source: >-
    In the copy used, the ALS and BLS lists often run together, and on three cards they are
    interleaved. The buttons on the instruction pages have lost their links.
  pack: >-
    The lists are split as on the matching Open ISES card. The links follow the order of the pages.
  why: The Open ISES cards derive from an earlier edition of these.

- id: arrest-from-anywhere
  kind: advice
  where: [pack, entry, cardiac-arrest]
  source: >-
    An unconscious patient with uncertain breathing gets more questions, one of them about the
    pupils.
  pack: >-
    No response with absent, abnormal or doubtful breathing goes straight to CPR, from any card. A
    caller who knows neither is sent to look, for ten seconds at most.
  why: Gasps are taken for breathing, and each check delays compressions.
  guidance: AHA focused update 2019; Resuscitation Council UK 2021

- id: entry-routing
  kind: reading
  where: [entry]
  source: >-
    Asks the caller's name and the patient's sex before consciousness. Sends every unconscious
    patient to the fainting card, and every awake one with abnormal breathing to the breathing card.
  pack: >-
    Name and sex come after breathing. Both patients are ALS at once, and those cards are offered
    first but not forced.
  why: A choking, a shock or a crash needs its own card, with its dangers and its care.

- id: airway-before-name
  kind: reading
  where: [entry, choking, unconscious-fainting, breathing-problems]
  source: Asks every caller's name and the patient's sex before any card.
  pack: >-
    An awake patient who moves no air goes to the card first, and the sex is asked once breathing
    returns. The name waits for that patient, and for one who is unconscious and breathing normally.
    It is then the last question on the choking, fainting and breathing cards. Other cards leave it out.
  why: >-
    Back blows and airway care cannot wait for a name to be typed. An unconscious patient's sex is
    still asked, because it decides which questions apply.

- id: unknown-is-not-no
  kind: reading
  where: [pack]
  source: Says nothing of unknown answers on most cards, or of a call that ends early.
  pack: >-
    An unknown that leaves an ALS criterion possible gives ALS, as does a call cut short. The
    exceptions are chiefly where a card lists the unknown case as BLS, as for injuries after assault
    or trauma, pain of unknown cause, and an overdose that may not have happened.
  why: A lower level has to be earned by answers.

- id: most-urgent-wins
  kind: reading
  where: [pack, allergies, breathing-problems, burns]
  source: >-
    Some BLS criteria hold together with ALS ones, such as an empty oxygen bottle with
    breathlessness, or a scald of any size.
  pack: The most urgent match wins, on every card that the call has touched.
  why: Otherwise the order of the questions would decide the level.

- id: thresholds
  kind: reading
  where:
    [
      falls,
      burns,
      electrocution,
      pregnancy-childbirth,
      unconscious-fainting,
      abdominal-pain,
      back-pain,
      seizures,
      diabetic-problems,
      allergies
    ]
  source: >-
    Leaves out exactly 10 feet, 20% burned, 20 weeks, 4 weeks early, 5 minutes of seizure, age 50
    and a blood sugar of 70. A reaction that has lasted "hours" has no figure.
  pack: Each exact value takes the more urgent side. "Hours" is two or more.
  why: A value on a threshold should not earn the lower level.

- id: loose-terms
  kind: reading
  where:
    [
      stabbing-gunshot,
      traumatic-injury,
      vehicle-injuries,
      electrocution,
      unknown-person-down,
      abdominal-pain,
      back-pain,
      unconscious-fainting
    ]
  source: >-
    Does not say how many patients make a multiple casualty incident, or on which side the knee and
    elbow fall. Names only black stools. From age 50, a near faint is ALS on two cards, and could be
    either level on the fainting card.
  pack: >-
    Two patients are enough. The knee counts as the thigh, and the elbow as the upper arm. Bloody
    stools count as black. From 50, a near faint is ALS on all three cards, and so is feeling weak
    or dizzy with abdominal or back pain.
  why: Each is the more urgent reading. Some minor calls, such as a twisted knee, will be ALS.

- id: critical-signs-everywhere
  kind: addition
  where: [pack]
  source: >-
    Lists unconsciousness, abnormal breathing, reduced alertness and uncontrolled bleeding as ALS on
    some cards only. A drunk who can be roused is BLS.
  pack: >-
    The first three are ALS on every complaint card, after alcohol too. The last is ALS wherever
    bleeding is asked about.
  why: The same patient should get the same level from any card.

- id: uncovered-cases
  kind: reading
  where: [pack]
  source: >-
    Leaves cases in neither list. Among them are a pierced limb, a stabbed upper arm, a broken rib,
    a single fracture or a confined space at work, cold without shivering, heavy blood loss from
    other sites, and abdominal or back pain after an injury. So are a fresh reaction in known
    allergy, a suspected first stroke, a high-voltage shock without burns, rising water, and an
    illness, poisoning or disturbance that is none of those listed.
  pack: Each is ALS, under a code with an X.
  why: A case that no criterion covers takes the more urgent level.

- id: asked-but-unused
  kind: addition
  where:
    [
      animal-bites,
      burns,
      diabetic-problems,
      sick-person,
      psychiatric,
      pregnancy-childbirth,
      abdominal-pain
    ]
  source: >-
    Asks about breathlessness, pain, diabetes, self-harm, expected complications and vaginal
    bleeding, with no criterion that uses the answers.
  pack: >-
    ALS is given for breathlessness after a bite or burn, chest pain from 35, odd behaviour with
    diabetes, and self-harm beyond a cut wrist. So it is for expected complications, heavy bleeding
    in pregnancy, and bleeding from 20 weeks.
  why: Each can kill quickly, and most are ALS on another card.

- id: age-groups
  kind: advice
  where: [pack, cpr-child, choking-child]
  source: Ages 1 and 8 each fall in two groups, and adult technique starts at 8.
  pack: >-
    An infant is under 1. A child is 1 to 11, with twelve standing in for puberty. Adult AED pads
    start at 8.
  why: Child technique now runs to puberty.
  guidance: AHA 2015 and 2025
  unconfirmed: true

- id: alerts-are-local
  kind: advice
  where:
    [
      alerts,
      infectious-disease,
      sick-person,
      overdose,
      co-inhalation,
      air-medical,
      chest-pain,
      stroke
    ]
  source: Carries a Zika alert of January 2016, with telephone numbers and web addresses.
  pack: >-
    Keeps the standing advice to ask about travel, check current alerts and warn responders. It
    names whom to tell, and gives no outbreak or number.
  why: Alerts and numbers are local, and they go out of date.

- id: guides
  kind: reading
  where: [hazmat, air-medical, alerts]
  source: These cards give no level.
  pack: >-
    They add to a call, and the level comes from the patient's card. With no such card the call is
    ALS.
  why: Nothing has shown that less is enough.

- id: missing-cards
  kind: open-question
  where: [sick-person, breathing-problems, cardiac-arrest]
  source: Has no card for transfers, home equipment, hanging or obvious death.
  pack: >-
    The first two open the sick person or breathing card, and the others the arrest card. An obvious
    death outside hospice care is ALS, with CPR offered.
  why: The source makes any possible death of unknown cause ALS. A local rule may allow less.
