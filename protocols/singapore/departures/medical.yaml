- id: fainting-at-any-age
  kind: reading
  where: [1]
  source: >-
    Asks about fainting only in men over 50 and females over 12. Has no answer for vomit that
    nobody saw.
  pack: Asks everyone. Not knowing about blood in the vomit is P1.
  why: A faint with belly pain can mean bleeding at any age.

- id: adrenaline
  kind: advice
  where: [2]
  source: Mentions the auto-injector only in its background notes.
  pack: >-
    With any severe sign, the pen is used at once in the outer thigh, and a second after five
    minutes. The patient lies or sits, and never stands.
  why: Delay in giving adrenaline costs lives.
  guidance: AHA and Red Cross first aid 2024; UK auto-injector advice 2023

- id: allergy-gaps
  kind: reading
  where: [2]
  source: >-
    Leaves exactly an hour and exactly a day uncovered. Asks about past reactions only for
    allergy, not for stings.
  pack: >-
    Each exact time takes the more urgent code. Everyone is asked about past reactions. A limb
    bitten by a snake is not raised or cooled.
  why: Stings cause anaphylaxis too.

- id: snake-bite-and-shock
  kind: open-question
  where: [2, 3]
  source: >-
    A snake bite with mild symptoms is P2, P3 or P4 by the time since it happened. Signs of shock
    are P1.
  pack: Keeps these levels.
  why: >-
    Venom can act hours later, and shock with an allergy is anaphylaxis. Consider at least P1 for
    a snake bite, and P1+ for shock.

- id: old-back-pain
  kind: reading
  where: [5]
  source: >-
    Skips the cause when the pain is over six hours old, yet 5-4 is for old injuries. Jumps before
    asking about alertness or fainting.
  pack: >-
    Always asks the cause, and those two, first. P3 needs a confirmed old injury. Six hours is
    recent. Unknown chest pain is at least P2.
  why: Pain with no injury may come from the aorta, however old it is.

- id: chest-pain-over-30
  kind: open-question
  where: [10]
  source: Presumes a heart attack over the age of 30, but gives plain chest pain P2.
  pack: Keeps 10-6 at P2.
  why: Consider at least P1 from 30, or when the age is not known.

- id: coronary-signs
  kind: reading
  where: [10]
  source: >-
    10-3 is P1 at the questions and P1+ in the table. A pacemaker gets it whether or not it fired,
    and is confused with a defibrillator. A rate of 130 is in the table but not the rule.
  pack: >-
    10-3 is P1+, for pallor with a cold sweat, or either device if it may have fired. A device
    that has not fired is P1. A rate of 130 counts.
  why: Where the source disagrees with itself, the more urgent reading is taken.

- id: gtn-checks
  kind: advice
  where: [10]
  source: Checks only for giddiness before the patient's own GTN.
  pack: >-
    Also needs an alert, seated patient who has had no sildenafil, vardenafil or tadalafil for two
    days. An unknown answer withholds it.
  why: With those drugs, it can drop the blood pressure fatally.
  guidance: ACC/AHA acute coronary syndrome guideline 2025
  unconfirmed: true

- id: always-look
  kind: reading
  where: [11, childbirth]
  source: >-
    Skips the look for the baby when there are no contractions. Sends a breech or cord to the
    pushing panel, and a visible head to the check of a born baby. F-1 sends a born baby to
    delivery.
  pack: >-
    Always asks from 20 weeks. A cord or breech goes to its own step, a head to delivery, and a
    born baby to drying.
  why: As printed, a mother with a prolapsed cord is told to push.

- id: labour-gaps
  kind: reading
  where: [11]
  source: >-
    Has no answer for a first labour with pains 2 to 5 minutes apart, and no code for high risk.
    Never asks about alertness, or how much blood.
  pack: >-
    That labour is P1, with the caller kept on the line and asked about pushing. Exactly 2 or 5
    minutes, or an urge to push, is imminent. Not alert, heavy bleeding and high-risk labour are
    P1+. High risk includes labour from 20 to 36 weeks.
  why: A case that no code covers takes the more urgent level.

- id: when-to-act-on-choking
  kind: reading
  where: [12, choking-adult, choking-child, choking-infant]
  source: >-
    Sends a patient who coughs but cannot talk to thrusts, while its notes and D-2 say to watch.
    Does not ask about alertness.
  pack: >-
    A strong cough is encouraged and watched, at P1. A weak or silent cough, or turning blue, is
    P1+ and gets blows and thrusts. Not alert is P1+.
  why: Interfering can turn a partial blockage into a complete one.

- id: breathing-after-a-fit
  kind: reading
  where: [13]
  source: Presumes an arrest only over 35, and gives unknown breathing no outcome.
  pack: >-
    Breathing is checked when the jerking ends. If it cannot be confirmed the call is P1+, with
    CPR for an unresponsive patient of any age. Abnormal breathing in an awake patient is at least
    P1.
  why: An arrest can begin with a fit at any age.

- id: long-or-first-fit
  kind: advice
  where: [13]
  source: >-
    Never asks how long the fit lasted, or whether it is the first. Its notes accept febrile fits
    of up to 15 minutes.
  pack: Five minutes or more is at least P1, and so is a first fit. Unknown pregnancy is P1.
  why: A fit of five minutes is unlikely to stop by itself.
  guidance: ILAE definition of status epilepticus 2015

- id: no-sponging
  kind: advice
  where: [13]
  source: Sponges a feverish child to prevent another fit.
  pack: Light clothes, and no sponging or cold packs.
  why: Sponging does not prevent fits.
  guidance: NICE CG160 2013; American Red Cross 2024

- id: sugar
  kind: advice
  where: [14]
  source: A rule forbids sugar, while the closure gives a sweet drink.
  pack: >-
    Gives it to a giddy or drowsy patient who has not eaten, is alert, breathes normally and can
    swallow unaided. Unknown speech with abnormal breathing is P1+.
  why: Sugar treats a low level quickly, and is safe if it can be swallowed.
  guidance: AHA and Red Cross first aid 2020

- id: headache-unknown
  kind: reading
  where: [19]
  source: 19-6 is P2 at the question and P1 in the table. Signs of a stroke never lead to card 27.
  pack: 19-6 is P1. Numbness or paralysis goes on to card 27.
  why: The more urgent reading is taken, and the crew needs the time of onset.

- id: dangerous-overdoses
  kind: open-question
  where: [23]
  source: Asks what was taken, but an alert patient who breathes normally is P3 whatever it was.
  pack: Keeps 23-6 at P3, and warns the call-taker about the dangerous substances.
  why: >-
    Its own notes say that they cause sudden collapse. Consider at least P1 for antidepressants,
    heart drugs, corrosives, opioids, cocaine, and any unknown or deliberate overdose.

- id: overdose-skip
  kind: reading
  where: [23]
  source: Asks about speech even when breathing is normal, which would make every patient P1.
  pack: Skips it, as the other cards do.
  why: Otherwise 23-6 could never stand.

- id: naloxone
  kind: addition
  where: [23, cpr-adult, cpr-child, cpr-infant]
  source: Has no naloxone for callers.
  pack: >-
    After an overdose, CPR has breaths. Naloxone is given once compressions have begun, and
    repeated.
  why: It can restore breathing, but must not delay CPR.
  guidance: AHA and Red Cross first aid 2024

- id: suicide-by-hanging
  kind: addition
  where: [24]
  source: Has no answer for a hanging.
  pack: It is P1+, and goes to card 9.
  why: Card 9 frees the neck.

- id: sick-person-codes
  kind: reading
  where: [25]
  source: >-
    Gives the unknown-status code for trouble walking, and a P2 code at P3 for none. No question
    leads to 25-4 or beyond.
  pack: >-
    The complaint is ticked from a list and gives the code. Trouble walking lifts the call to P2.
    A patient who can walk, and has no listed complaint, is P3.
  why: This keeps both the table and the question's levels.

- id: meningitis
  kind: open-question
  where: [25]
  source: Possible meningitis is P2.
  pack: Keeps P2, and warns the call-taker.
  why: It can kill within hours. Consider at least P1.

- id: stroke-history
  kind: reading
  where: [27]
  source: 27-8 is P2 at the question and P1 in the table.
  pack: P1. The history never lowers a symptom's code.
  why: The more urgent reading is taken.

- id: stroke-time
  kind: advice
  where: [27]
  source: Sorts the onset at three hours, and names streptokinase.
  pack: >-
    Records when the patient was last seen well. Face, arm and speech are each asked, and any one
    is enough.
  why: Treatment now runs to four and a half hours with drugs, and a day with clot removal.
  guidance: AHA/ASA acute ischaemic stroke guideline 2026

- id: fainting-unknowns
  kind: reading
  where: [29]
  source: Gives no outcome when belly pain in a woman of 12 to 50 is not known.
  pack: P1, as not ruled out.
  why: A faint may be the only sign of an ectopic pregnancy.

- id: man-down
  kind: reading
  where: [30]
  source: Gives "not alert" no code.
  pack: It is 30-1, as are the other signs that the card lists under questionable life status.
  why: The card's own definition includes them.
