# Not in the source. Everything on this card is an addition that needs local approval.
id: fallback
title: Any other problem
group: other
nemsis: 2301051
complaints:
  - pregnancy
  - diabetic
  - allergy
  - sting
  - traffic
  - vehicle-in-water
  - injury
  - head-injury
  - fall
  - assault
  - animal-bite
  - eye
  - industrial
  - back-pain
  - headache
  - heat-cold
  - psychiatric
  - sick-person
  - fever
  - diarrhoea-vomiting
  - infectious-disease
  - home-equipment
  - lift-assist
  - unknown-problem

facts:
  other-problem:
    type: choice
    label: Problem
    prompt: Which fits *what the caller described*?
    options:
      birth: Pregnancy or childbirth
      sugar: Diabetes or low sugar
      allergy: Allergy or sting
      crash: Road crash
      violence: Attack or violence
      injury: Other injury
      other: Something else
    usual: other
  severe-allergy:
    label: Swelling, trouble swallowing or faintness
    ask: Is {his} *face or throat swelling*? Is it *hard to swallow*, or is {he} *faint*?
    prompt: Any one is Yes.
    follows: { other-problem: allergy, awake: yes, breathing: normal }

questions:
  - other-problem

  # Dangers come before anything that has the caller touch the patient.
  - { say: leave-if-in-danger, when: { other-problem: violence } }
  - { ask: weapon, when: { other-problem: violence, not: &unsure { other-problem: unknown } } }
  - { ask: crash-hazards, when: &crash { other-problem: crash, not: *unsure } }
  - say: get-out-of-water
    when: { crash-hazards: water }
  - say: keep-from-wires
    when: { crash-hazards: wires }
  - { say: stay-inside, when: { crash-hazards: wires, not: { crash-hazards: [fire, water] } } }
  - { say: get-out-of-fire, when: { crash-hazards: fire, not: { crash-hazards: wires } } }
  - say: keep-from-danger
    when: { crash-hazards: [fire, chemical, unknown] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }

  # Allergy.
  - { ask: auto-injector, when: { other-problem: allergy, not: *unsure } }
  - severe-allergy
  - say: use-injector
    text: If there is an *adrenaline pen*, *use it now*. Safety cap off, press it into the *outer thigh*, and hold it as the label says.
    when:
      auto-injector: [ready, unknown]
      all:
        - &anaphylaxis
          other-problem: allergy
          any:
            - awake: no
            - alert: no
            - breathing: [abnormal, none]
            - severe-allergy: yes
  - say: second-injector
    when: { auto-injector: [ready, used, unknown], all: [*anaphylaxis] }

  # Childbirth.
  - { ask: baby-showing, when: &birth { other-problem: birth, not: *unsure } }
  - script: childbirth
    when:
      any:
        - baby-showing: [head, born]
        - { baby-showing: [cord, other], awake: [yes, unknown] }
  - { ask: baby-breathing, when: { baby-showing: born, not: { baby-showing: unknown } } }
  - { script: newborn, when: { baby-breathing: no } }
  - { ask: labour-pains, when: { awake: yes, baby-showing: nothing } }
  - labour-pain-gap
  - { script: childbirth, when: { labour-pains: yes } }

  - alert
  - breathing
  - { ask: pregnant, when: { all: [*birth], awake: no } }
  - script: airway-injury
    when:
      awake: no
      breathing: normal
      any: [&hurt { other-problem: [crash, violence, injury] }, { injured: yes }]
      all: [&no-wires { any: [{ crash-hazards: unknown }, { not: { crash-hazards: wires } }] }]
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      other-problem: [birth, sugar, allergy, other, unknown]
      any: [{ injured: unknown }, { not: { injured: yes } }]
  - { ask: vaginal-bleeding, when: { all: [*birth], baby-showing: nothing } }

  # Low blood sugar.
  - { ask: can-drink-unaided, when: { other-problem: sugar, not: *unsure } }
  - say: give-sugar
    when: { other-problem: sugar, alert: yes, can-drink-unaided: yes }

  # Crashes and other injuries.
  - { ask: bleeding, when: { all: [*hurt], not: *unsure } }
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], all: [*no-wires] }
  - { ask: trapped, when: { other-problem: [crash, injury], not: *unsure } }

determinants:
  - code: fallback-EX1
    level: E
    response: either-siren
    label: Newborn is not breathing
    when: { baby-breathing: no }
    inDoubt: skip
  - { code: fallback-DX1, level: D, response: either-siren, use: unconscious }
  - { code: fallback-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: fallback-DX3, level: D, response: either-siren, use: not-alert }
  - code: fallback-DX4
    level: D
    response: either-siren
    use: uncontrolled-bleeding
  - code: fallback-DX5
    level: D
    response: either-siren
    label: Pregnancy or childbirth
    when: { other-problem: birth }
    inDoubt: skip
  - code: fallback-DX6
    level: D
    response: either-siren
    label: Diabetes or low blood sugar
    when: { other-problem: sugar }
    inDoubt: skip
  - code: fallback-DX7
    level: D
    response: either-siren
    label: Allergic reaction or sting
    when: { other-problem: allergy }
    inDoubt: skip
  - code: fallback-DX8
    level: D
    response: either-siren
    label: Road crash
    when: { other-problem: crash }
    inDoubt: skip
  - code: fallback-DX9
    level: D
    response: either-siren
    label: A problem that has no card of its own
    when: { other-problem: [violence, injury, other, unknown] }

instructions:
  # Once the childbirth script has opened, it decides her position.
  - { id: left-side, when: { other-problem: birth, awake: yes, not: { birth-under-way: yes } } }
  - id: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - { other-problem: sugar, can-drink-unaided: [no, unknown] }
  - id: lie-flat
    text: Have {him} *lie flat*, or *sit up* if breathing is hard. *No standing or walking.*
    when: { awake: yes, all: [*anaphylaxis] }
  - id: injector-ready
    when:
      {
        auto-injector: ready,
        awake: yes,
        alert: [yes, unknown],
        breathing: [normal, unknown],
        severe-allergy: [no, unknown]
      }
  - { id: leave-as-found, when: *hurt }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes, all: [*no-wires] } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: addition, text: 'This card is an addition to the guideline, and needs *local approval*.' }
  - id: mother-is-patient
    when: { other-problem: birth, any: [{ age: { under: 1 } }, { sex: male }] }
  - id: wires-and-more
    when: { all: [{ crash-hazards: wires }, { crash-hazards: [fire, water] }] }
  - id: stay-for-birth
    when: { birth-under-way: yes }

scripts:
  - { script: childbirth, when: { other-problem: birth } }
  - { script: newborn, when: { baby-showing: born } }
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: 13, when: { vaginal-bleeding: yes } }
  - { card: 14, when: { baby-showing: cord } }
  - { card: 2, when: { bleeding: yes } }
  - { card: 10, when: *hurt }

notify:
  - { agency: police, when: { other-problem: [crash, violence] } }
  - {
      agency: fire,
      when: { any: [{ trapped: yes }, { crash-hazards: [fire, water, chemical, wires] }] }
    }
  - { agency: power, when: { crash-hazards: wires } }
