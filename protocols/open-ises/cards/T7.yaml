id: T7
title: Heat or cold exposure
group: trauma
nemsis: 2301043
complaints: [heat-cold]

questions:
  - heat-or-cold
  - say: cold-can-look-dead
    when:
      heat-or-cold: [cold, water, unknown]
      any: &lifeless
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  # C3 asks whether the patient is out of the water, and its CPR has breaths.
  - { jump: C3, when: { heat-or-cold: water, any: *lifeless } }
  - { arrest: true, when: { any: *lifeless } }
  - { say: no-water-rescue, when: { heat-or-cold: water } }
  - alert
  - breathing
  - muddled
  - say: out-of-heat
    when: { heat-or-cold: heat }
  - say: cool-now
    when:
      heat-or-cold: heat
      breathing: [normal, abnormal, unknown]
      any: [{ awake: [no, unknown] }, { alert: [no, unknown] }, { muddled: yes }]
  - say: immerse
    when:
      heat-or-cold: heat
      awake: yes
      age: { atLeast: 1 }
      any: [{ alert: no }, { muddled: yes }]
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: [yes, unknown] } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: no } }
  - { ask: fainted, when: { awake: yes } }
  - { ask: dizzy, when: { awake: yes, fainted: no, age: { atLeast: 3 } } }
  - shivering
  - skin-feel
  - { ask: injured-parts, when: { injured: yes } }
  - { ask: exposure-details, when: { awake: yes } }

determinants:
  - { code: T7-R1, level: Red, use: unconscious }
  - { code: T7-R2, level: Red, use: abnormal-breathing }
  - { code: T7-R3, level: Red, use: not-alert }
  - code: T7-R4
    level: Red
    label: Confused or disoriented
    when: { muddled: yes }
    inDoubt: skip
  - code: T7-R5
    level: Red
    label: Fainted or nearly fainted
    when: { fainted: yes }
    inDoubt: skip
  - { code: T7-R6, level: Red, label: Has been in cold water, when: { heat-or-cold: water } }
  - code: T7-RX1
    level: Red
    label: Exposed to cold and not shivering
    when: { heat-or-cold: cold, shivering: no }
    inDoubt: skip
  - code: T7-Y1
    level: Yellow
    label: Shivering that will not stop
    when: { shivering: yes }
    inDoubt: skip
  - code: T7-Y3
    level: Yellow
    label: Symptoms not known
    when: { any: [{ muddled: unknown }, { fainted: unknown }, { shivering: unknown }] }
    otherwise: true
  - code: T7-Y2
    level: Yellow
    label: Overheated, with no critical signs
    when: { heat-or-cold: heat }
    otherwise: true

instructions:
  - id: out-of-cold
    when: &cold { heat-or-cold: [cold, water] }
  - id: wet-clothes-off
    when: *cold
  - id: no-rubbing
    when: *cold
  - id: nothing-by-mouth
    when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }, { muddled: [yes, unknown] }] }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - id: back-to-cpr
    text: Cold and stiff is not proof of death. Tap *Not breathing* now to open CPR.
    when: { awake: [no, unknown], breathing: [abnormal, none, unknown] }
  - watch-for-arrest

consider:
  - { card: C3, when: { heat-or-cold: water } }
  - { card: T9, when: { injured: yes } }
