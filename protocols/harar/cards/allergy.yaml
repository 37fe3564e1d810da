# Not in the source. Everything on this card is an addition that needs local approval.
id: allergy
title: Allergy or sting
group: medical
nemsis: 2301003
complaints: [allergy, sting]
assumes: { other-problem: allergy }

facts:
  severe-allergy:
    label: Swelling, trouble swallowing or faintness
    ask: Is {his} *face or throat swelling*? Is it *hard to swallow*, or is {he} *faint*?
    prompt: Any one is Yes.
    follows: { awake: yes, breathing: normal }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - auto-injector
  - severe-allergy
  - say: use-injector
    text: If there is an *adrenaline pen*, *use it now*. Safety cap off, press it into the *outer thigh*, and hold it as the label says.
    when:
      auto-injector: [ready, unknown]
      any: &anaphylaxis
        - awake: no
        - alert: no
        - breathing: [abnormal, none]
        - severe-allergy: yes
  - say: second-injector
    when: { auto-injector: [ready, used, unknown], any: *anaphylaxis }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }

determinants:
  - { code: allergy-DX1, level: D, response: either-siren, use: unconscious }
  - { code: allergy-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: allergy-DX3, level: D, response: either-siren, use: not-alert }
  - code: allergy-DX4
    level: D
    response: either-siren
    label: Allergic reaction or sting
    when: { other-problem: allergy }

instructions:
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - id: lie-flat
    text: Have {him} *lie flat*, or *sit up* if breathing is hard. *No standing or walking.*
    when: { awake: yes, any: *anaphylaxis }
  - id: injector-ready
    when:
      auto-injector: ready
      awake: yes
      alert: [yes, unknown]
      breathing: [normal, unknown]
      severe-allergy: [no, unknown]
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card
