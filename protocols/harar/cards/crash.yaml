# Not in the source. Everything on this card is an addition that needs local approval.
id: crash
title: Road crash
group: trauma
nemsis: 2301069
complaints: [traffic, vehicle-in-water]
assumes: { other-problem: crash }

questions:
  # Dangers come before anything that has the caller touch the patient.
  - crash-hazards
  - { say: get-out-of-water, when: { crash-hazards: water } }
  - { say: keep-from-wires, when: { crash-hazards: wires } }
  - { say: stay-inside, when: { crash-hazards: wires, not: { crash-hazards: [fire, water] } } }
  - { say: get-out-of-fire, when: { crash-hazards: fire, not: { crash-hazards: wires } } }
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
      any: &no-wires [{ crash-hazards: unknown }, { not: { crash-hazards: wires } }]
  - bleeding
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], any: *no-wires }
  - trapped

determinants:
  - { code: crash-DX1, level: D, response: either-siren, use: unconscious }
  - { code: crash-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: crash-DX3, level: D, response: either-siren, use: not-alert }
  - { code: crash-DX4, level: D, response: either-siren, use: uncontrolled-bleeding }
  - code: crash-DX5
    level: D
    response: either-siren
    label: Road crash
    when: { other-problem: crash }

instructions:
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - leave-as-found
  - { id: press-if-bleeding, when: { bleeding-controlled: yes, any: *no-wires } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card
  - id: wires-and-more
    when: { all: [{ crash-hazards: wires }, { crash-hazards: [fire, water] }] }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: 2, when: { bleeding: yes } }
  - { card: 10 }

notify:
  - { agency: police }
  - agency: fire
    when: { any: [{ trapped: yes }, { crash-hazards: [fire, water, chemical, wires] }] }
  - { agency: power, when: { crash-hazards: wires } }
