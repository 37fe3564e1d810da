- id: chest-pain-from-35
  kind: reading
  where: [chest-pain]
  source: >-
    BLS is for under 35 without critical symptoms. From 35, such a patient matches nothing. Heart
    history is asked but unused.
  pack: ALS from 35, for an unknown age, and for any heart history.
  why: A case that no criterion covers takes the more urgent level.

- id: aspirin-checks
  kind: advice
  where: [chest-pain]
  source: Asks only whether the patient can take aspirin, and about bleeding.
  pack: >-
    The same dose, for an alert adult with chest pain who can swallow. An allergy, advice against
    it, bleeding, injury, signs of stroke or an unknown answer withholds it.
  why: A caller cannot judge who can take it. The checks for stroke and unknowns are unconfirmed.
  guidance: AHA and American Red Cross first aid 2024
  unconfirmed: true

- id: nitroglycerin-checks
  kind: advice
  where: [chest-pain]
  source: Has any seated patient who owns nitroglycerin take it.
  pack: >-
    It is asked about after a heart history. The patient must be alert, not faint, and two days
    clear of sildenafil, vardenafil and tadalafil. An unknown answer withholds it.
  why: Together with those drugs, or in a faint patient, it can drop the blood pressure fatally.
  guidance: ACC/AHA acute coronary syndrome guideline 2025
  unconfirmed: true

- id: reliever
  kind: addition
  where: [breathing-problems]
  source: Asks about asthma medicine, but does not use it.
  pack: The caller helps with the patient's own reliever.
  why: It works within minutes.
  guidance: AHA and American Red Cross first aid 2024

- id: sugar-only-if-alert
  kind: open-question
  where: [diabetic-problems]
  source: Gives sugar to anyone conscious enough to swallow.
  pack: The patient must also be fully alert, and able to hold the cup.
  why: >-
    A drowsy patient can choke. But one who is only muddled then waits for the crew, so a medical
    director may want a looser test.

- id: severe-agitation
  kind: advice
  where: [psychiatric]
  source: >-
    Names "excited delirium" and a police protocol for it, without saying how many signs make it
    ALS.
  pack: >-
    Calls it severe agitation with a possible medical cause. Any one sign is ALS. Warns against
    holding the patient face down.
  why: The term is withdrawn. The advice on restraint is unconfirmed.
  guidance: ACEP 2023
  unconfirmed: true

- id: still-seizing
  kind: reading
  where: [seizures]
  source: >-
    A seizure that is still going on is not ALS until five minutes. The check afterwards is for any
    breathing.
  pack: Still seizing is ALS. Afterwards, no response with abnormal or doubtful breathing gets CPR.
  why: Nobody knows when it will stop, and an arrest can begin with a fit.

- id: feverish-child
  kind: advice
  where: [seizures]
  source: Undresses a feverish child to cool them.
  pack: Light clothes, with no stripping, sponging or cold packs.
  why: Cooling does not prevent another fit.
  guidance: NICE CG160 2013; American Red Cross 2024

- id: any-stroke-sign
  kind: reading
  where: [stroke]
  source: >-
    Can be read as needing one-sided weakness together with another sign. Asks when it started.
  pack: Any one new sign is ALS. Asks when the patient was last seen well.
  why: Many strokes show one sign, and treatment is timed from when the patient was last well.
  guidance: AHA and American Red Cross first aid 2020

- id: unconfirmed-reports
  kind: reading
  where: [unconscious-fainting, unknown-person-down]
  source: An unconfirmed slumped driver is BLS, and so is a second-hand report of someone down.
  pack: Both are ALS until someone confirms that the patient is awake and breathing normally.
  why: Either may be an arrest.

- id: low-levels-kept
  kind: open-question
  where: [overdose, back-pain, abdominal-pain, headache, sick-person, falls, pregnancy-childbirth]
  source: >-
    Gives BLS for an overdose of any medicine, or of something unknown, without symptoms. So it does
    for back pain with loss of bladder control, headache or a fall on blood thinners, fever in a
    young baby, and low pain or broken waters early in pregnancy.
  pack: Keeps these levels, and passes on the answers.
  why: Each can hide something that worsens fast.

- id: well-for-now
  kind: open-question
  where: [overdose, drowning, electrocution, falls, traumatic-injury, assault]
  source: >-
    Gives BLS to an alert patient with no listed sign. That takes in someone revived by naloxone
    before the call, pulled out after minutes under water, shocked at 220 volts at home with no
    burn, or hit on the head.
  pack: Keeps these levels, and passes on the answers.
  why: Each can relapse. The burns card can also be read as making any 220-volt shock ALS.

- id: withholding-cpr
  kind: reading
  where: [cardiac-arrest]
  source: >-
    A confirmed, expected hospice death is BLS, under local protocol. "Delayed response" is ALS, and
    is not explained.
  pack: >-
    BLS needs an order or advance refusal, no chance of deep cold, and the call-taker's
    confirmation. Any doubt is ALS with CPR. A patient who is slow to respond is ALS, and so is one
    who is found late.
  why: CPR can be stopped later. It cannot be started later.

- id: imminent-birth
  kind: reading
  where: [pregnancy-childbirth, childbirth]
  source: >-
    The card calls a birth imminent at pains 1 to 2 minutes apart with an urge to push. The
    instructions use 2 minutes for a first baby and 5 for a later one.
  pack: >-
    Any of these is enough, and exactly 2 or 5 minutes counts. Any faint in pregnancy is ALS,
    whatever her position.
  why: The two tests disagree, so the more urgent is taken.
