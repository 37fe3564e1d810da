# No step sets the beat, so CPR that is under way keeps it.
id: naloxone
title: Naloxone (Narcan)
start: begin

anytime:
  abnormal: { label: 'Unresponsive, not breathing', arrest: true }
  none: { label: Cannot give it, to: leave }

steps:
  begin:
    routes:
      - when: &lifeless
          any:
            - { awake: no, breathing: [abnormal, none, unknown] }
            - { awake: unknown, breathing: [abnormal, none] }
            - { awake: unknown, breathing: unknown, cpr-in-progress: yes }
        to: device
        sets: { overdose: yes }
      - { when: { naloxone-used: yes }, to: watch, sets: { overdose: yes } }
      - { to: device, sets: { overdose: yes } }
  device:
    say: Get the naloxone. Is it a *one-piece nose spray*, a *syringe in pieces*, or an *injector*?
    also:
      - { id: cpr-goes-on, text: '*Keep the CPR going.* Someone else does this.', when: *lifeless }
    exits:
      spray: { label: One-piece spray, to: spray-hold }
      syringe: { label: Syringe in three pieces, to: syringe-caps }
      injector: { label: Auto-injector, to: injector-open }

  spray-hold:
    say: Peel the pack open. Put your *thumb on the plunger*, and a finger *each side of the nozzle*.
    exits:
      ready: { label: Holding it, to: spray-give }
  spray-give:
    say: Tip {his} head back, supporting the neck. Slide the nozzle *into one nostril*, up to your fingers. *Press hard*.
    also:
      - { id: take-out, text: Then take it out. }
    exits:
      given: &given
        label: Dose given
        to: after-dose
        sets: { naloxone-at-hand: yes, naloxone-used: yes }
        milestone: naloxone-given

  syringe-caps:
    say: Take the *yellow caps* off the syringe, and the *red cap* off the small tube of medicine.
    exits:
      ready: { label: Caps are off, to: syringe-build }
  syringe-build:
    say: Hold the *white cone* by its clear wings, and twist it onto the syringe. *Screw the tube* into the other end.
    exits:
      ready: { label: Put together, to: syringe-give }
  syringe-give:
    say: Put the cone in one nostril, and *push the tube sharply* to spray *half*. Spray the rest in the *other nostril*.
    exits:
      given: *given

  injector-open:
    say: Slide the injector *out of its case*, and pull the *safety guard* off.
    exits:
      ready: { label: Guard is off, to: injector-give }
  injector-give:
    say: Press it *hard* against the *outside of the thigh*. Clothes do not matter. *Hold for 5 seconds*.
    exits:
      given: *given

  after-dose:
    routes:
      - { when: *lifeless, script: cpr, sets: { naloxone-in-cpr: yes } }
      - { to: watch }
  watch:
    say: '*Watch {his} breathing.* If {he} is no better *2 to 3 minutes* after a dose, give *another* if there is one.'
    also:
      - { id: on-side, text: 'Roll {him} *onto {his} side*.', when: { awake: no } }
      - { id: must-be-seen, text: 'Even if {he} comes round, the crew *must see {him}*.' }
    timer: { seconds: 120, label: Another dose if no better }
    focus: true
    exits:
      better: { label: Awake and better, end: true, sets: { awake: yes } }
      again: { label: 'No better: another dose', to: device }
      watching: { label: Back to the questions, end: true }
      abnormal: { label: 'Unresponsive, not breathing', arrest: true }
  leave:
    routes:
      - { when: *lifeless, script: cpr }
      - { end: true }
