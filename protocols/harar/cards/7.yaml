id: 7
title: Nosebleed
group: medical
nemsis: 2301045
complaints: [nosebleed]
words:
  - epistaxis

facts:
  nose-still-bleeding:
    label: Nose still bleeding
    ask: Is the nose *still bleeding*?
    usual: yes
  nose-pinched:
    type: choice
    label: Nose pinched for
    ask: Has anyone been *pinching* it? For *how long*?
    follows: { nose-still-bleeding: yes }
    options: { none: Not at all, short: Under 20 minutes, long: 20 minutes or more }
    usual: none

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  # On the side even if injured, so that the blood drains.
  - { script: airway-medical, when: { awake: no, breathing: normal } }
  - nose-still-bleeding
  - nose-pinched

determinants:
  - code: 7-D1
    level: D
    response: als-siren
    label: Still bleeding after 20 minutes of pressure
    when: { nose-pinched: long }
  - { code: 7-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 7-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 7-DX3, level: D, response: als-siren, use: not-alert }
  - code: 7-B1
    level: B
    response: bls-lights
    label: Still bleeding, with no pressure yet
    when: { nose-pinched: none }
    otherwise: true
  - code: 7-BX1
    level: B
    response: bls-lights
    label: Still bleeding, with under 20 minutes of pressure
    when: { nose-pinched: short }
    otherwise: true
  - code: 7-AX1
    level: A
    response: bls-lights
    label: Nosebleed has stopped
    when: { nose-still-bleeding: no }
    otherwise: true

instructions:
  - id: pinch
    text: Sit {him} *leaning forward*, never back. *Pinch the soft part* of the nose for *15 minutes* without letting go.
    when:
      all: [&bleeding { awake: yes, nose-still-bleeding: [yes, unknown] }]
      not: &must-not-move { injury-site: [spine, thigh, unknown] }
  # The fracture card comes here for a patient whose nose bleeds too.
  - id: pinch-in-place
    text: '*Without moving {him}*, *pinch the soft part* of the nose for *15 minutes*. Do not let go.'
    when: { all: [*bleeding, *must-not-move] }
  - id: keep-pinching
    text: If it still bleeds, *keep pinching* until help comes. Push *nothing* into the nose.
    when: *bleeding
  - id: spit
    text: '{He} should *spit the blood out*, and not swallow it.'
    when: *bleeding
  - id: no-talking
    text: Keep {him} *calm*, and ask {him} *not to talk*.
    when: { awake: yes, nose-pinched: [long, unknown] }
  - id: if-it-restarts
    text: If it starts again, have {him} *lean forward* and *pinch the soft part* of the nose.
    when: { awake: yes, nose-still-bleeding: no, not: *must-not-move }
  - call-back-if-changed

prompts:
  - watch-for-arrest
