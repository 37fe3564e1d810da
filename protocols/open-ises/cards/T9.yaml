id: T9
title: Injury
group: trauma
nemsis: 2301073
complaints: [injury, fracture, sprain, head-injury]
assumes: { injured: yes }

questions:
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
  - injured-parts
  - crushed
  - pierced
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - amputation
  - bleeding-details

mentions: [police-request, needs-rescue]

determinants:
  - { code: T9-R1, level: Red, use: unconscious }
  - { code: T9-R2, level: Red, use: abnormal-breathing }
  - { code: T9-R3, level: Red, use: not-alert }
  - { code: T9-R4, level: Red, use: central-crush-or-wound, inDoubt: skip }
  - { code: T9-R5, level: Red, use: uncontrolled-bleeding }
  - code: T9-R6
    level: Red
    label: Leg injury at or above the knee
    when: { any: [{ injured-parts: thigh }, { fractures: thigh }] }
    inDoubt: skip
  - { code: T9-R7, level: Red, use: several-fractures, inDoubt: skip }
  - { code: T9-RX1, level: Red, use: limb-crush-or-wound, inDoubt: skip }
  - { code: T9-RX2, level: Red, use: central-fracture, inDoubt: skip }
  - { code: T9-RX3, level: Red, use: major-amputation, inDoubt: skip }
  - { code: T9-Y1, level: Yellow, use: hand-foot-crush-or-wound, inDoubt: skip }
  - { code: T9-Y5, level: Yellow, use: limb-fracture, inDoubt: skip }
  - { code: T9-Y2, level: Yellow, use: unknown-injuries, otherwise: true }
  - { code: T9-Y6, level: Yellow, use: police-stand-by }
  - { code: T9-Y3, level: Yellow, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: T9-Y4, level: Yellow, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - { id: save-severed-part, when: { amputation: [digit, more] } }
  - leave-weapons
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: police-needed, text: 'If a crime may have caused this, tell the police.' }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: rescue, when: { any: [{ needs-rescue: yes }, { crushed: [limb, central] }] } }
  - { agency: police, when: { pierced: [limb, central] } }
