id: allergies
title: Allergies or stings
group: medical
nemsis: 2301003
complaints: [allergy, sting]

facts:
  reaction-age:
    type: choice
    label: Reaction began
    ask: '*How long ago* did this start?'
    options:
      { recent: 30 minutes ago or less, earlier: Over 30 minutes ago, hours: Two hours ago or more }
    usual: recent
  stung:
    label: Stung
    ask: Was {he} *stung*?

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - auto-injector
  - { script: auto-injector, when: { auto-injector: ready } }
  # These stand early so that they come up the moment an answer below shows a severe reaction.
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
            - full-sentences: no
            - allergic-swelling: yes
            - fainted: yes
            - faint-sitting-up: yes
  - { say: second-injector, when: { auto-injector: [used, unknown], all: [*severe] } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { say: lie-flat, when: { awake: yes, breathing: [normal, unknown], all: [*severe] } }
  - { say: sit-to-breathe, when: { awake: yes, breathing: [abnormal, none] } }
  - alert
  - breathing
  - { ask: hard-to-swallow, when: { awake: yes } }
  - full-sentences
  - allergic-swelling
  - { ask: fainted, when: { awake: yes } }
  - { ask: faint-sitting-up, when: { fainted: no } }
  - hives
  - earlier-reaction
  - reaction-age
  - reaction-worsening
  - stung
  - allergen
  - medic-alert
  - medic-alert-text

determinants:
  - code: AL-A3
    level: ALS
    label: Reaction with trouble breathing
    when: { breathing: abnormal }
  - { code: AL-A1a, level: ALS, use: unconscious }
  - { code: AL-A1b, level: ALS, use: abnormal-breathing }
  - { code: AL-A2, level: ALS, use: not-alert }
  - { code: AL-A4, level: ALS, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - { code: AL-A5, level: ALS, use: broken-sentences }
  - { code: AL-A6, level: ALS, label: Swollen face or throat, when: { allergic-swelling: yes } }
  - code: AL-A7
    level: ALS
    label: Reaction with fainting
    when: { any: [{ fainted: yes }, { faint-sitting-up: yes }] }
  - code: AL-A8
    level: ALS
    label: A severe reaction in the past
    when: { earlier-reaction: severe }
  - { code: AL-A9, level: ALS, label: Hives or itching in several places, when: { hives: several } }
  - code: AL-AX1
    level: ALS
    label: 'Known allergy, with a reaction in the last 30 minutes'
    when: { earlier-reaction: mild, reaction-age: recent, hives: none }
  - code: AL-AX2
    level: ALS
    label: Adrenaline pen used
    when: { auto-injector: used }
    inDoubt: skip
  - code: AL-B3
    level: BLS
    label: 'Reaction for hours, breathing normally'
    when: { reaction-age: hours, breathing: normal }
    otherwise: true
  - code: AL-B1
    level: BLS
    label: 'Mild reactions before, and over 30 minutes since this one began'
    when: { earlier-reaction: mild, reaction-age: [earlier, hours] }
    otherwise: true
  - code: AL-B4
    level: BLS
    label: Hives or itching in one place
    when: { hives: one }
    otherwise: true
  - code: AL-B2
    level: BLS
    label: 'Possible reaction, with none in the past'
    when: { earlier-reaction: none }
    otherwise: true

instructions:
  - id: stinger
    text: If the sting is still in, *brush it off*. Do not pinch it. Then put *ice* on the spot.
    when: { stung: yes }
  - { id: rest-comfortably, when: { awake: yes, auto-injector: [none, unknown], not: *severe } }
  - { id: neck-straight, when: { awake: yes } }
  - watch-chest-closely
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

scripts: [auto-injector]
