id: airway-medical
title: Airway care, no injury
start: side

anytime:
  abnormal: { label: Breathing not normal, arrest: true }
  vomited: { label: Vomited, to: vomit }
  woke: { label: Has woken up, end: true, sets: { awake: yes } }

steps:
  side:
    say: Roll {him} *onto {his} side*, with the chin lifted and the mouth pointing down.
    drawing: recovery-position
    also:
      - { id: left-side, text: 'Make it {his} *left* side.', when: { pregnant: yes } }
    prompt: Only if it is safe to go near.
    exits:
      done: { label: On their side, to: watch }
      injured: { label: Neck may be hurt, script: airway-injury, sets: { injured: yes } }
  watch:
    say: '*Stay with {him}*. Watch the chest *rise and fall* until the crew arrives.'
    also: [feel-for-breath, report-breathing-change]
    exits:
      watching: { label: Breathing normally, end: true }
  vomit:
    say: Keep {him} *on {his} side*, so that it drains. Wipe away only what you can *see*.
    also: [no-blind-sweep]
    prompt: Then have them check the breathing again.
    focus: true
    exits:
      normal: { label: Breathing normally, to: watch }
      abnormal: { label: Breathing not normal, arrest: true }
