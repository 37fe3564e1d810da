- id: injury-vital-signs
  kind: reading
  where: [T1, T3, T10, C3]
  source: >-
    Reduced consciousness is not Red on T1, T3 or C3. Uncontrolled bleeding is not Red on T3 or T10.
  pack: Both are Red on these cards too.
  why: The other cards make them Red, and the level should not depend on which card was picked.

- id: injury-thresholds
  kind: reading
  where: [T3, T4, T6, T8, T9, T10, C4]
  source: Leaves out exactly 20 weeks, 20% burned and 10 feet, and an injury at the knee or elbow.
  pack: >-
    Each goes to the Red side, with 3 metres standing for 10 feet. The hip and the knee count as the
    thigh, the elbow as the upper arm, and the shoulder as the trunk.
  why: A value on a threshold takes the more urgent level.

- id: injury-follow-ups
  kind: addition
  where: [T1, T2, T3, T4, T6, T7, T9, T10, H5, C4]
  source: >-
    Asks open questions, and leaves the call-taker to match the reply to criteria such as a crush, a
    broken thigh or a deep burn.
  pack: >-
    Asks a short closed question for each Red criterion. Any two broken bones count as multiple
    fractures. Being unable to move fingers or toes counts as paralysis, and a near faint as a
    faint.
  why: The level is worked out from the answers, so each criterion needs one.

- id: injuries-between-the-lists
  kind: reading
  where: [T2, T3, T9, H5]
  source: >-
    No criterion fits a pierced arm or lower leg on T2, a crushed or pierced one on T9 and H5, a
    broken skull or trunk bone, or a severed limb on T3 and T9. On H5 none fits a single broken
    bone, or a crushed or pierced hand or foot.
  pack: All are Red. T3 and T9 ask about amputation when a limb is hurt.
  why: >-
    They are not minor, and a case that no criterion covers takes the more urgent level. T9 makes
    the last two Yellow, so a medical director may wish to lower them on H5.

- id: unknown-injuries-yellow
  kind: reading
  where: [T2, T7, T9, H2]
  source: >-
    Lists unknown injuries, unknown symptoms, or a caller who is not with the patient, as Yellow.
  pack: >-
    Not knowing the injuries on T2 and T9, or the symptoms on T7, is Yellow. Not knowing whether the
    patient is awake, alert, breathing normally or bleeding stays Red. On H2 a caller who is
    elsewhere gets Yellow only if their answers rule out every Red criterion.
  why: >-
    The Yellow criteria are read narrowly, because they do not say that the vital signs may be
    unknown.

- id: injury-levels-to-review
  kind: open-question
  where: [T2, T4, T5, T6, T9]
  source: >-
    Gives Yellow for a cut eyeball, a chemical in the eye, and any low fall or head injury in an
    alert patient, even with a broken skull on T6. T9 never asks about paralysis, and T2 has no
    criterion for strangling.
  pack: Keeps those levels.
  why: They may be too low, above all for an old patient or one who takes blood thinners.

- id: painful-breathing
  kind: reading
  where: [T1, T4]
  source: >-
    Asks about breathlessness and pain on breathing, and lists only abnormal breathing as Red.
  pack: Either is Red. On T4 so is a cough or singed nose hair with a burn to the face.
  why: The questions have no other use than to find trouble with the airway or breathing.

- id: bites-to-the-face
  kind: reading
  where: [T1]
  source: >-
    Serious bites to the face or neck are Red, and bites below the neck are Yellow. Serious is not
    defined.
  pack: >-
    Any bite to the head, face or neck is Red. So is a bite from an animal that may be venomous.
  why: >-
    A caller cannot judge the depth of a bite, and Yellow needs an animal known to have no venom.

- id: snake-bite
  kind: advice
  where: [T1]
  source: Says to contain any animal, and sends any bleeding bite to the bleeding instructions.
  pack: >-
    Only a mammal is shut away, and only without risk. After a snake bite the limb is kept still,
    tight things come off and no band is tied. Pressure is for bleeding that does not stop.
  why: Catching a snake risks a second bite. The limb swells, and a band adds to the damage.
  guidance: WHO snakebite first aid
  unconfirmed: true

- id: assault-jump
  kind: reading
  where: [T2, T8]
  source: >-
    Goes to T8 as soon as a stabbing or shooting is reported. Tells every victim of assault not to
    wash. T8 does not name the police.
  pack: >-
    Asks about crushing and broken bones before the jump. The advice on washing is for a possible
    sexual assault. T8 lists the police.
  why: T8 would miss those Red injuries, and someone has to secure its scene.

- id: how-much-blood
  kind: reading
  where: [T3]
  source: >-
    Does not define significant blood loss. Yellow is for minor bleeding from other places, which
    leaves heavy bleeding from them, and slight bleeding from the places it names, without a level.
  pack: >-
    What the caller calls a lot of blood is Red from any place, as is blood still flowing from the
    back passage or vagina. Slight bleeding that meets no Red criterion is Yellow. The bleeding
    script is kept for places that can be pressed.
  why: Heavy loss is not minor. The Red criteria for the named places each need a second finding.

- id: severed-parts
  kind: advice
  where: [T3, T9, H5]
  source: Puts a severed part in a plastic bag, with no ice.
  pack: The part is wrapped damp and sealed in a bag, which is kept cool without touching ice.
  why: Cooling preserves it, and freezing destroys it.
  guidance: ERC 2025; ILCOR 2025
  unconfirmed: true

- id: cooling-burns
  kind: advice
  where: [T4, C4, H2]
  source: Puts any burn in cool water for no stated time. C4 gives no care for burns.
  pack: >-
    Cool running water for 20 minutes, with jewellery and loose clothes off and the patient kept
    warm. A freezer burn is not cooled, nor an electrical burn while the power may be on.
  why: Running water limits the depth of a burn. The best length of time is disputed.
  guidance: British Burn Association 2018; ILCOR review 2022

- id: burn-area
  kind: addition
  where: [T4, C4]
  source: Gives no way to judge 20% of the body.
  pack: >-
    Tells the call-taker that a hand is about 1%, and counts the parts that make 18% in the rule of
    nines as 20%.
  why: A caller's estimate is rough, so it is rounded towards Red.
  guidance: The rule of nines
  unconfirmed: true

- id: rinsing-chemicals
  kind: advice
  where: [T4, H2]
  source: Has a powder brushed off, and forbids water.
  pack: >-
    The powder is brushed off, then the skin is rinsed for at least 20 minutes unless the label
    warns against water. Liquids, and what comes out of a battery, are rinsed too.
  why: What is left on the skin goes on burning. Few products react with water.
  guidance: AHA and American Red Cross first aid guidelines 2024
  unconfirmed: true

- id: chemical-in-a-cut-eye
  kind: open-question
  where: [T5, T4]
  source: >-
    Says to flush out a chemical, and never to rinse a cut eye. It leaves for T4 before asking about
    a cut.
  pack: A chemical is always rinsed out at once.
  why: The source does not say which rule wins when both apply.

- id: heat-stroke
  kind: advice
  where: [T7]
  source: Only moves an overheated patient and loosens the clothes.
  pack: >-
    One who is also confused or not fully alert is cooled at once, sweating or not, by soaking,
    fanning and ice packs. A cold bath is offered only for one who is awake, can be held, and is
    known not to be a baby.
  why: That is heat stroke, and the harm grows with every minute of it.
  guidance: IFRC first aid guidelines 2020; AHA and American Red Cross 2024

- id: cold-not-shivering
  kind: reading
  where: [T7]
  source: Shivering is Yellow. A cold patient who is alert and not shivering matches nothing.
  pack: Red.
  why: >-
    Shivering stops as hypothermia deepens, and a case that no criterion covers takes the more
    urgent level.

- id: cold-and-lifeless
  kind: reading
  where: [T7, M10]
  source: >-
    Sends an apparently dead patient who may be hypothermic to T7, whose questions are for the
    living.
  pack: >-
    The call stays Red. Either card tells the caller that the cold can be survived, and opens CPR.
    After cold water, T7 goes by way of C3, so that the CPR has breaths.
  why: Deep cold can mimic death.

- id: crash-mechanisms
  kind: reading
  where: [T10]
  source: >-
    Asks whether anyone was thrown out, and makes no use of the answer. Leaves out pedestrians and
    riders.
  pack: Each is Red.
  why: The New Jersey cards, which the source drew on, give them the higher response.

- id: crash-no-injury
  kind: reading
  where: [T10]
  source: Gives no level for a crash with no injury, unless the police ask for a check.
  pack: Yellow, once every Red criterion has been ruled out.
  why: The same crash with a minor injury is Yellow, and T6, T9 and H5 make no injury Yellow.

- id: vehicle-in-water
  kind: addition
  where: [T10]
  source: >-
    Asks about fire, water and chemicals, and gives no advice for them. With wires down, everyone
    stays inside.
  pack: >-
    A vehicle in water is Red, and its occupants are told to get out through a window at once,
    children first. The caller keeps clear of fire and spills. Those who can are told to leave a
    burning vehicle, unless wires are down.
  why: A car floats for about a minute, and advice to keep still would use that time up.
  guidance: Giesbrecht's research on sinking vehicles, as reported by the IAED

- id: still-in-the-water
  kind: reading
  where: [C3]
  source: Asks whether the patient is out of the water, but makes only a submerged one Red.
  pack: Anyone still in the water is Red.
  why: They can go under at any moment.

- id: drowning-always-seen
  kind: advice
  where: [C3]
  source: An awake survivor is Yellow, with nothing said about hospital.
  pack: >-
    Keeps Yellow. Help is always sent, and anyone who needed resuscitation is to go to hospital.
  why: Breathing can worsen after an apparent recovery.
  guidance: AHA and AAP focused update on drowning 2024

- id: still-live
  kind: reading
  where: [C4, T4]
  source: >-
    Asks whether the patient is still touching the source, and makes no use of the answer. A shock
    from outside the home has no level unless it burns.
  pack: >-
    Both are Red. The warnings come first, and no care that needs touch opens by itself until the
    patient is clear or the power is off. The caller keeps away from high voltage.
  why: The shock may be continuing, and the caller could be the next patient.

- id: mains-voltage
  kind: open-question
  where: [C4, T4]
  source: >-
    Was written where sockets give 120 volts. A burn from 220 volts is Red, and a household shock is
    Yellow.
  pack: >-
    Follows the voltage. Where the mains is 220 to 240 volts, any household electrical burn is Red.
    Such a shock with no burn or other sign is Yellow.
  why: A service with that mains voltage should decide whether both levels suit it.

- id: fumes-are-red
  kind: reading
  where: [H2]
  source: >-
    The list of dangerous substances speaks only of swallowing them. No criterion covers the
    symptoms of carbon monoxide, or fumes breathed in with no critical sign.
  pack: >-
    The list applies to breathing in as well. Any symptom with suspected carbon monoxide is Red. So
    is a patient who is still in the fumes, and any other inhaled or swallowed exposure when the
    caller is with the patient.
  why: >-
    This is the inhalation card, and a case that no criterion covers takes the more urgent level.

- id: nobody-goes-in
  kind: advice
  where: [H2, H5]
  source: >-
    Clears the building only when an alarm sounds. Forbids entering a confined space, and gives that
    case no level.
  pack: >-
    With any fumes everyone gets out and nobody goes in. A patient in a confined space is Red, and
    rescue is told. No care that needs touch opens by itself until the patient is out.
  why: >-
    Rescuers are overcome by the same air, and nobody can check a patient whom they cannot reach.
  guidance: United States consumer safety and fire service advice
  unconfirmed: true

- id: guides-have-no-level
  kind: open-question
  where: [H1, H3, H4]
  source: >-
    These three cards give no Red or Yellow. H1 and H3 pass anyone who is hurt to another card.
  pack: >-
    The level comes from the patient's own card, opened before or after. With nobody hurt there is
    no such card, so the call takes the pack's level for unsettled cases, which is Red.
  why: >-
    The pack does not invent a low level. A service should decide what it sends to a stand-by, or to
    a complaint about aircraft noise.

- id: helicopter-rollover
  kind: reading
  where: [H4]
  source: One line can be read as a crash at 20 mph without a rollover, or as any rollover.
  pack: Any rollover is a reason to consider a helicopter.
  why: It is the more urgent reading.

- id: within-reach
  kind: addition
  where: [C3, T7]
  source: Forbids any rescue by an untrained caller.
  pack: >-
    A patient who can be reached safely, as in a bath, is got out at once. The ban is kept for deep,
    cold or moving water.
  why: As written, it would leave a child face down in the bath.
  unconfirmed: true

- id: too-young-to-say
  kind: reading
  where: [T3, T7, T10]
  source: Asks every patient about confusion, dizziness, chest pain before a crash, and pregnancy.
  pack: >-
    The first three are not asked under the age of 3, where alertness has to serve. T3 asks about
    pregnancy from 12 to 64. All are asked when the age is not known.
  why: A caller cannot answer them for such a patient, and they take time.
