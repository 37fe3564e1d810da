id: M13
title: Psychiatric or behavioural problems
group: medical
nemsis: 2301059
complaints: [psychiatric]

facts:
  whereabouts:
    type: text
    label: Patient is now
    ask: '*Where* is {he} at this moment?'
    report: scene

questions:
  - { ask: violent, when: { awake: yes } }
  - { ask: physical-violence, when: { awake: yes } }
  - weapon
  - say: leave-if-in-danger
    when: { any: [{ awake: [yes, unknown] }, { weapon: [yes, unknown] }] }
  - { ask: can-go-near, when: { any: [{ violent: yes }, { weapon: yes }] } }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - alert
  - breathing
  - injured
  - script: airway-injury
    when: { awake: no, breathing: normal, injured: yes, not: *unsafe }
  - script: airway-medical
    when: { awake: no, breathing: normal, injured: [no, unknown], not: *unsafe }
  - bleeding
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], not: *unsafe }
  - self-harm
  - { ask: may-self-harm, when: { awake: yes } }
  - acting-normally
  - drugs
  - drug-excess
  - alcohol
  - diabetic
  - psychiatric-history
  - whereabouts
  - behaviour-change

mentions: [out-of-medicine, police-request]

determinants:
  - { code: M13-R1, level: Red, use: unconscious }
  - { code: M13-R2, level: Red, use: abnormal-breathing }
  - { code: M13-R3, level: Red, use: not-alert }
  - { code: M13-RX1, level: Red, use: uncontrolled-bleeding }
  - { code: M13-RX2, level: Red, label: Violence, when: { physical-violence: yes } }
  - { code: M13-RX3, level: Red, label: A weapon within reach, when: { weapon: yes } }
  - { code: M13-RX4, level: Red, use: diabetic-acting-strangely }
  - { code: M13-RX5, level: Red, use: drugs-with-alcohol }
  - code: M13-RX6
    level: Red
    label: Self-harm other than a cut wrist
    when: { self-harm: [overdose, other] }
  - code: M13-RX7
    level: Red
    label: Unusual behaviour with no known cause
    when:
      { acting-normally: no, psychiatric-history: no, alcohol: no, violent: no, may-self-harm: no }
  - code: M13-Y1
    level: Yellow
    label: Cut wrist with the bleeding controlled
    when: { self-harm: wrist, any: [{ bleeding: no }, { bleeding-controlled: yes }] }
    otherwise: true
  - code: M13-Y2
    level: Yellow
    label: Unusual but not violent, with known mental illness
    when: { acting-normally: no, violent: no, psychiatric-history: yes }
    otherwise: true
  - { code: M13-Y3, level: Yellow, use: drunk-but-awake, otherwise: true }
  - code: M13-Y4
    level: Yellow
    label: Threatens self-harm, or threatens others
    when: { any: [{ may-self-harm: yes }, { violent: yes }] }
    otherwise: true
  - code: M13-Y5
    level: Yellow
    label: Out of psychiatric medicine
    when: { out-of-medicine: yes }
    otherwise: true
  - code: M13-Y6
    level: Yellow
    label: Police ask for a stand-by
    when: { police-request: yes }
    otherwise: true

consider:
  - { card: T9, when: { any: [{ self-harm: [wrist, other] }, { injured: yes }] } }
  - { card: M11, when: { any: [{ self-harm: overdose }, { drugs: yes }, { alcohol: yes }] } }
  - { card: M6, when: { diabetic: yes } }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: police, when: { any: [{ violent: [yes, unknown] }, { weapon: [yes, unknown] }] } }

instructions:
  - { id: keep-nearby, when: { awake: yes, violent: no, weapon: no } }
  - { id: keep-calm, when: { awake: yes, not: *unsafe } }
  - { id: gather-medicines, when: { not: *unsafe } }
  - { id: shut-pets-away, when: { not: *unsafe } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - police-if-needed
  - crisis-centre
