id: M15
title: Sick person
group: medical
nemsis: 2301061
complaints: [sick-person, fever, child-fever, diarrhoea-vomiting, infectious-disease]

facts:
  general-complaint:
    type: several
    label: Complaint
    ask: Is {he} *weak all over*, *feverish*, or ill as if with *flu*?
    prompt: Flu takes in aches, cough, sickness and diarrhoea. Tick the last three only if they are already known.
    options:
      weak: Weak all over
      fever: High temperature
      flu: Flu-like illness
      alarm: Alarm company's call
      assist: Only needs a helping hand
      police: Police ask for a stand-by

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - acting-normally
  - { ask: violent, when: { acting-normally: no } }
  - { ask: weapon, when: { acting-normally: no } }
  - { say: leave-if-in-danger, when: &threat { any: [{ violent: yes }, { weapon: yes }] } }
  - bleeding
  - bleeding-controlled
  - { ask: can-go-near, when: { bleeding: yes, all: [*threat] } }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], not: *unsafe }
  - vomited
  - vomit-blood
  - diabetic
  - { ask: chest-pain, when: { awake: yes, age: { atLeast: 1 } } }
  - { jump: M5, when: { chest-pain: yes } }
  - other-pain
  - general-complaint
  - other-pain-place
  - bleeding-details
  - behaviour-change
  - medic-alert
  - medic-alert-text

determinants:
  - { code: M15-R1, level: Red, use: unconscious }
  - { code: M15-R2, level: Red, use: abnormal-breathing }
  - { code: M15-R3, level: Red, use: not-alert }
  - { code: M15-RX1, level: Red, use: uncontrolled-bleeding }
  - { code: M15-RX2, level: Red, use: vomiting-blood }
  - { code: M15-RX3, level: Red, use: diabetic-acting-strangely }
  - code: M15-RX4
    level: Red
    label: Illness that is none of the minor kinds
    when: { general-complaint: none }
    otherwise: true
  - { code: M15-RX5, level: Red, use: chest-pain-from-35 }
  - code: M15-Y1
    level: Yellow
    label: Weak all over
    when: { general-complaint: weak }
    otherwise: true
  - code: M15-Y2
    level: Yellow
    label: Call from an alarm company
    when: { general-complaint: alarm }
    otherwise: true
  - code: M15-Y3
    level: Yellow
    label: Flu-like illness
    when: { general-complaint: flu }
    otherwise: true
  - code: M15-Y4
    level: Yellow
    label: Fever with no critical signs
    when: { general-complaint: fever }
    otherwise: true
  - code: M15-Y5
    level: Yellow
    label: Only needs a helping hand
    when: { general-complaint: assist }
    otherwise: true
  - code: M15-Y6
    level: Yellow
    label: Police ask for a stand-by
    when: { general-complaint: police }
    otherwise: true

consider:
  - { card: H2, when: { patients: several } }
  - { card: M6, when: { diabetic: yes } }
  - { card: M13, when: *threat }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: police, when: *threat }

instructions:
  - { id: gather-medicines, when: { not: *threat } }
  - { id: shut-pets-away, when: { not: *threat } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: several-ill, when: { patients: several } }
  - specific-card
