id: airway-injury
title: Airway care after an injury
start: begin

anytime:
  abnormal: { label: Breathing not normal, arrest: true }
  vomited: { label: Vomit or blood in mouth, to: roll }
  woke: { label: Has woken up, end: true, sets: { awake: yes } }

steps:
  begin:
    routes:
      - { when: { blood-from: [nose, mouth, vomit] }, to: roll }
      - { to: still }
  still:
    say: '*Do not move {him}*, above all the *head and neck*, unless staying there could kill {him}.'
    prompt: Only if it is safe to go near.
    exits:
      done: { label: Keeping still, to: watch }
  watch:
    say: '*Stay with {him}*. Watch the chest *rise and fall* until the crew arrives.'
    also: [feel-for-breath, report-breathing-change]
    exits:
      watching: { label: Breathing normally, end: true }
  roll:
    say: Roll {him} onto {his} side, *head and body together*. *Do not twist* the neck.
    also:
      - { id: hold-head, text: Any helper *holds the head* in line. }
      - { id: wipe, text: Wipe away only what you can *see*. }
    prompt: Then have them check the breathing again.
    focus: true
    exits:
      normal: { label: Breathing normally, to: watch }
      abnormal: { label: Breathing not normal, arrest: true }
