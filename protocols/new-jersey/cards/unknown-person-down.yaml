id: unknown-person-down
title: Unknown problem or person down
group: medical
nemsis: 2301079
complaints: [unknown-problem]

facts:
  blood-or-fluid:
    label: Blood or fluid near the patient
    ask: Is there *blood*, or some other liquid, near {him}?
    report: scene
  knows-patient:
    label: Caller knows the patient
    ask: Do you *know* {him}?
    report: scene

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - patients
  - { say: unseen-danger, when: { patients: several } }
  - with-patient
  - ask: can-go-near
    when: { any: [{ with-patient: no }, { awake: no }, { patients: several }] }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - { say: go-and-check, when: { with-patient: [no, unknown], can-go-near: yes } }
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes, not: *unsafe } }
  - script: airway-medical
    when: { awake: no, breathing: normal, injured: [no, unknown], not: *unsafe }
  - { ask: seen-talking, when: { awake: yes, age: { atLeast: 1 } } }
  - { ask: seen-moving, when: { awake: yes } }
  - blood-or-fluid
  - { ask: bleeding, when: { blood-or-fluid: yes, not: { blood-or-fluid: unknown } } }
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], not: *unsafe }
  - { ask: medic-alert, when: { not: *unsafe } }
  - medic-alert-text
  - knows-patient
  - { ask: addisons, when: &known { knows-patient: yes } }
  - { ask: medical-history, when: *known }
  - { ask: travelled, when: *known }
  - travel-place

determinants:
  - { code: UN-A1a, level: ALS, use: unconscious }
  - { code: UN-A1b, level: ALS, use: abnormal-breathing }
  # A caller who is not there may not know, and that case is BLS 1.
  - { code: UN-A2, level: ALS, use: not-alert, inDoubt: skip }
  - { code: UN-A3, level: ALS, use: several-patients }
  - code: UN-AX1
    level: ALS
    label: Neither talking nor moving
    when: { seen-moving: no, any: [{ seen-talking: no }, { age: { under: 1 } }] }
    inDoubt: skip
  - code: UN-AX2
    level: ALS
    label: Caller is there but cannot confirm a response
    when:
      with-patient: [yes, unknown]
      any:
        - { awake: yes, alert: unknown }
        - seen-moving: [no, unknown]
          any: [{ seen-talking: [no, unknown] }, { age: { under: 1 } }]
  - { code: UN-AX3, level: ALS, use: uncontrolled-bleeding }
  - code: UN-B2
    level: BLS
    label: 'Talking, moving, sitting or standing'
    when: { any: [{ seen-talking: yes }, { seen-moving: yes }] }
    otherwise: true
  - code: UN-B1
    level: BLS
    label: 'Second-hand report, with no sign of unconsciousness'
    when: { with-patient: no }
    otherwise: true

instructions: [flag-down, call-back-if-changed]

prompts:
  - watch-for-arrest
  - specific-card
  - { id: update-answers, when: { with-patient: [no, unknown] } }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: bleeding-laceration, when: { blood-or-fluid: yes } }
  - { card: traumatic-injury, when: { injured: yes } }
  - { card: unconscious-fainting, when: { awake: no } }
  - { card: co-inhalation, when: { patients: several } }
  - { card: alerts, when: { travelled: yes } }
