id: bleeding
title: Bleeding control
start: begin

anytime:
  unresponsive: { label: Stopped responding, when: { not: { awake: no } }, to: unresponsive }

steps:
  begin:
    routes:
      - { when: { blood-from: nose, awake: [yes, unknown] }, to: nose }
      - { to: press }
  press:
    say: Press *hard*, right *on the wound*, with a clean cloth or a hand. *Do not let go*.
    also:
      - { id: press-around, text: 'If anything sticks out, *leave it*. Press *around* it.' }
    prompt: Only if it is safe to go near. Never press on the eye, or across the windpipe.
    exits:
      pressing: { label: Pressing, to: check }
      nose:
        label: It is a nosebleed
        when: { awake: [yes, unknown] }
        to: nose
        sets: { bleeding: yes, blood-from: nose }
      inside: { label: No wound to press on, to: comfort }
  check:
    say: Without lifting your hand, is blood *still coming through*?
    exits:
      held: { label: It is holding, to: hold, sets: { bleeding: yes, bleeding-controlled: yes } }
      soaking: { label: Still coming, to: harder }
  harder:
    say: Leave the cloth where it is. Press *much harder*, right where it bleeds.
    also:
      - { id: both-hands, text: 'On a limb or the groin, use *both hands*.' }
      - { id: spare-windpipe, text: 'On the neck, *keep off the windpipe*.' }
    exits:
      held: { label: It is holding, to: hold, sets: { bleeding: yes, bleeding-controlled: yes } }
      limb:
        label: 'Pouring: arm or leg'
        to: tourniquet
        sets: { bleeding: yes, bleeding-controlled: no }
      junction:
        label: 'Pouring: groin, armpit'
        to: pack
        sets: { bleeding: yes, bleeding-controlled: no }
      elsewhere:
        label: 'Pouring: elsewhere'
        to: hold
        sets: { bleeding: yes, bleeding-controlled: no }
  tourniquet:
    say: If there is a *tourniquet*, put it *5 to 7 cm above* the wound, not on a joint.
    also:
      - { id: tighten, text: 'Tighten *until the bleeding stops*, and fasten it.' }
      - { id: will-hurt, text: It will hurt. }
    prompt: Only for bleeding that threatens life. Never to hold back venom.
    exits:
      tight: { label: Tourniquet is on, to: leave-on, milestone: tourniquet-on }
      none: { label: There is none, to: improvise }
  improvise:
    say: Tie a *wide strip of cloth* above the wound. Knot a *stick* on top, and *twist* until the bleeding stops.
    also:
      - { id: fix-stick, text: Tie the stick so that it *cannot unwind*. }
      - { id: press-meanwhile, text: Someone must *keep pressing* meanwhile. }
    exits:
      tight: { label: Tourniquet is on, to: leave-on, milestone: tourniquet-on }
      cannot: { label: Cannot do it, to: pack }
  leave-on:
    say: '*Do not loosen it* or take it off. Leave it where the crew can *see* it.'
    prompt: The time is now in the report.
    exits:
      stopped: { label: Bleeding has stopped, to: comfort }
      bleeding: { label: Still bleeding, to: tighter }
  tighter:
    say: Make it *tighter*, and *press hard* on the wound as well.
    exits:
      done: { label: Pressing, to: hold }
  pack:
    say: Push clean cloth *deep into the wound* until it is full. Then *press hard* on top.
    exits:
      packed: { label: Packed and pressing, to: hold }
  hold:
    say: '*Keep pressing* until the crew takes over. *Do not lift* the cloth to look.'
    also: [keep-warm, nothing-by-mouth]
    exits:
      holding: { label: Holding, end: true }
      soaking: { label: Soaking through, to: harder }
  comfort:
    say: Keep {him} *still, warm and calm*.
    also: [nothing-by-mouth]
    exits:
      done: { label: Done, end: true }
  nose:
    say: Sit {him} up to *lean forward*. *Pinch the soft part* of the nose, and hold it until help comes.
    also:
      - { id: spit, text: '{He} should *keep still*, and *spit* out any blood.' }
    exits:
      pinching: { label: Pinching, end: true }
      wound: { label: There is a wound too, to: press }
  unresponsive:
    say: Is {he} breathing *normally*?
    focus: true
    exits:
      abnormal: { label: 'No, or not sure', arrest: true }
      normal:
        label: Breathing normally
        script: airway-injury
        to: after-airway
        sets: { awake: no, breathing: normal }
  after-airway:
    routes:
      - { when: { blood-from: nose }, end: true }
      - { to: press }
