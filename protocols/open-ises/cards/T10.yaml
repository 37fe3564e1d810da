id: T10
title: Road crash
group: trauma
nemsis: 2301069
complaints: [traffic, vehicle-in-water]
assumes: { injured: yes }

facts:
  crash-kind:
    type: several
    label: The crash
    ask: Did it *overturn*? Was anyone *thrown out*, *on foot* or *on a bike*?
    options:
      overturned: Vehicle overturned
      thrown: Someone thrown out
      pedestrian: Pedestrian hit
      rider: Cyclist or motorcyclist
    report: scene
  chest-pain-before-crash:
    label: Chest pain before the crash
    ask: Did {he} have *chest pain before* the crash?
    when: { age: { atLeast: 3 } }

questions:
  - crash-hazards
  - say: get-out-of-water
    when: { crash-hazards: water }
  - say: keep-from-wires
    when: { crash-hazards: wires }
  - say: stay-inside
    when: { crash-hazards: wires, not: { crash-hazards: [fire, water] } }
  - say: get-out-of-fire
    when: { crash-hazards: fire, not: { crash-hazards: wires } }
  - say: keep-from-danger
    when: { crash-hazards: [fire, chemical, unknown] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when:
      awake: no
      breathing: normal
      any: &no-wires [{ crash-hazards: unknown }, { not: { crash-hazards: wires } }]
  - bleeding
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], any: *no-wires }
  - trapped
  - crash-kind
  - injured-parts
  - chest-pain-before-crash
  - bleeding-details

mentions: [police-request]

determinants:
  - { code: T10-R1, level: Red, use: unconscious }
  - { code: T10-R2, level: Red, use: abnormal-breathing }
  - { code: T10-R3, level: Red, use: not-alert }
  - code: T10-R4
    level: Red
    label: Chest pain before the crash
    when: { chest-pain-before-crash: yes }
  - { code: T10-R5, level: Red, use: central-injury }
  - { code: T10-R6, level: Red, use: several-patients }
  - code: T10-R7
    level: Red
    label: Someone trapped, or a vehicle overturned
    when: { any: [{ trapped: yes }, { crash-kind: overturned }] }
  - { code: T10-RX1, level: Red, use: uncontrolled-bleeding }
  - { code: T10-RX2, level: Red, label: Thrown from the vehicle, when: { crash-kind: thrown } }
  - code: T10-RX3
    level: Red
    label: Pedestrian, cyclist or motorcyclist
    when: { crash-kind: [pedestrian, rider] }
  - { code: T10-RX4, level: Red, label: Vehicle in water, when: { crash-hazards: water } }
  - { code: T10-Y1, level: Yellow, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: T10-Y2, level: Yellow, use: police-stand-by }
  - { code: T10-YX1, level: Yellow, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - { id: leave-as-found, when: { not: { crash-hazards: [fire, water, wires] } } }
  - id: move-only-from-danger
    when:
      any:
        - crash-hazards: unknown
        - { crash-hazards: [fire, water], not: { crash-hazards: wires } }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes, any: *no-wires } }
  - { id: keep-calm, when: { awake: yes } }
  - { id: keep-still, when: { awake: yes, not: { crash-hazards: [fire, water] } } }
  - call-back-if-changed

prompts:
  - id: wires-and-more
    when: { all: [{ crash-hazards: wires }, { crash-hazards: [fire, water] }] }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: H3, when: { crash-hazards: chemical } }
  - { card: C3, when: { crash-hazards: water } }

notify:
  - police
  - { agency: fire, when: { crash-hazards: [fire, water, chemical, wires] } }
  - agency: rescue
    when: { any: [{ trapped: yes }, { crash-kind: overturned }, { crash-hazards: water }] }
  - { agency: power, when: { crash-hazards: wires } }
