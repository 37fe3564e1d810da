id: vehicle-injuries
title: Vehicle-related injuries
group: trauma
nemsis: 2301069
complaints: [traffic]

assumes: { injured: yes, stays-as-found: yes }

facts:
  collision:
    type: several
    label: The collision
    ask: '*What hit what*? Did anything *roll over*?'
    prompt: Tick nothing if it was none of these.
    options:
      fixed: Into a wall, tree or pole
      head-on: Head-on
      side: Side-on (T-bone)
      unprotected: Pedestrian, bike, motorcycle
      rolled: Rolled over
    report: scene
  thrown-out:
    label: Thrown from the vehicle
    ask: Was anyone *thrown out*?
    report: scene
  caller-stopped:
    label: Caller stopped at the crash
    ask: Have you *stopped* at the crash?
    prompt: Someone who drove past is No.
    usual: yes
    report: scene
  airbags:
    label: Airbags went off
    ask: Did the *airbags* go off?
    report: scene
  vehicles-and-speed:
    type: text
    label: Vehicles and speed
    ask: What *vehicles* are involved, and *how fast* were they going?
    report: scene

questions:
  - crash-hazards
  - { say: keep-from-wires, when: { crash-hazards: wires } }
  - { say: stay-inside, when: { crash-hazards: wires, not: { crash-hazards: [fire, water] } } }
  - { say: get-out-of-fire, when: { crash-hazards: fire, not: { crash-hazards: wires } } }
  - { visit: vehicle-in-water, when: { crash-hazards: water } }
  - { say: keep-from-danger, when: { crash-hazards: [fire, chemical, unknown] } }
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
      any: &approachable
        - crash-hazards: unknown
        - not: { crash-hazards: [wires, fire, water] }
  - bleeding
  - { visit: bleeding-laceration, when: { bleeding: yes, any: *approachable } }
  - { ask: bleeding-controlled, when: { crash-hazards: [wires, fire, water] } }
  - patients
  - trapped
  - thrown-out
  - collision
  - injured-parts
  - caller-stopped
  - airbags
  - vehicles-and-speed

mentions: [police-request]

determinants:
  - { code: MV-A1a, level: ALS, label: Hit a fixed object, when: { collision: fixed } }
  - code: MV-A1b
    level: ALS
    label: Head-on or side-on collision
    when: { collision: [head-on, side] }
  - code: MV-A1c
    level: ALS
    label: 'Pedestrian, cyclist or motorcyclist hit'
    when: { collision: unprotected }
  - code: MV-A1d
    level: ALS
    label: Someone trapped or thrown out
    when: { any: [{ trapped: yes }, { thrown-out: yes }] }
  - { code: MV-A1e, level: ALS, label: Vehicle rolled over, when: { collision: rolled } }
  - { code: MV-A2, level: ALS, use: central-injury }
  - { code: MV-A3, level: ALS, use: several-patients }
  - { code: MV-AX1, level: ALS, use: unconscious }
  - { code: MV-AX2, level: ALS, use: abnormal-breathing }
  - { code: MV-AX3, level: ALS, use: not-alert }
  - { code: MV-AX4, level: ALS, use: uncontrolled-bleeding }
  - { code: MV-B2, level: BLS, use: police-stand-by }
  - { code: MV-B1, level: BLS, use: some-injury, inDoubt: skip, otherwise: true }
  - { code: MV-BX1, level: BLS, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - { id: leave-as-found, when: { not: { crash-hazards: [fire, water, wires] } } }
  - id: move-only-from-danger
    when:
      { any: [{ crash-hazards: unknown }, { crash-hazards: fire, not: { crash-hazards: wires } }] }
  - { id: watch-for-shock, when: { caller-stopped: yes } }
  - call-back-if-changed

prompts:
  - id: wires-and-more
    when: { all: [{ crash-hazards: wires }, { crash-hazards: [fire, water] }] }
  - watch-for-arrest
  - specific-card

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: hazmat, when: { crash-hazards: chemical } }
  - traumatic-injury
  - air-medical

notify:
  - police
  - { agency: fire, when: { crash-hazards: [fire, water, chemical, wires] } }
  - { agency: hazmat, when: { crash-hazards: chemical } }
  - { agency: rescue, when: { any: [{ trapped: yes }, { collision: rolled }] } }
  - { agency: power, when: { crash-hazards: wires } }
