# The call's patient is usually the mother, so this says "the baby" and leaves her facts alone.
id: newborn
title: Newborn not breathing
start: begin

anytime:
  breathing: { label: Baby is breathing, to: check }
  panics: { label: Caller panics, to: calm }

steps:
  begin:
    routes:
      - { to: dry, sets: { baby-showing: born, baby-breathing: no, newborn-compressions: no } }
  dry:
    say: '*Dry* the baby with a towel, *rubbing the back* briskly. Then wrap the baby in a *fresh* one.'
    also: [use-speaker, leave-cord]
    prompt: A quiet baby who breathes steadily needs no CPR. Gasps are not breathing.
    beat: off
    timer: { seconds: 30, label: Move on to breaths }
    exits:
      not-breathing-yet: { label: Still not breathing, to: level }
  level:
    say: Lay the baby *face up* on something firm. Keep the *head level*, with the nose pointing at the ceiling.
    exits:
      ready: { label: Head is level, to: five-breaths }
  five-breaths:
    say: Seal your mouth over the baby's *mouth and nose*. Give *5 slow, gentle puffs*, and watch the chest.
    also:
      - { id: just-enough, text: Use only enough air to *lift the chest*. }
    beat: off
    exits:
      rose: { label: Chest rose, to: more-breaths, milestone: breaths-started }
      no-rise: { label: Chest did not rise, to: adjust, milestone: breaths-started }
  adjust:
    say: Level the head again and *lift the chin* a little. Wipe away anything you can *see* blocking the mouth.
    prompt: Compressions help only once air is going in.
    exits:
      again: { label: Try 5 more puffs, to: five-breaths }
  more-breaths:
    say: Keep giving *one gentle puff* every *two seconds*. I will tell you when to stop.
    beat: off
    timer: { seconds: 30, label: Check the baby }
    exits:
      lifeless: { label: Limp and not breathing, to: push }
      stirring: { label: 'Moving, not breathing', to: more-breaths }
      no-rise: { label: Chest is not rising, to: adjust }
  push:
    say: Put *both thumbs* on the breastbone, *just below the nipples*. Push a *third* of the way down, fast, *30 times*.
    also:
      - { id: hands-around, text: Wrap your fingers *around the back*. }
      - count-aloud
    beat: '30:2'
    exits:
      started:
        label: Pushing
        to: cycles
        sets: { newborn-compressions: yes }
        milestone: compressions-started
  cycles:
    say: Now *2 puffs*, then *30 pushes*, over and over. Do not stop until *the crew takes over*.
    also:
      - { id: keep-covered, text: Keep the baby's *head and legs covered*. }
    prompt: A midwife or other trained rescuer may use 3 pushes to 1 breath.
    beat: '30:2'
    exits:
      going: { label: Still going, to: cycles }
      crew: { label: Crew has taken over, to: stop }
  resume:
    routes:
      - { when: { newborn-compressions: yes }, to: cycles }
      - { to: level }
  calm:
    say: '*Listen to me.* Help is coming. You can help this baby, and I will tell you *every step*.'
    focus: true
    exits:
      listening: { label: Listening, to: resume }
      not-dried: { label: Start from drying, to: dry }
      refuses: { label: Nobody will help, to: stop }
  stop:
    beat: off
    routes:
      - { end: true }
  check:
    say: Is the baby *crying*, or breathing *steadily*? Gasps *do not count*.
    focus: true
    exits:
      gasps: { label: 'Gasps, or not sure', to: resume }
      steady:
        label: Crying or steady
        to: whose-call
        sets: { baby-breathing: yes }
        milestone: breathing-returned
  whose-call:
    routes:
      # Only when the call is about the baby is `breathing` the baby's.
      - { when: { age: { under: 1 } }, to: warm, sets: { breathing: normal } }
      - { to: warm }
  warm:
    say: Lay the baby *skin to skin* on the mother's chest, head to one side. *Watch every breath*.
    also: [cover-newborn, report-breathing-change]
    beat: off
    focus: true
    exits:
      watching: { label: Still breathing, end: true }
      stopped:
        { label: Stopped again, to: level, sets: { baby-breathing: no, newborn-compressions: no } }
