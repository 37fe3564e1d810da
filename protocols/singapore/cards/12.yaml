id: 12
title: Choking
group: critical
nemsis: 2301023
complaints: [choking]
assumes: { choking: yes }

facts:
  choked-on:
    type: choice
    label: Choked on
    ask: '*What* went down the wrong way?'
    options:
      solid: Something solid
      liquid: A liquid
    usual: solid

questions:
  - awake
  - breathing
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: choking, when: { awake: yes, breathing: none } }
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: choking-voice, when: { awake: yes } }
  - { script: choking, when: { choking-voice: [silent, unknown] } }
  - choking-blue
  - script: choking
    when:
      any:
        - choking-voice: coughs
        - choking-blue: yes
        - { awake: yes, breathing: abnormal }
  - alert
  - choked-on

determinants:
  - code: 12-1
    level: P1+
    label: Airway blocked, or breathing ineffective
    when:
      any:
        - choking-voice: silent
        - choking-blue: yes
        - breathing: none
        - { awake: no, breathing: [abnormal, unknown] }
  - { code: 12-X1, level: P1+, use: not-alert }
  - code: 12-2
    level: P1
    label: Partly blocked airway
    when: { any: [{ choking-voice: coughs }, { breathing: abnormal }] }
  - code: 12-3
    level: P3
    label: No longer choking, alert and breathing normally
    when: { choking-voice: speaks, alert: yes, breathing: normal }
    inDoubt: skip
    otherwise: true

instructions:
  - ambulance-coming
  - id: upright
    text: Let {him} rest *sitting up*, or held upright.
    when: { awake: yes, not: { blockage-out: yes, age: { under: 1 } } }
  - id: watch-for-blockage
    text: Watch for *odd noises*, *blue lips* or *passing out*. Tell me, or ring back, at once.
  - { id: staying-with-you, when: { choking-voice: speaks, breathing: normal } }

prompts:
  - must-hang-up
  - watch-for-arrest

scripts:
  - choking

notes:
  - id: partial
    text: >-
      Hard coughing, wheezing between coughs, odd breathing or trouble speaking mean a partial
      blockage. Let the patient clear it, as interfering can make it worse. Act if the cough
      weakens, or the patient goes blue or faint.
  - id: cleared
    text: >-
      Choking is over only when the caller confirms that the patient talks or cries, is alert, and
      breathes normally.
  - id: objects
    text: >-
      Food is the usual cause. Small children choke on toys, and many people on gum. Milk and
      other liquids cause gagging, which is seldom an emergency.
  - id: young
    text: >-
      A healthy child or young adult in arrest may have choked, or the heart may have stopped. CPR
      and an AED come first.
  - id: persistence
    text: >-
      Give a frantic caller an order with a reason, and repeat the very same words: "Listen to me,
      so that we can help your baby." Praise them, and say that you are with them.
