# For a manufactured tourniquet. The bleeding script covers every other case.
id: tourniquet
title: Tourniquet
start: press

anytime:
  abnormal: { label: 'Unresponsive, not breathing', arrest: true }

steps:
  press:
    say: Keep *firm, steady pressure* right on the wound, with a bandage or clothing. Is it *still bleeding*?
    prompt: Only if it is safe to go near.
    exits:
      bleeding:
        { label: Still bleeding, to: place, sets: { bleeding: yes, bleeding-controlled: no } }
      held: { label: It has stopped, to: hold, sets: { bleeding: yes, bleeding-controlled: yes } }
  place:
    say: Put the tourniquet round the limb, *2 to 3 inches above* the wound, on the side nearer the body.
    also:
      - { id: over-clothes, text: It can go *over clothes*. }
    prompt: Only on an arm or leg. Never to hold back venom.
    exits:
      placed: { label: In place, to: tighten }
      none: { label: Cannot use one, script: bleeding }
  tighten:
    say: '*Pull the strap tight.* *Turn the rod* until the bleeding stops, then *lock it* in its clip or strap.'
    exits:
      tight: { label: Tourniquet is on, to: check, milestone: tourniquet-on }
      none: { label: Cannot use one, script: bleeding }
  check:
    say: Has the bleeding *stopped*?
    exits:
      stopped: { label: It has stopped, to: leave-on }
      bleeding: { label: Still bleeding, to: second }
  second:
    say: If you have *another*, put it *above the first*, nearer the body. *Pull, turn and lock* it in the same way.
    exits:
      tight: { label: Second one is on, to: leave-on, milestone: tourniquet-on }
      none: { label: There is no other, to: leave-on }
  leave-on:
    say: '*Never loosen* a tourniquet. If any blood still comes, *press hard* on the wound too.'
    prompt: The time is now in the report.
    exits:
      done: { label: Done, end: true }
  hold:
    say: '*Keep pressing* until the crew takes over, with the tourniquet *beside you*.'
    exits:
      holding: { label: Holding, end: true }
      bleeding:
        { label: Bleeding again, to: place, sets: { bleeding: yes, bleeding-controlled: no } }
