id: assault
title: Assault, domestic violence or sexual assault
group: trauma
nemsis: 2301007
complaints: [assault]

assumes: { injured: yes }

facts:
  attacker-description:
    type: text
    label: The attacker
    ask: '*Describe* the attacker for me.'
    report: danger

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
  - assault-kind
  - { say: leave-object-in, when: { assault-kind: stab-shot } }
  - bleeding
  - { visit: bleeding-laceration, when: { bleeding: yes } }
  - injured-parts
  - crushed
  - { ask: pierced, when: { not: { assault-kind: stab-shot } } }
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - sexual-assault
  - { jump: stabbing-gunshot, when: { assault-kind: stab-shot } }
  - attacker-description

mentions: [police-request]

determinants:
  - { code: AS-A1a, level: ALS, use: unconscious }
  - { code: AS-A1b, level: ALS, use: abnormal-breathing }
  - { code: AS-A2, level: ALS, use: not-alert }
  - code: AS-A3
    level: ALS
    label: 'Crush injury, other than to a hand or foot'
    when: { crushed: [limb, central] }
    inDoubt: skip
  - code: AS-A4
    level: ALS
    label: 'Head, neck, trunk or thigh pierced'
    when: { pierced: central }
    inDoubt: skip
  - { code: AS-A5, level: ALS, use: several-fractures, inDoubt: skip }
  - { code: AS-A6, level: ALS, use: thigh-fracture, inDoubt: skip }
  - { code: AS-A7, level: ALS, use: uncontrolled-bleeding }
  - code: AS-AX1
    level: ALS
    label: Arm or lower leg pierced
    when: { pierced: limb }
    inDoubt: skip
  - { code: AS-AX2, level: ALS, use: central-fracture, inDoubt: skip }
  - { code: AS-B1, level: BLS, use: hand-foot-crush-or-wound, inDoubt: skip }
  - { code: AS-B2, level: BLS, use: limb-fracture, inDoubt: skip }
  - { code: AS-B4, level: BLS, use: unknown-injuries, otherwise: true }
  - { code: AS-B6, level: BLS, use: police-stand-by }
  - { code: AS-B3, level: BLS, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: AS-B5, level: BLS, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - { id: attacker-may-return, when: { attacker-near: no, caller-safe: yes } }
  - { id: lie-down-if-safe, when: { awake: yes, breathing: normal, not: { blood-from: nose } } }
  - blanket-and-calm
  - leave-weapons
  - { id: do-not-wash, when: { sexual-assault: [yes, unknown] } }
  - nothing-by-mouth
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: brief-police, text: Give the *police* the details and the description. }
  - id: sexual-assault-team
    text: After a sexual assault with no injury, the county's *response team* (SART) rules apply.
    when: { sexual-assault: yes }
  - id: domestic
    text: After domestic violence with no injury, the *local police* rules apply.
    when: { injured-parts: none }

consider: [traumatic-injury, air-medical]

notify: [police]
