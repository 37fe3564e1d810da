# Said during CPR.
use-speaker: Put the phone on *speaker*.
send-for-aed: If a *defibrillator* is near, send *someone else*.
let-chest-rise: Let the chest *come back up* each time.
count-aloud: '*Count out loud.*'
small-breaths: '*One second* each, just to *lift the chest*.'
back-to-pushing: Then *push again* at once.
look-before-breaths: Before breaths, *look in the mouth*. Remove only what you *see*.
no-blind-sweep: '*Never* feel around for something you cannot see.'
send-for-naloxone: Have *someone else* fetch any *naloxone* (Narcan).
naloxone-again: If there is more *naloxone*, give *another dose* now.
roll-back-and-push: Then roll {him} back, and *start pushing* at once.
leave-pads-on: Leave the *pads on*. Follow the machine.
cpr-is-best-chance: '{His} best chance is *CPR*. Start now, or *keep going* if you have begun.'
stay-on-for-cpr: '*Stay on the line*. Keep up the CPR until *the crew takes over*.'
no-cpr-needed: I am very sorry. You *do not need to do CPR*. Someone is coming to help you.
wait-until-safe: '*Stay where you are safe*, and stay on the line. Tell me *the moment* you can reach {him}.'
find-no-cpr-order: If there is a *do-not-resuscitate* form, have it ready for the crew.
power-off-first: '*Do not touch {him}* until the power is off.'
nobody-goes-in: '*Nobody goes in* after {him}.'
out-of-water-first: If you safely can, get {him} *out of the water*.

# Said while watching a patient.
do-not-restrain: '*Do not hold {him} down.*'
mouth-stays-empty: Put *nothing* in the mouth.
feel-for-breath: Feel for each breath with your *cheek*.
report-breathing-change: If it stops or turns to gasps, *tell me*.
no-airway-poking: '*No fingers* in the mouth, and *no drinks*.'
report-weak-cough: Tell me if the cough *weakens* or lips turn *blue*.
check-after-choking: The crew must still *check {him} over*.
cover-newborn: "*Cover* them both, leaving the baby's *face clear*."
leave-cord: '*Do not cut or pull* the cord.'
keep-off-toilet: Do not let {him} *sit on the toilet*.

# For the call-taker.
reopen-cpr: Unless CPR is to be withheld, *open CPR again* and coach the caller.
unsure-means-cpr: If the caller has looked and still cannot tell, tap *Not breathing*.
