id: cpr-adult
title: Adult CPR
start: begin

anytime:
  aed: { label: AED is here, when: { not: { aed-pads-on: yes } }, script: aed, to: after-aed }
  aed-again: { label: AED is analysing, when: { aed-pads-on: yes }, script: aed, to: after-aed }
  breathing: { label: Breathing normally, to: check-breathing }
  vomited: { label: Vomited, to: vomit }
  panics: { label: Caller panics, to: calm }
  other: { label: Other problem, to: other }

steps:
  begin:
    routes:
      - { when: { unsafe-to-reach: no }, because: the scene has been made safe, to: position }
      - when:
          any:
            - &live
              any:
                - power-off: [no, unknown]
                - crash-hazards: wires
                - { live-contact: [yes, unknown], not: { power-off: yes } }
            - &enclosed { any: [{ clear-of-source: [no, unknown] }, { confined-space: yes }] }
            - &in-water { any: [{ water-place: [surface, under] }, { crash-hazards: water }] }
            - crash-hazards: fire
            - caller-safe: no
        because: there is live current, fumes, a confined space, water, fire or other danger
        to: danger
        sets: { unsafe-to-reach: yes }
      - { to: position }
  danger:
    say: '*Do not put yourself in danger.* Tell me *the moment* it is safe to start CPR.'
    also:
      - { id: power-off-first, when: *live }
      - { id: nobody-goes-in, when: *enclosed }
      - { id: out-of-water-first, when: *in-water }
    beat: off
    focus: true
    exits:
      safe: { label: It is safe now, to: position, sets: { unsafe-to-reach: no } }
  position:
    say: Get {him} *flat on {his} back* on the floor, and kneel by {his} chest.
    also: [use-speaker, send-for-aed]
    prompt: The caller must not go near live wires, fumes, water or traffic.
    beat: continuous
    exits:
      ready: { label: On their back, to: hands }
      cannot-move: { label: Cannot move them, to: cannot-move }
      already:
        label: Already doing CPR
        to: resume
        sets: { cpr-in-progress: yes, cpr-refused: no }
        milestone: compressions-started
      refuses: { label: Will not do CPR, to: refused }
  cannot-move:
    say: Get *anyone nearby* to help you slide {him} down. If you cannot, we start *where {he} is*.
    exits:
      ready: { label: As flat as possible, to: hands }
  hands:
    say: Put the *heel of one hand* in the *middle of the chest*. Put your other hand on top.
    drawing: hands-adult
    beat: continuous
    exits:
      placed: { label: Hands in place, to: method }
  method:
    routes:
      - { when: { rescue-breaths: no }, to: push }
      - { when: { rescue-breaths: yes }, to: push-thirty }
      - { when: { any: [{ drowning: yes }, { overdose: yes }, { choking: yes }] }, to: push-thirty }
      - { to: push }
  push:
    say: Push down *hard and fast*, *5 to 6 cm* (2 inches), *twice a second*. Start now.
    also: [let-chest-rise, count-aloud]
    prompt: 100 to 120 a minute. Count with the beat.
    beat: continuous
    exits:
      started:
        label: Pushing
        to: resume
        sets: { cpr-in-progress: yes, cpr-refused: no }
        milestone: compressions-started
  push-thirty:
    say: Push down *hard and fast*, *5 to 6 cm* (2 inches), twice a second. Do it *30 times*, now.
    also: [let-chest-rise, count-aloud]
    prompt: 100 to 120 a minute. Count with the beat.
    beat: '30:2'
    exits:
      started:
        label: Pushing
        to: before-breaths
        sets: { cpr-in-progress: yes, cpr-refused: no }
        milestone: compressions-started

  # Every interruption comes back through here, which sets the right beat again.
  resume:
    routes:
      - { when: { not: { cpr-in-progress: yes } }, to: position }
      - { when: { rescue-breaths: yes }, to: cycles }
      - { when: { rescue-breaths: no }, to: keep-going }
      - {
          when: { any: [{ drowning: yes }, { overdose: yes }, { choking: yes }] },
          to: before-breaths
        }
      - { to: keep-going }
  keep-going:
    say: '*Keep pushing*, hard and fast, in time with me. Do not stop until *the crew takes over*.'
    also:
      - count-aloud
      - { id: send-for-naloxone, when: { overdose: yes, not: { naloxone-in-cpr: yes } } }
    prompt: Add breaths after drowning, an overdose or choking.
    beat: continuous
    timer: { seconds: 120, label: Swap rescuers }
    exits:
      swap: { label: Two minutes up, to: swap }
      add-breaths: { label: Add breaths, to: before-breaths }
      naloxone: { label: Naloxone, to: naloxone }
      crew: { label: Crew has taken over, to: handed-over }

  before-breaths:
    routes:
      - { when: { choking: yes }, to: look }
      - { to: breaths }
  look:
    say: After 30 pushes, *look in the mouth*. If you can *see* something, hook it out.
    also: [no-blind-sweep]
    beat: '30:2'
    exits:
      looked: { label: Has looked, to: breaths }
      no-breaths: { label: Will not give breaths, to: keep-going, sets: { rescue-breaths: no } }
  breaths:
    say: Tilt the head back, *lift the chin* and *pinch the nose*. Seal your mouth over {his} mouth. Give *2 breaths*.
    also: [small-breaths, back-to-pushing]
    prompt: Breaths come after each 30 pushes.
    beat: '30:2'
    exits:
      given:
        label: Breaths given
        to: cycles
        sets: { rescue-breaths: yes }
        milestone: breaths-started
      no-rise:
        label: Chest did not rise
        to: no-rise
        sets: { rescue-breaths: yes }
        milestone: breaths-started
      no-breaths: { label: Will not give breaths, to: keep-going, sets: { rescue-breaths: no } }
  no-rise:
    say: Leave it for now, and *push 30 times*. Next time, *lift the chin* again and make a tight seal.
    also: [look-before-breaths]
    exits:
      pushing: { label: Pushing, to: cycles }
  cycles:
    say: 'Keep going: *30 pushes*, then *2 breaths*. Do not stop until *the crew takes over*.'
    also:
      - { id: look-before-breaths, when: { choking: yes } }
      - { id: send-for-naloxone, when: { overdose: yes, not: { naloxone-in-cpr: yes } } }
    beat: '30:2'
    timer: { seconds: 120, label: Swap rescuers }
    exits:
      swap: { label: Two minutes up, to: swap }
      no-breaths: { label: Will not give breaths, to: keep-going, sets: { rescue-breaths: no } }
      naloxone: { label: Naloxone, to: naloxone }
      crew: { label: Crew has taken over, to: handed-over }
  swap:
    say: You are doing well. If someone can *take over*, swap quickly. If not, *keep going*.
    also:
      - { id: naloxone-again, when: { naloxone-in-cpr: yes } }
    exits:
      pushing: { label: Pushing, to: resume }
      naloxone-again:
        label: Another dose given
        when: { naloxone-in-cpr: yes }
        to: resume
        milestone: naloxone-given

  after-aed:
    routes:
      - { when: { not: { cpr-in-progress: yes } }, to: hands }
      - { when: { rescue-breaths: yes }, to: restart-thirty }
      - { to: restart }
  restart:
    say: '*Start pushing again now*, hard and fast.'
    also:
      - { id: leave-pads-on, when: { aed-pads-on: yes } }
    beat: continuous
    exits:
      pushing: { label: Pushing, to: resume }
  restart-thirty:
    say: '*Start pushing again now*: 30 pushes, then 2 breaths.'
    also:
      - { id: leave-pads-on, when: { aed-pads-on: yes } }
    beat: '30:2'
    exits:
      pushing: { label: Pushing, to: resume }

  naloxone:
    say: If you have *naloxone* or Narcan, give *one dose* now, as the pack shows. *Keep the CPR going*.
    prompt: Suspecting an opioid is enough. A second person gives it, if there is one.
    focus: true
    exits:
      given:
        label: Dose given
        to: resume
        sets: { overdose: yes, naloxone-in-cpr: yes }
        milestone: naloxone-given
      none: { label: None there, to: resume }
  vomit:
    say: Roll {him} *onto {his} side* to let it drain. Wipe away only what you can *see*.
    also: [roll-back-and-push]
    focus: true
    exits:
      cleared: { label: On their back again, to: resume }
  calm:
    say: '*Listen to me.* Help is coming. You can do this, and I will tell you *every step*.'
    prompt: Use their name. Repeat it in the same firm, calm voice.
    focus: true
    exits:
      listening: { label: Listening, to: resume }
      refuses: { label: Will not do CPR, to: refused }
  other:
    prompt: CPR carries on while you choose.
    focus: true
    exits:
      back: { label: Back to CPR, to: resume }
      stoma: { label: Neck stoma, to: stoma }
      fitting: { label: Still fitting, to: fitting, sets: { seizure: yes, cpr-in-progress: no } }
      refuses: { label: Will not go on, to: refused }
  stoma:
    say: Keep the head *straight*. Cover the mouth and nose with your hand, and breathe into the *hole in the neck*.
    also: [small-breaths]
    prompt: Only if they are giving breaths. The pushing is the same.
    focus: true
    exits:
      back: { label: Back to CPR, to: resume }
  fitting:
    say: '*Do not push* while {he} is jerking. *Move things away*, and tell me *the moment it stops*.'
    also: [do-not-restrain, mouth-stays-empty]
    prompt: Only for strong jerking that is going on now. A few twitches can be an arrest.
    beat: off
    timer: { seconds: 30, label: Ask if it has stopped }
    focus: true
    exits:
      stopped: { label: Jerking has stopped, to: after-fit }
      going-on: { label: Still jerking, to: fitting }
      unsure: { label: Not sure it is a fit, to: position }
  after-fit:
    say: Watch {his} chest. Is {he} breathing *steadily*, in and out? Gasps *do not count*.
    prompt: Ten seconds at most. In any doubt, start CPR.
    focus: true
    exits:
      gasps: { label: 'No, or not sure', to: position }
      steady: { label: Steady breathing, to: airway, sets: { breathing: normal } }
      again: { label: Fitting again, to: fitting }
  airway:
    routes:
      - { when: { injured: yes }, script: airway-injury }
      - { script: airway-medical }
  refused:
    say: CPR is {his} *best chance*. Just *pushing on the chest* helps. Can you, or anyone there, try?
    focus: true
    exits:
      will-try: { label: Will try, to: position }
      still-no: { label: Nobody will, to: stop, sets: { cpr-refused: yes, cpr-in-progress: no } }
  stop:
    beat: off
    routes:
      - { end: true }

  check-breathing:
    say: Is {he} breathing *steadily*, in and out? Gasps *do not count*.
    prompt: Ten seconds at most. In any doubt, CPR goes on.
    focus: true
    exits:
      gasps: { label: 'Gasps, or not sure', to: resume }
      steady:
        label: Steady breathing
        to: recovered
        sets: { breathing: normal, cpr-in-progress: no }
        milestone: breathing-returned
  recovered:
    say: '*Stop pushing.* Roll {him} *onto {his} side*, and watch every breath.'
    drawing: recovery-position
    also:
      - report-breathing-change
      - { id: leave-pads-on, when: { aed-pads-on: yes } }
    beat: off
    focus: true
    exits:
      watching: { label: Still breathing, end: true }
      stopped: { label: Stopped again, arrest: true }
  handed-over:
    prompt: The crew has the patient. You can end the call.
    beat: off
    focus: true
    exits:
      done: { label: Close CPR, end: true, sets: { crew-has-patient: yes } }
      back: { label: Back to CPR, to: resume }
