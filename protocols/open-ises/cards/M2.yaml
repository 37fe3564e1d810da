id: M2
title: Allergies or stings
group: medical
nemsis: 2301003
complaints: [allergy, sting]

facts:
  reaction-began:
    type: choice
    label: Reaction began
    ask: '*How long ago* did this start?'
    options: { recent: An hour ago or less, earlier: Over an hour ago }
    usual: recent
  injector-given:
    label: Auto-injector used during the call
    ask: Tell me when it is done. Has the injection *gone in*?
    follows: { auto-injector: ready }
    usual: yes
    report: history

questions:
  - auto-injector
  - say: fetch-injector
    when: { auto-injector: ready, awake: [yes, unknown], breathing: [normal, unknown] }
  # These stand first so that they come up the moment any answer below shows a severe reaction.
  - say: use-any-injector
    when:
      auto-injector: unknown
      all:
        - &severe
          any:
            - awake: no
            - breathing: [abnormal, none]
            - alert: no
            - hard-to-swallow: yes
            - allergic-swelling: yes
            - fainted: yes
  - say: use-injector
    text: '*Use the pen now.* Safety cap off, press it into the *outer thigh*, and hold it as the label says.'
    when: &inject { auto-injector: ready, all: [*severe] }
  - { ask: injector-given, when: *inject }
  - say: try-again
    text: Check that the *safety cap* is off, follow the pictures on the pen, and *try again*.
    when: { injector-given: no }
  - say: second-injector
    when: { auto-injector: [ready, used, unknown], all: [*severe] }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - say: lie-flat
    when: { awake: yes, breathing: [normal, unknown], all: [*severe] }
  - say: sit-to-breathe
    when: { awake: yes, breathing: [abnormal, none] }
  - alert
  - breathing
  - { ask: hard-to-swallow, when: { awake: yes } }
  - allergic-swelling
  - { ask: fainted, when: { awake: yes } }
  - hives
  - earlier-reaction
  - reaction-began
  - reaction-worsening
  - allergen
  - medic-alert
  - medic-alert-text

determinants:
  - { code: M2-R1, level: Red, use: unconscious }
  - { code: M2-R2, level: Red, use: abnormal-breathing }
  - { code: M2-R3, level: Red, use: not-alert }
  - code: M2-R4
    level: Red
    label: Reaction with trouble breathing
    when: { breathing: abnormal }
  - { code: M2-R5, level: Red, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - { code: M2-R6, level: Red, label: Swollen face or throat, when: { allergic-swelling: yes } }
  - { code: M2-R7, level: Red, label: Reaction with fainting, when: { fainted: yes } }
  - code: M2-R8
    level: Red
    label: A severe reaction in the past
    when: { earlier-reaction: severe }
  - { code: M2-R9, level: Red, label: Hives or itching in several places, when: { hives: several } }
  - code: M2-RX1
    level: Red
    label: Known allergy, with a reaction in the last hour
    when: { earlier-reaction: mild, reaction-began: recent, hives: none }
  - code: M2-RX2
    level: Red
    label: Adrenaline pen already used
    when: { auto-injector: used }
    inDoubt: skip
  - code: M2-Y1
    level: Yellow
    label: Possible reaction, with none in the past
    when: { earlier-reaction: none }
    otherwise: true
  - code: M2-Y2
    level: Yellow
    label: Reaction for over an hour, breathing normally
    when: { reaction-began: earlier, breathing: normal }
    otherwise: true
  - code: M2-Y3
    level: Yellow
    label: Hives or itching in one place, breathing normally
    when: { hives: one, breathing: normal }
    otherwise: true

instructions:
  - id: injector-ready
    when: { auto-injector: ready, not: { injector-given: [yes, no, unknown] } }
  - { id: rest-comfortably, when: { awake: yes, not: *severe } }
  - { id: neck-straight, when: { awake: yes } }
  - watch-chest-closely
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
