# Said during CPR.
use-speaker: Put the phone on *speaker*, next to you.
send-for-aed: If a *defibrillator* is nearby, send *someone else* for it.
let-chest-rise: Let the chest *come right back up* each time.
count-aloud: '*Count out loud*, so that I can hear you.'
small-breaths: '*One second* each, just enough to *lift the chest*.'
back-to-pushing: Then go *straight back* to pushing.
look-before-breaths: '*Look in the mouth* before the breaths. Take out only what you can *see*.'
no-blind-sweep: '*Never* feel around for something you cannot see.'
send-for-naloxone: If there is *naloxone* or Narcan, have someone bring it. *Do not stop* to search.
naloxone-again: If there is more *naloxone*, give *another dose* now.
roll-back-and-push: Then roll {him} back, and *start pushing* at once.
leave-pads-on: Leave the *pads on*, and do what the machine says.
cpr-is-best-chance: '{His} best chance is *CPR*. Start now, or *keep going* if you have begun.'
stay-on-for-cpr: '*Stay on the line*. Keep up the CPR until *the crew takes over*.'
no-cpr-needed: I am very sorry. You *do not need to do CPR*. Someone is coming to help you.
find-no-cpr-order: If there is a *do-not-resuscitate* form, have it ready for the crew.

# Said while watching a patient.
feel-for-breath: Hold your *cheek* by {his} mouth, to hear and feel each breath.
report-breathing-change: Tell me *at once* if the breathing stops, or turns to gasps.
no-airway-poking: Do not put your *fingers* in {his} mouth, or give {him} a drink.
check-after-choking: The crew should *check {him} over*, even if {he} seems well.
cover-newborn: Put a *cover* over them both, and over the baby's hair. Keep the *face clear*.
leave-cord: '*Do not cut or pull* the cord.'
keep-off-toilet: Do not let {him} *sit on the toilet*.

# For the call-taker.
reopen-cpr: Unless CPR is to be withheld, *open CPR again* and coach the caller.
unsure-means-cpr: If the caller has looked and still cannot tell, tap *Not breathing*.
