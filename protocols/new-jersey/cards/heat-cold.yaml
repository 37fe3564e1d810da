id: heat-cold
title: Heat or cold exposure
group: trauma
nemsis: 2301043
complaints: [heat-cold]

facts:
  hallucinating:
    label: Hallucinating
    ask: Is {he} *seeing or hearing things* that are not there?
    when: { age: { atLeast: 3 } }
    follows: { awake: yes }
  can-reach-warmth:
    label: Can be moved somewhere warm
    ask: Can you get {him} *somewhere warm*?
    follows: { heat-or-cold: [cold, water] }
    usual: yes
    report: scene
  exposure-began:
    type: time
    label: Exposure began
    ask: '*Since when* has {he} been out in it?'

questions:
  - heat-or-cold
  - say: cold-can-look-dead
    when:
      heat-or-cold: [cold, water, unknown]
      any: &lifeless
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  # The drowning card asks whether the patient is out of the water, and its CPR has breaths.
  - { jump: drowning, when: { heat-or-cold: water, any: *lifeless } }
  - { arrest: true, when: { any: *lifeless } }
  - { say: no-water-rescue, when: { heat-or-cold: water } }
  - alert
  - breathing
  - { say: out-of-heat, when: { heat-or-cold: heat } }
  # These stand early so that they come up the moment an answer below shows heat stroke.
  - say: cool-now
    when:
      heat-or-cold: heat
      any: &heat-stroke
        - awake: [no, unknown]
        - alert: [no, unknown]
        - muddled: yes
        - hallucinating: yes
        - skin-feel: hot-dry
  - say: immerse
    when:
      heat-or-cold: heat
      awake: yes
      age: { atLeast: 1 }
      any: [{ alert: no }, { muddled: yes }, { hallucinating: yes }]
  - { ask: injured, when: { awake: no } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - muddled
  - skin-feel
  - hallucinating
  - { ask: fainted, when: { awake: yes } }
  - { ask: dizzy, when: { awake: yes, fainted: no, age: { atLeast: 3 } } }
  - shivering
  - can-reach-warmth
  - injured
  - drugs
  - exposure-began
  - { ask: exposure-details, when: { awake: yes } }

determinants:
  - { code: HC-A1, level: ALS, use: not-alert }
  - { code: HC-A2, level: ALS, label: 'Hot, and not sweating', when: { skin-feel: hot-dry } }
  - code: HC-A3
    level: ALS
    label: Confused or hallucinating
    when: { any: [{ muddled: yes }, { hallucinating: yes }] }
  - { code: HC-A4, level: ALS, label: Fainted or nearly fainted, when: { fainted: yes } }
  - { code: HC-A5, level: ALS, label: Has been in cold water, when: { heat-or-cold: water } }
  - { code: HC-AX1, level: ALS, use: unconscious }
  - { code: HC-AX2, level: ALS, use: abnormal-breathing }
  - code: HC-AX3
    level: ALS
    label: Exposed to cold and not shivering
    when: { heat-or-cold: cold, shivering: no }
  - code: HC-B1
    level: BLS
    label: Shivering that will not stop
    when: { shivering: yes }
    inDoubt: skip
  - code: HC-B2
    level: BLS
    label: 'Heat exhaustion, with no critical signs'
    when: { heat-or-cold: heat }
    otherwise: true

instructions:
  - id: lie-somewhere-cool
    text: Have {him} *lie down* somewhere cool.
    when: { heat-or-cold: heat, awake: yes, breathing: normal, injured: no }
  - { id: out-of-cold, when: { heat-or-cold: [cold, water], can-reach-warmth: [yes, unknown] } }
  - { id: wet-clothes-off, when: &cold { heat-or-cold: [cold, water] } }
  - { id: no-rubbing, when: *cold }
  - { id: nothing-by-mouth, when: { any: *heat-stroke } }
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: medicines-mask
    text: Opioids and psychiatric medicines can *worsen or hide* the signs.
    when: { drugs: [yes, unknown] }

notes:
  - id: exhaustion
    text: '*Heat exhaustion* brings tiredness, cramps, dizziness, headache or sickness.'
  - id: stroke
    text: '*Heat stroke* brings a very hot body and a fast pulse, with odd or agitated behaviour, hallucinations, fits or coma. The skin can be dry or wet.'

consider:
  - { card: drowning, when: { heat-or-cold: water } }
  - { card: traumatic-injury, when: { injured: yes } }
  - air-medical
