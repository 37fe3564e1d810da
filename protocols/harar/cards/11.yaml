id: 11
title: Sprain
group: trauma
nemsis: 2301073
complaints: [sprain]
assumes: { injured: yes }

facts:
  out-of-line:
    label: Bent or out of line
    ask: Does it look *bent*, or *out of place*?
  swollen:
    label: Swollen
    ask: Is it *swollen*?
  sprain-hurts:
    label: Painful
    ask: Does it *hurt*?
    follows: { awake: yes }
    usual: yes

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injury-site
  - out-of-line
  - { jump: 10, when: { out-of-line: yes } }
  - sprain-hurts
  - swollen

determinants:
  - { code: 11-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 11-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 11-DX3, level: D, response: als-siren, use: not-alert }
  - code: 11-DX4
    level: D
    response: als-siren
    use: spine-or-thigh
  - code: 11-C1
    level: C
    response: als-siren
    label: Sprain with pain and swelling
    when: { sprain-hurts: yes, swollen: yes }
  - code: 11-C2
    level: C
    response: als-siren
    label: Bent or out of line
    when: { out-of-line: yes }
  - code: 11-CX1
    level: C
    response: als-siren
    label: Swelling without known pain, or swelling not known
    when: { any: [{ sprain-hurts: [no, unknown], swollen: yes }, { swollen: unknown }] }
  - code: 11-A1
    level: A
    response: bls-lights
    label: Sprain with pain only
    when: { sprain-hurts: [yes, unknown], swollen: no }
    otherwise: true
  - code: 11-AX1
    level: A
    response: bls-lights
    label: No pain and no swelling
    when: { sprain-hurts: no, swollen: no }
    otherwise: true

instructions:
  - { id: leave-as-found, when: { injury-site: [spine, thigh, unknown] } }
  - { id: rest-it, text: '*Rest* the injured part, and keep it *still*.' }
  - id: ice
    text: Hold *ice*, wrapped in a cloth, against it.
    when:
      &simple { awake: yes, out-of-line: no, injury-site: [upper-arm, lower-leg, hand, forearm] }
  - { id: raise-it, text: 'Keep it *raised*.', when: { all: [*simple], swollen: yes } }
  - id: if-no-better
    text: If that does not help, it needs to be seen at a *health facility*.
    when: { all: [*simple], swollen: no }
  - call-back-if-changed

prompts:
  - watch-for-arrest
