- id: vital-signs-on-every-card
  kind: reading
  where: [M8, M9, M12]
  source: >-
    M8 and M9 make "critical symptoms" Red without naming them. M12 has one criterion, and its
    column is unclear.
  pack: >-
    Being unconscious, not fully alert or not breathing normally is Red on all three. M8 also takes
    the provider's word that the patient is critical, or that advanced care is needed, whether or
    not they are on duty. M12's one criterion is Yellow.
  why: These are the critical signs of every other card.

- id: confusion-is-not-alert
  kind: reading
  where: [M6, M7]
  source: Asks if the patient knows who and where they are, but no criterion names the answer.
  pack: Not knowing counts as reduced consciousness, and is Red. It is not asked under the age of 3.
  why: It is the only criterion that the question can serve.

- id: faint-from-fifty
  kind: reading
  where: [M1, M3, C6]
  source: >-
    Fainting is Red over 50. M1 and M3 include near fainting, and ask about dizziness. C6 has near
    fainting as Yellow when nothing else is critical.
  pack: >-
    Red from exactly 50. On M1 and M3, feeling weak, dizzy or faint counts. On C6 a near faint meets
    the same Red criteria as a faint, age included.
  why: A value on a threshold, or a case between two criteria, takes the more urgent level.

- id: offered-cards-keep-their-red
  kind: addition
  where: [M1, M4, M6, M13, M15, M16]
  source: >-
    Asks about pain, diabetes or drugs, and at most suggests the other card. The level depends on
    whether the call-taker goes there. M4, M15 and M16 jump to M5, but only on a definite yes.
  pack: >-
    The other card is offered, and its plainest Red criterion counts at once. That is chest pain
    from 35, or not knowing of it, on M1, M4, M6, M15 and M16, unusual behaviour with diabetes on
    M13 and M15, and drugs with alcohol on M13.
  why: The same answers should not be Yellow because an offer was missed.

- id: bleeding-from-the-gut
  kind: reading
  where: [M1, M11, M15]
  source: >-
    M1 makes black stools and vomited blood Red, but not red blood in the stools. M11 and M15 ask
    about the look of the vomit and do not use it.
  pack: Bloody stools are Red on M1. Vomited blood is Red on all three.
  why: Each is bleeding from the gut, which no pressure can control.

- id: abdominal-pain-in-pregnancy
  kind: reading
  where: [M1]
  source: Asks about pregnancy and vaginal bleeding, but only pain below the navel is Red.
  pack: >-
    Pain around the navel or all over counts as low pain. Pregnancy with bleeding is Red wherever
    the pain is. C5 is offered in any pregnancy.
  why: C5 makes bleeding Red after 20 weeks, and M1 does not ask how far on she is.

- id: pain-after-injury
  kind: reading
  where: [M1, M3]
  source: >-
    Has Yellow criteria for pain without injury and for unspecified pain, and none for pain after an
    injury.
  pack: >-
    T9 is offered. If the call-taker finishes this card instead, an injury is Red. Pain that may or
    may not follow an injury is the unspecified kind, and is Yellow.
  why: These cards ask nothing that could show an injury to be minor.

- id: no-minor-cause
  kind: reading
  where: [M4, M11, M13, M15, M17, C6]
  source: Lists particular Yellow cases, and leaves everyday ones under neither level.
  pack: >-
    These are Red. M4, new trouble with no listed minor cause, which is settled before a jump to M5
    that could end in Yellow. M11, a poison that is neither a drug, alcohol nor a listed chemical.
    M13, self-harm other than a cut wrist, and unusual behaviour with no history, drink or threats.
    M15, an illness of no listed kind, where sickness and diarrhoea count as flu, as on the New
    Jersey cards. M17, awake but neither talking nor moving. C6, more than a minor injury.
  why: >-
    A case that no criterion covers takes the more urgent level. A medical director may want a
    general Yellow on M13 and M15.

- id: uncontrolled-bleeding-in-illness
  kind: reading
  where: [M13, M15, C6]
  source: >-
    M13 and M15 ask whether pressure controls a bleed, but neither makes the answer Red. C6 does not
    ask.
  pack: >-
    Bleeding that pressure does not stop is Red, and opens the bleeding script if the caller can
    safely go near. C6 asks when there is an injury.
  why: It can kill within minutes, whichever card the call began on.

- id: auto-injector
  kind: advice
  where: [M2]
  source: >-
    Asks, after dispatch, whether a kit has been used. It never says to use it, mentions no second
    dose, and lets the patient choose a position.
  pack: >-
    The card asks for the pen first, and has it brought to hand. A caller who does not know of one
    is told to look if the reaction is severe. At the first sign of a severe reaction (breathing,
    swallowing, swelling of the face or throat, fainting, reduced consciousness) the pen goes into
    the outer thigh, with a second after five minutes if no better. The patient lies flat, or sits
    if breathless, and never stands. With hives or a past reaction alone, the pen is kept in hand.
  why: Late adrenaline and standing up both cost lives.
  guidance: AHA and Red Cross first aid 2024; UK auto-injector advice 2023

- id: adrenaline-already-used
  kind: reading
  where: [M2]
  source: Asks whether the kit has been used in a severe reaction, but no criterion names the answer.
  pack: A pen that has been used is Red, even if the patient now seems well.
  why: It shows a severe reaction, which is Red, and it can hide the signs until it wears off.

- id: allergy-within-the-hour
  kind: reading
  where: [M2]
  source: >-
    A patient with a mild past reaction, no rash and a new reaction of an hour or less matches
    nothing.
  pack: Red.
  why: >-
    A case that no criterion covers takes the more urgent level, and the reaction may still be
    building.

- id: abnormal-breathing-alone
  kind: reading
  where: [M4]
  source: Abnormal breathing is Red only together with a second finding.
  pack: >-
    It is Red alone. Broken sentences and drooling are Red even if the caller calls the breathing
    normal.
  why: >-
    Nearly every other card makes it Red alone, and those two findings show that it is not normal.

- id: tingling-from-35
  kind: reading
  where: [M4]
  source: A line for age over 35 stands apart, under the tingling criterion.
  pack: It belongs to that criterion, so tingling or numbness is Red from exactly 35.
  why: A value on a threshold takes the more urgent side.

- id: reliever-inhaler
  kind: advice
  where: [M4]
  source: Asks about asthma, and says nothing of inhalers.
  pack: >-
    An awake patient is helped to take their own reliever as prescribed, in single puffs, through a
    spacer if there is one. No number of puffs is given.
  why: It is the one treatment that a caller has for an asthma attack.
  guidance: AHA and Red Cross first aid 2024

- id: sugar-only-if-alert
  kind: open-question
  where: [M6]
  source: Gives sweetened juice to anyone who can take it unaided.
  pack: >-
    The caller must also call the patient fully alert. Odd behaviour, or not knowing where they are,
    does not withhold it. Doubt about alertness or swallowing does.
  why: >-
    A drowsy patient may choke. But some who could still drink will wait for the crew, so a medical
    director should confirm the line.

- id: equipment-check-the-patient
  kind: reading
  where: [M9]
  source: >-
    Sends a ventilator failure to the cardiac arrest card, and an apnoea alarm to M4, without a look
    at the patient.
  pack: >-
    Both are Red. Response and breathing are checked first, and CPR opens only if they call for it.
    A ventilator patient who responds stays on M9 and is watched. Working equipment is left
    connected.
  why: Compressions would harm a patient who is awake, and an alarm can mean an arrest.

- id: awake-without-a-ventilator
  kind: open-question
  where: [M9]
  source: Has no care for a ventilator failure short of CPR.
  pack: Gives none either. It does not mention a spare ventilator, a hand bag or rescue breaths.
  why: A patient who cannot breathe unaided needs breaths before they stop responding.

- id: naloxone
  kind: advice
  where: [M11]
  source: Has no naloxone.
  pack: >-
    When the patient is unconscious, drowsy or breathing abnormally, the card asks for a kit and has
    it brought close. It is given, with CPR, once the patient is unresponsive and not breathing
    normally.
  why: It reverses an opioid overdose, and suspicion is enough to use it.
  guidance: AHA and Red Cross first aid 2024

- id: naloxone-while-breathing
  kind: open-question
  where: [M11]
  source: Has no naloxone.
  pack: Does not tell the caller to give it to an unresponsive patient whose breathing is normal.
  why: >-
    The guidance behind the pack covers abnormal breathing. Many take-home naloxone schemes teach
    giving it to anyone who cannot be woken.

- id: overdose-without-symptoms
  kind: open-question
  where: [M11]
  source: A drug overdose with no critical signs is Yellow, whatever the drug or the amount.
  pack: >-
    Keeps that level. Medicine at its proper dose, taken with alcohol, is not counted as a combined
    overdose here or on C6.
  why: Antidepressants, heart drugs and opioids can kill someone who seemed well during the call.

- id: violence-is-red
  kind: reading
  where: [M13]
  source: Asks about violence and weapons, but neither is a criterion. Threats are Yellow.
  pack: >-
    Physical violence or a weapon is Red. Threats in words alone stay Yellow. All three bring the
    police, and are asked about before the caller is told to touch the patient.
  why: The Yellow criterion for unusual behaviour excludes violence, which leaves it uncovered.

- id: sick-and-acting-strangely
  kind: open-question
  where: [M15]
  source: Asks about unusual behaviour, violence and weapons, and makes none of them Red.
  pack: >-
    Keeps the level of an alert patient without diabetes. Violence or a weapon brings the police,
    and M13 is offered.
  why: Odd behaviour with a fever can mean sepsis or meningitis, and it is Red on M6, M7 and M11.

- id: feverish-baby
  kind: open-question
  where: [M15]
  source: A high temperature with no critical signs is Yellow at any age.
  pack: Keeps that level, even for a newborn.
  why: Fever under three months is usually treated as an emergency.
  guidance: NICE NG143 2019
  unconfirmed: true

- id: seizure-findings
  kind: reading
  where: [M14]
  source: >-
    Asks about a child's fever, heart history and the length of the seizure, and uses none of them.
  pack: Fever under the age of 18, heart history, and five minutes or more are each Red.
  why: >-
    A fit can be the first sign of an arrest or a brain infection, and a long one may not stop by
    itself.
  guidance: ILAE definition of status epilepticus 2015

- id: seizure-pregnancy-from-12
  kind: reading
  where: [M14]
  source: Asks about pregnancy from 13, where M1 asks from 12.
  pack: Asks from 12 to 50 on both.
  why: The wider range misses fewer.

- id: feverish-child
  kind: advice
  where: [M14]
  source: Has the caller undress a feverish child.
  pack: Light clothes, with no stripping, wrapping up, sponging or cold packs.
  why: Cooling the skin does not prevent another fit.
  guidance: NICE CG160 2013; American Red Cross 2024

- id: breathing-during-a-seizure
  kind: open-question
  where: [entry, M14]
  source: >-
    Checks breathing when the seizure stops. It does not say how to judge breathing during one.
  pack: >-
    A patient reported as unresponsive and not breathing normally goes to CPR, even if the caller
    describes a fit. So does an unresponsive one whose breathing cannot be judged. Otherwise M14
    checks again when the fit stops.
  why: >-
    An arrest often begins with jerking, so CPR is the safer mistake. But breathing is seldom normal
    during a true seizure, and some of those patients will be sent to CPR.

- id: unverified-after-a-seizure
  kind: reading
  where: [M14]
  source: Has the breathing checked when the seizure stops, and gives no outcome for doubt.
  pack: >-
    Response and breathing are checked when the fit stops, or if it is over and nobody knew whether
    the patient was awake. Unless the patient responds or is confirmed to breathe normally, it is an
    arrest, at any age. A caller who can tell none of this, nor whether the fit has stopped, gives
    Red without CPR.
  why: A short fit is often the first sign of an arrest.

- id: stroke-last-seen-well
  kind: advice
  where: [M16]
  source: Never asks when the signs began.
  pack: >-
    Records when the patient was last seen well. The time never lowers the level. Any one sign in
    the face, a limb or speech is Red, even if it has passed.
  why: The time decides which treatment a hospital can give, up to 24 hours.
  guidance: AHA/ASA acute ischaemic stroke guideline 2026

- id: stroke-other-findings
  kind: reading
  where: [M16]
  source: >-
    Asks about headache and unusual behaviour without using them. A suspected first stroke without
    the three signs matches nothing.
  pack: All three are Red.
  why: The only Yellow is an old stroke with nothing new.

- id: stroke-with-chest-pain
  kind: reading
  where: [M16]
  source: Any chest pain goes to M5.
  pack: >-
    It does when there is no new stroke sign. Otherwise the call is already Red, stays on M16, and
    M5 is offered.
  why: The jump would drop the stroke care, and could have a stroke patient take nitroglycerin.

- id: nobody-has-seen-the-patient
  kind: reading
  where: [M11, M15, M17, C6]
  source: >-
    Yellow includes a caller who is not with the patient, an alarm company's call, and an
    unconfirmed slumped driver.
  pack: >-
    These are Red until someone says that the patient is awake and breathing normally. On M17, a
    caller who is elsewhere need only add that there is one patient. On M11, M15 and C6 the card's
    other Red criteria must be ruled out too, so most such calls stay Red. With several people down,
    M17 warns the caller to keep back.
  why: A person whom nobody has checked may be in cardiac arrest.

- id: repeated-faints
  kind: reading
  where: [C6]
  source: Asks if this is the first collapse of the day, but only a single faint over 50 is Red.
  pack: More than one in a day is Red at any age.
  why: Repeated faints cannot be less urgent than one.

- id: faint-and-posture
  kind: open-question
  where: [C6]
  source: Makes fainting Red with "sitting/standing", and does not explain it.
  pack: >-
    Red if it happened while seated, or on sitting up or getting up. A faint after standing for a
    while is not counted.
  why: >-
    Counting everyone who was upright would leave almost no Yellow faint. M1 uses posture in the
    same way.

- id: unconscious-on-the-side
  kind: advice
  where: [C6]
  source: Lays every patient down, and turns them only if they vomit.
  pack: >-
    An unconscious patient who breathes normally gets the airway script at once, which turns the
    uninjured on their side. An injured patient is kept still, and a breathless one may sit.
  why: The tongue can block the airway without any vomit.
  guidance: Resuscitation Council UK 2021

- id: collapse-in-a-baby
  kind: reading
  where: [C6]
  source: A faint with no critical symptoms is Yellow at any age up to 50.
  pack: Red under the age of 1.
  why: A baby cannot report the pains that make a faint Red, so they cannot be ruled out.

- id: questions-that-cannot-apply
  kind: reading
  where: [M1, M2, M3, M4, M5, M6, M7, M11, M12, M13, M15, M16, M17, C6]
  source: Puts nearly every question to every caller.
  pack: >-
    Most questions about what the patient feels or says are left out for the unconscious, who are
    Red already. Several are left out under the age of 1, with sitting up and vaginal bleeding, and
    those that need speech under 3. When the age is not known, they are asked. M4 does not sit a
    baby up.
  why: The caller cannot answer them, and they cost time.

- id: fumes-on-other-cards
  kind: addition
  where: [M4, M7, M15, C6]
  source: Warns of fumes only on the hazard cards and M17, though M4 lists an inhaled substance.
  pack: >-
    M4 tells everyone to leave any smoke or fumes, gives no errands indoors, and opens airway care
    there only if the caller can safely go near. With several patients, all four cards offer H2 and
    remind the call-taker of carbon monoxide. Having several patients does not by itself change
    their level.
  why: Carbon monoxide is often reported as a headache, flu or a faint.

- id: errands-and-danger
  kind: addition
  where: [M11, M13, M15]
  source: Has every caller gather medicines and shut pets away, even beside a violent patient.
  pack: >-
    The errands are left out on M11 and M15 unless violence and weapons are ruled out or never came
    up, and on M13 when the caller cannot safely go near.
  why: The caller has just been told to get away from danger.
