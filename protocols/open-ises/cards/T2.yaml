id: T2
title: Assault, domestic violence or sexual assault
group: trauma
nemsis: 2301007
complaints: [assault]
assumes: { injured: yes }

questions:
  - attacker-near
  - caller-safe
  - say: stay-away-from-attacker
    when: { any: [{ attacker-near: [yes, unknown] }, { caller-safe: [no, unknown] }] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - bleeding
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - assault-kind
  - { say: leave-object-in, when: { assault-kind: stab-shot } }
  - injured-parts
  - crushed
  - { ask: pierced, when: { not: { assault-kind: stab-shot } } }
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - sexual-assault
  - { jump: T8, when: { assault-kind: stab-shot } }
  - bleeding-details

mentions: [police-request]

determinants:
  - { code: T2-R1, level: Red, use: unconscious }
  - { code: T2-R2, level: Red, use: abnormal-breathing }
  - { code: T2-R3, level: Red, use: not-alert }
  - code: T2-R4
    level: Red
    label: Crush injury, other than to a hand or foot
    when: { crushed: [limb, central] }
    inDoubt: skip
  - code: T2-R5
    level: Red
    label: Head, neck, trunk or thigh pierced
    when: { pierced: central }
    inDoubt: skip
  - { code: T2-R6, level: Red, use: several-fractures, inDoubt: skip }
  - { code: T2-R7, level: Red, use: thigh-fracture, inDoubt: skip }
  - { code: T2-R8, level: Red, use: uncontrolled-bleeding }
  - code: T2-RX1
    level: Red
    label: Arm or lower leg pierced
    when: { pierced: limb }
    inDoubt: skip
  - { code: T2-RX2, level: Red, use: central-fracture, inDoubt: skip }
  - { code: T2-Y1, level: Yellow, use: hand-foot-crush-or-wound, inDoubt: skip }
  - { code: T2-Y2, level: Yellow, use: limb-fracture, inDoubt: skip }
  - { code: T2-Y4, level: Yellow, use: unknown-injuries, otherwise: true }
  - { code: T2-Y6, level: Yellow, use: police-stand-by }
  - { code: T2-Y3, level: Yellow, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: T2-Y5, level: Yellow, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - id: attacker-may-return
    when: { attacker-near: no, caller-safe: yes }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - id: lie-down-if-safe
    when: { awake: yes, breathing: normal, not: { blood-from: nose } }
  - keep-warm
  - leave-weapons
  - { id: do-not-wash, when: { sexual-assault: [yes, unknown] } }
  - nothing-by-mouth
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify: [police]
