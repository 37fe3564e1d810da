- id: cpr-pages
  kind: reading
  where: [cpr-adult, cpr-child, cpr-infant, choking-child]
  source: >-
    The labels for CPR with and without breaths stand over each other's pages. A choking child is
    pressed 2 inches on one page and 1.5 on the other. Callers are first asked whether they know
    CPR.
  pack: >-
    Each page is known by its steps. A child is pressed about 2 inches. Everyone is coached, on the
    speaker, and an adult's depth is capped at 6 cm.
  why: The labels seem to be buttons, and questions delay compressions.
  guidance: AHA 2010 and 2015

- id: heart-pumps
  kind: advice
  where: [cpr-adult, chest-pain, cardiac-arrest]
  source: >-
    Stops CPR if tubes or wires are seen, and forbids compressions with a ventricular assist device.
  pack: Never stops for either. A second person checks the pump's cables and battery.
  why: Without compressions the patient dies, and a feeding tube would have stopped CPR too.
  guidance: American Red Cross guidance on mechanical circulatory support

- id: breaths-after-drowning
  kind: advice
  where: [cpr-adult, drowning, overdose]
  source: Adult CPR has no breaths, though its stoma and vomit pages mention them.
  pack: 30:2 after drowning, an overdose or choking, unless the caller refuses.
  why: These arrests come from lack of oxygen.
  guidance: AHA and AAP focused update on drowning 2024

- id: children-need-breaths
  kind: advice
  where: [cpr-child, cpr-infant]
  source: >-
    Offers compressions alone as an equal choice, and calls the rescuer back to the phone after 200.
  pack: Coaches 30:2 with no pauses, and drops the breaths only on refusal.
  why: Most arrests in children come from lack of oxygen.
  guidance: AHA 2025; ERC 2025
  unconfirmed: true

- id: infant-hands
  kind: advice
  where: [cpr-infant, choking-infant]
  source: Presses an infant's chest with two fingers.
  pack: The heel of one hand, or two thumbs for CPR.
  why: Two fingers do not press deeply enough.
  guidance: AHA/AAP 2025

- id: no-blind-sweeps
  kind: advice
  where: [cpr-adult, cpr-child, cpr-infant, airway-medical, airway-injury]
  source: >-
    Sweeps vomit out with the fingers. Infant CPR has no step for vomit, and child CPR none for a
    stoma.
  pack: Rolls the patient and removes only what can be seen. Every age has both steps.
  why: A blind finger can push a blockage deeper.
  guidance: AHA 2020

- id: aed
  kind: advice
  where: [aed, cpr-adult, cpr-child, cpr-infant]
  source: >-
    Has no AED for infants, and asks for a child's after two minutes. Forbids it near water, snow or
    metal. A lone caller fetches an adult's.
  pack: >-
    Someone else fetches it at once, at any age. The patient is moved out of standing water and the
    chest is dried. Compressions restart after every analysis.
  why: Each minute without a shock counts, and wet or metal ground is safe.
  guidance: AHA 2015; AHA/AAP 2025; Resuscitation Council UK
  unconfirmed: true

- id: lone-caller-and-aed
  kind: open-question
  where: [cpr-adult]
  source: A caller who is alone goes for a nearby AED first.
  pack: A lone caller starts compressions, and is not sent away.
  why: Fetching it may be better when it is only steps away.

- id: safe-before-cpr
  kind: reading
  where: [cpr-adult, cpr-child, cpr-infant]
  source: >-
    Warns the caller away from current, water, fumes and confined spaces, and on the same cards
    sends them to CPR.
  pack: >-
    When such a danger is known, CPR waits until the caller says it is safe. It can also wait for a
    fit to stop.
  why: The first step would otherwise send the caller into the danger.

- id: back-blows
  kind: advice
  where: [choking-adult, choking-child]
  source: >-
    Uses abdominal thrusts alone. A child whom the arms cannot reach round gets chest thrusts.
  pack: Five back blows, then five thrusts, repeated.
  why: Back blows clear many blockages with less injury.
  guidance: AHA 2025

- id: choking-collapse
  kind: reading
  where: [choking-adult, choking-child, choking-infant]
  source: >-
    Sends an unwitnessed collapse back to the same page. The infant pages link to ambiguous names.
    Any cough is only watched.
  pack: >-
    Anyone unresponsive gets CPR, with a look in the mouth before breaths. A weak cough gets back
    blows. A baby who recovers is watched on one side.
  why: The loop never reached compressions.

- id: injured-airway
  kind: reading
  where: [airway-injury, airway-medical]
  source: >-
    Clears an injured patient's vomit without turning them. Rolls an uninjured one onto a raised
    arm.
  pack: >-
    For vomit, or blood in the mouth, head and body are rolled together. An uninjured patient goes
    on one side with the chin lifted.
  why: The airway comes before the neck.

- id: newborn-script
  kind: advice
  where: [childbirth, newborn]
  source: Slaps the feet of a newborn who is not breathing, then goes to infant CPR.
  pack: >-
    Dry, rub, wrap, level the head, then five breaths. Compressions come only after breaths that
    lift the chest.
  why: A newborn needs air first. The guidance is for clinicians, so one should review this script.
  guidance: Resuscitation Council UK newborn life support; AHA/AAP 2025
  unconfirmed: true

- id: care-after-birth
  kind: advice
  where: [childbirth]
  source: >-
    Wipes out every baby's mouth and nose, lays the baby on the floor, and massages every mother.
  pack: >-
    The baby is dried, laid skin to skin and covered. Firm massage is for heavy bleeding after the
    placenta.
  why: Skin contact keeps a baby warm. The advice on massage is unconfirmed.
  guidance: AHA/AAP 2020 and 2025; WHO postpartum haemorrhage 2012
  unconfirmed: true

- id: cord-first
  kind: advice
  where: [childbirth]
  source: Keeps the mother on her back when the cord, a limb or the bottom shows.
  pack: >-
    For the cord she goes on her knees, chest down and hips high. The rest follows the source, and
    needs steps written by a clinician.
  why: Kneeling takes the baby's weight off the cord.
  guidance: RCOG Green-top Guideline 50, 2014
  unconfirmed: true

- id: tourniquets
  kind: advice
  where: [bleeding-laceration, bleeding, tourniquet]
  source: >-
    Has a tourniquet page, but a prompt says that one cannot be coached. Raises the limb and adds
    cloth. Calls uncontrolled bleeding critical, but does not list it.
  pack: >-
    Hard pressure, then a tourniquet, improvised if need be, or packing. It is tightened until the
    bleeding stops, timed, and left on. Uncontrolled bleeding is ALS.
  why: Raising and more cloth do not replace pressure. Improvising is unconfirmed.
  guidance: AHA and American Red Cross first aid 2020 and 2024
  unconfirmed: true

- id: naloxone
  kind: advice
  where: [overdose, naloxone]
  source: >-
    Needs the opioid identified, gives naloxone whatever the patient's state, and has no second
    dose. The pictures are lost.
  pack: >-
    Suspicion is enough. The script opens unless the patient is alert and breathing normally, when
    it is only offered. A dose is repeated after 2 to 3 minutes. In an arrest, CPR comes first. The
    steps follow the captions, and add fitting the cone.
  why: Callers rarely know the drug, and one dose may not be enough.
  guidance: AHA and American Red Cross first aid 2024

- id: auto-injector
  kind: advice
  where: [allergies, auto-injector]
  source: Has any patient with an unused pen use it, with no second dose and no advice on position.
  pack: >-
    Keeps that, and adds a second pen after five minutes. The patient lies flat, or sits if
    breathless. A pen that has been used makes the call ALS.
  why: One dose may not be enough, and standing can cause collapse.
  guidance: AHA and American Red Cross first aid 2024; UK auto-injector advice 2023

- id: steps-from-singapore
  kind: addition
  where: [childbirth, choking-adult, choking-child, choking-infant]
  source: Lacks some of the steps that the shared childbirth and choking scripts have.
  pack: >-
    The mother may push as the baby comes, and a loop of cord is eased over the head. A choking
    patient who is lying is sat up, a child too large to reach round gets chest thrusts, and the
    caller can look in a baby's mouth between rounds.
  why: The scripts are shared between packs, and these steps are in Singapore's protocols of 2017.
