# Called from a CPR script, which sets the beat again as soon as this one ends.
id: aed
title: Defibrillator (AED)
start: begin

steps:
  begin:
    routes:
      - { when: { aed-pads-on: yes }, to: analyse }
      - { to: switch-on }
  switch-on:
    say: Put it by {his} left side, open it and *switch it on*. Get the chest *bare and dry*.
    also:
      - { id: one-keeps-pushing, text: 'If there are two of you, one *keeps pushing*.' }
    prompt: Move the patient out of standing water or hazardous material. Wet or metal ground is safe.
    exits:
      on: { label: Switched on, to: which-pads }
      not-working: { label: It does not work, end: true }
  which-pads:
    routes:
      - { when: { age: { atLeast: 8 } }, to: pads }
      - { to: child-pads }
  child-pads:
    say: For a child *under 8*, use *child pads* or child mode. If there are none, use the adult pads.
    exits:
      chosen: { label: Has the pads, to: pads }
      not-working: { label: It does not work, end: true }
  pads:
    say: Stick the *pads* on bare skin, *as their pictures show*. Check they are plugged in.
    drawing: pads
    also:
      - id: front-and-back
        text: They *must not touch*. If need be, put one on the *back*.
        when: { age: { under: 12 } }
    exits:
      attached:
        label: Pads are on
        to: analyse
        sets: { aed-pads-on: yes }
        milestone: aed-attached
      not-working: { label: It does not work, end: true }
  analyse:
    say: Stop pushing. *Nobody touch {him}* while the machine checks. Tell me what it says.
    also:
      - { id: analyse-button, text: 'If it asks you to, press *Analyse*.' }
    beat: off
    exits:
      shock: { label: Shock advised, to: shock }
      no-shock: { label: No shock advised, end: true }
      not-working: { label: It does not work, end: true }
  shock:
    say: Shout "*stand clear*". When *nobody is touching* {him}, press the *shock button*.
    prompt: Some machines give the shock by themselves.
    beat: off
    exits:
      given: { label: Shock given, end: true, milestone: shock-given }
      not-given: { label: No shock given, end: true }
