id: 9
title: Weak limbs or stroke
group: medical
nemsis: 2301067
complaints: [stroke]
words:
  - weakness of extremities
  - arm drift

facts:
  face-droop:
    label: New facial droop
    ask: Has one side of {his} *face dropped*?
    prompt: &came-and-went A sign that came and went is Yes. An old one that has not changed is No.
    tool:
      name: stroke-check
      records:
        { face: face-droop, arm: limb-weakness, speech: speech-changed, lastWell: last-seen-well }
  limb-weakness:
    label: New weakness of a limb
    ask: Is an *arm or leg weak*? Does one arm *drift down* when both are raised?
    prompt: *came-and-went
  fell:
    label: Had a fall
    ask: Has {he} had a *fall*?
  high-blood-pressure:
    label: High blood pressure
    ask: Does {he} have *high blood pressure*?
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - fell
  - { script: airway-injury, when: { awake: no, breathing: normal, fell: yes } }
  - { script: airway-medical, when: { awake: no, breathing: normal, fell: [no, unknown] } }
  - { ask: bleeding, when: { fell: yes } }
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - face-droop
  - { ask: limb-weakness, when: { awake: yes } }
  - { ask: speech-changed, when: { awake: yes } }
  - last-seen-well
  - { ask: fainted, when: { awake: yes } }
  - high-blood-pressure

determinants:
  - code: 9-D2
    level: D
    response: als-siren
    label: Weak limb after a fall
    when: { fell: yes, limb-weakness: yes }
  - code: 9-D1
    level: D
    response: als-siren
    label: Stroke sign in the face, a limb or speech
    when: { any: [{ face-droop: yes }, { limb-weakness: yes }, { speech-changed: yes }] }
  - { code: 9-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 9-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 9-DX3, level: D, response: als-siren, use: not-alert }
  - code: 9-DX4
    level: D
    response: als-siren
    label: Suspected stroke, with no sign confirmed
    when: { face-droop: no, limb-weakness: no, speech-changed: no }
    otherwise: true

instructions:
  - id: on-side
    text: Help {him} lie *on one side*, somewhere {he} *cannot fall*.
    when: { awake: yes, fell: no }
  - id: still-after-fall
    text: Keep {him} *still*, where {he} is. *Do not let {him} get up.*
    when: { awake: yes, fell: [yes, unknown] }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - nothing-by-mouth
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: 2, when: { bleeding: yes } }
  - { card: 10, when: { fell: yes } }
