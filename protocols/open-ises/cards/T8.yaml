id: T8
title: Stabbing or gunshot
group: trauma
nemsis: 2301063
complaints: [stab-gunshot]
assumes: { injured: yes }

questions:
  - attacker-near
  - caller-safe
  - say: stay-away-from-attacker
    when: { any: [{ attacker-near: [yes, unknown] }, { caller-safe: [no, unknown] }] }
  - weapon
  - { say: leave-object-in }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - bleeding
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injured-parts
  - bleeding-details

determinants:
  - { code: T8-R1, level: Red, use: unconscious }
  - { code: T8-R2, level: Red, use: abnormal-breathing }
  - { code: T8-R3, level: Red, use: not-alert }
  - { code: T8-R4, level: Red, use: uncontrolled-bleeding }
  - { code: T8-R6, level: Red, use: central-injury }
  - code: T8-R5
    level: Red
    label: Wound at or above the knee or elbow
    when: { injured-parts: [thigh, upper-arm] }
  - { code: T8-R7, level: Red, use: several-patients }
  - code: T8-Y1
    level: Yellow
    label: Wound below the knee or elbow
    when: { injured-parts: [lower-limb, hand-foot] }
    inDoubt: skip
    otherwise: true

instructions:
  - id: stay-safe
    text: Stay somewhere *safe*, and watch out for the attacker.
    when: { attacker-near: no, caller-safe: yes }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - leave-weapons
  - { id: do-not-wash, when: { sexual-assault: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - report-scene-secure
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify: [police]
