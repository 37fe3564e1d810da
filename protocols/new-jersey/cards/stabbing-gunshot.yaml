id: stabbing-gunshot
title: Stabbing or gunshot
group: trauma
nemsis: 2301063
complaints: [stab-gunshot]

assumes: { injured: yes }

facts:
  wound-deliberate:
    label: Done on purpose
    ask: Did someone do this *on purpose*?
    usual: yes
    report: danger
  weapon-kind:
    type: choice
    label: Weapon used
    ask: What *kind of weapon* was it?
    options: { gun: Gun, blade: Knife or other blade, other: Something else }
    usual: blade
    report: danger
  wound-time:
    type: time
    label: Wounded
    ask: '*How long ago* was this?'

questions:
  - { ask: wound-deliberate, when: { not: { assault-kind: stab-shot } } }
  - { ask: attacker-near, when: { wound-deliberate: yes } }
  - { ask: caller-safe, when: { attacker-near: yes } }
  - { say: stay-away-from-attacker, when: { attacker-near: [yes, unknown] } }
  - { say: leave-object-in }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - bleeding
  - { visit: bleeding-laceration, when: { bleeding: yes } }
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injured-parts
  - patients
  - weapon-kind
  - weapon
  - wound-time

determinants:
  - { code: SG-A1a, level: ALS, use: unconscious }
  - { code: SG-A1b, level: ALS, use: abnormal-breathing }
  - { code: SG-A2, level: ALS, use: not-alert }
  - { code: SG-A3, level: ALS, use: uncontrolled-bleeding }
  - code: SG-A4
    level: ALS
    label: Leg wound at or above the knee
    when: { injured-parts: thigh }
  - { code: SG-A5, level: ALS, use: central-injury }
  - { code: SG-A6, level: ALS, use: several-patients }
  - code: SG-AX1
    level: ALS
    label: Wound to the upper arm or elbow
    when: { injured-parts: upper-arm }
  - code: SG-AX2
    level: ALS
    label: 'Stabbed or shot, with no wound found'
    when: { injured-parts: none }
  - code: SG-B1
    level: BLS
    label: Wound below the knee or elbow
    when: { injured-parts: [lower-limb, hand-foot] }
    inDoubt: skip
    otherwise: true

instructions:
  - { id: attacker-may-return, when: { attacker-near: no } }
  - leave-weapons
  - { id: do-not-wash, when: { sexual-assault: yes } }
  - { id: lie-down-if-safe, when: { awake: yes, breathing: normal, not: { blood-from: nose } } }
  - blanket-and-calm
  - watch-for-shock
  - call-back-if-changed

prompts: [report-scene-secure, watch-for-arrest]

consider: [traumatic-injury, air-medical]

notify: [police]
