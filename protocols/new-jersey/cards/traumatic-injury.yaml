id: traumatic-injury
title: Traumatic injury
group: trauma
nemsis: 2301073
complaints: [injury, fracture, sprain, head-injury]

assumes: { injured: yes }

facts:
  how-injured:
    type: text
    label: How it happened
    ask: Tell me *how* {he} got hurt.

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
  - { visit: bleeding-laceration, when: { bleeding: yes } }
  - injured-parts
  - crushed
  - pierced
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - amputation
  - shock-seen
  - shock-felt
  - how-injured

mentions: [police-request, needs-rescue, tooth-out]

determinants:
  - { code: TR-A1a, level: ALS, use: unconscious }
  - { code: TR-A1b, level: ALS, use: abnormal-breathing }
  - { code: TR-A2, level: ALS, use: not-alert }
  - { code: TR-A3, level: ALS, use: central-crush-or-wound, inDoubt: skip }
  - { code: TR-A4, level: ALS, use: several-fractures, inDoubt: skip }
  - code: TR-A5
    level: ALS
    label: Leg injury at or above the knee
    when: { any: [{ injured-parts: thigh }, { fractures: thigh }] }
    inDoubt: skip
  - { code: TR-A6, level: ALS, use: uncontrolled-bleeding }
  - { code: TR-A7, level: ALS, use: shock }
  - { code: TR-AX1, level: ALS, use: limb-crush-or-wound, inDoubt: skip }
  - { code: TR-AX2, level: ALS, use: central-fracture, inDoubt: skip }
  - { code: TR-AX3, level: ALS, use: major-amputation, inDoubt: skip }
  - { code: TR-B1, level: BLS, use: hand-foot-crush-or-wound, inDoubt: skip }
  - { code: TR-B5, level: BLS, use: limb-fracture, inDoubt: skip }
  - { code: TR-B2, level: BLS, use: unknown-injuries, otherwise: true }
  - { code: TR-B6, level: BLS, use: police-stand-by }
  - { code: TR-B3, level: BLS, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: TR-B4, level: BLS, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - leave-as-found
  - { id: airway-free, text: 'Let nothing *cover {his} face* or press on the throat or chest.' }
  - blanket-and-calm
  - { id: save-severed-part, when: { amputation: [digit, more] } }
  - { id: save-tooth, when: { tooth-out: yes } }
  - { id: leave-scene, text: 'Leave everything around {him} *as it is*.' }
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest, police-if-needed]

consider: [air-medical]

notify:
  - { agency: rescue, when: { any: [{ needs-rescue: yes }, { crushed: [limb, central] }] } }
