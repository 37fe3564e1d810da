id: auto-injector
title: Adrenaline auto-injector
start: cap

anytime:
  abnormal: { label: 'Unresponsive, not breathing', arrest: true }
  none: { label: Cannot give it, to: leave }

steps:
  cap:
    say: Grip the pen with the *orange or red tip down*. Pull the *blue or grey cap* straight off, with no twisting.
    prompt: Colours differ between makes. The pictures on the pen come first.
    exits:
      ready: { label: Cap is off, to: inject }
  inject:
    say: Push the tip *hard* into the *outside of the thigh*, halfway down, until it *clicks*. *Hold it there* for several seconds.
    exits:
      given:
        label: Injection given
        to: after-dose
        sets: { auto-injector: used }
        milestone: auto-injector-given
      no-click: { label: It did not click, to: cap }
  after-dose:
    routes:
      - when: &lifeless
          any:
            - { awake: no, breathing: [abnormal, none, unknown] }
            - { awake: unknown, breathing: [abnormal, none] }
            - { awake: unknown, breathing: unknown, cpr-in-progress: yes }
        script: cpr
      - { to: watch }
  watch:
    say: If {he} is no better in *five minutes*, use a *second pen* if there is one.
    also:
      - { id: lie-flat, when: { awake: yes, breathing: [normal, unknown] } }
      - { id: sit-to-breathe, when: { awake: yes, breathing: [abnormal, none] } }
      - { id: on-side, text: 'Roll {him} *onto {his} side*.', when: { awake: no } }
    timer: { seconds: 300, label: Second pen if no better }
    focus: true
    exits:
      watching: { label: Back to the questions, end: true }
      again: { label: 'No better: second pen', to: cap }
      abnormal: { label: 'Unresponsive, not breathing', arrest: true }
  leave:
    routes:
      - { when: *lifeless, script: cpr }
      - { end: true }
