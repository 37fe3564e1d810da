id: M17
title: Unknown problem or person down
group: medical
nemsis: 2301079
complaints: [unknown-problem]

facts:
  cause-known:
    label: Cause known
    ask: Can you tell *what caused* this?
    report: none
  exact-spot:
    type: text
    label: Exact spot
    ask: Describe the *exact spot*, so that the crew can find {him}.
    report: scene

questions:
  - say: unseen-danger
    when: { patients: several }
  - with-patient
  - ask: can-go-near
    when: { any: [{ with-patient: no }, { awake: no }, { patients: several }] }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - say: go-and-check
    when: { with-patient: [no, unknown], can-go-near: yes }
  - alert
  - breathing
  - { ask: injured, when: { awake: no } }
  - script: airway-injury
    when: { awake: no, breathing: normal, injured: yes, not: *unsafe }
  - script: airway-medical
    when: { awake: no, breathing: normal, injured: [no, unknown], not: *unsafe }
  - { ask: seen-talking, when: { awake: yes, age: { atLeast: 1 } } }
  - { ask: seen-moving, when: { awake: yes } }
  - exact-spot
  - cause-known
  - choose: Pick the card for the cause.
    when: { cause-known: yes }

determinants:
  - { code: M17-R1, level: Red, use: unconscious }
  - { code: M17-R2, level: Red, use: abnormal-breathing }
  # A caller who is not there may not know, and that case is Yellow 2.
  - { code: M17-R3, level: Red, use: not-alert, inDoubt: skip }
  - { code: M17-R4, level: Red, use: several-patients }
  - code: M17-RX1
    level: Red
    label: Neither talking nor moving
    when: { seen-moving: no, any: [{ seen-talking: no }, { age: { under: 1 } }] }
    inDoubt: skip
  - code: M17-RX2
    level: Red
    label: Caller is there but cannot say the patient is alert
    when: { awake: yes, alert: unknown, with-patient: [yes, unknown] }
    inDoubt: skip
  - code: M17-Y1
    level: Yellow
    label: Talking, moving, sitting or standing
    when: { any: [{ seen-talking: yes }, { seen-moving: yes }] }
    otherwise: true
  - code: M17-Y2
    level: Yellow
    label: Second-hand report, with no sign of unconsciousness
    when: { with-patient: no }
    otherwise: true

consider:
  - { card: H2, when: { patients: several } }
  - { card: H3, when: { patients: several } }
  - { card: C6, when: { awake: no } }

instructions:
  - flag-down
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - police-if-needed
  - id: several-down
    text: Several people down may mean *hazardous materials* or a *major incident*.
    when: { patients: several }
  - id: update-answers
    when: { with-patient: [no, unknown] }
