id: C6
title: Unconscious or fainting
group: critical
nemsis: 2301077
complaints: [unconscious]

facts:
  complaint-before:
    type: text
    label: Complained of
    ask: Did {he} *complain* of anything else beforehand?
    when: { age: { atLeast: 1 } }

questions:
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: [no, unknown] } }
  - { ask: bleeding, when: { injured: yes } }
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - say: lie-down
    when: { awake: yes, breathing: normal, injured: no }
  - faints-today
  - pain-with-faint
  - gut-bleeding
  - { ask: vaginal-bleeding, when: { age: { atLeast: 1 } } }
  - diabetic
  - { ask: faint-with-posture, when: { faints-today: [once, repeated, nearly] } }
  - drugs
  - drug-excess
  - alcohol
  - injury-is-minor
  - doing-at-onset
  - complaint-before
  - medic-alert
  - medic-alert-text
  - caller-name

mentions: [slumped-at-wheel]

determinants:
  - { code: C6-R1, level: Red, use: unconscious }
  - { code: C6-R2, level: Red, use: abnormal-breathing }
  - { code: C6-R3, level: Red, use: not-alert }
  - { code: C6-R4, level: Red, use: drugs-with-alcohol }
  - { code: C6-R5a, level: Red, label: Fainting with headache, when: { pain-with-faint: head } }
  - { code: C6-R5b, level: Red, label: Fainting with chest pain, when: { pain-with-faint: chest } }
  - { code: C6-R5c, level: Red, label: Fainting with diabetes, when: { diabetic: yes } }
  - code: C6-R5d
    level: Red
    label: Fainting with gut or vaginal bleeding
    when: { any: [{ gut-bleeding: yes }, { vaginal-bleeding: yes }] }
  - {
      code: C6-R5e,
      level: Red,
      label: Fainting with abdominal pain,
      when: { pain-with-faint: belly }
    }
  - code: C6-R5f
    level: Red
    label: Fainting while seated or on rising
    when: { faint-with-posture: yes }
  - code: C6-R5g
    level: Red
    label: Not fully alert since fainting
    when: { alert: no, faints-today: [once, repeated, nearly] }
  - code: C6-R6
    level: Red
    label: Fainting or faintness at 50 or older
    when: { age: { atLeast: 50 }, faints-today: [once, repeated, nearly] }
  - { code: C6-R7, level: Red, use: drunk-and-unrousable }
  - code: C6-RX1
    level: Red
    label: Fainted more than once today
    when: { faints-today: repeated }
  - { code: C6-RX2, level: Red, use: uncontrolled-bleeding }
  - code: C6-RX3
    level: Red
    label: Collapse with more than minor injury
    when: { injury-is-minor: no }
  - { code: C6-RX4, level: Red, label: Collapse in a baby, when: { age: { under: 1 } } }
  - code: C6-Y2
    level: Yellow
    label: Unconfirmed report of a slumped driver
    when: { slumped-at-wheel: yes }
    otherwise: true
  - code: C6-Y3
    level: Yellow
    label: Awake with minor injuries
    when: { awake: yes, injury-is-minor: yes }
    otherwise: true
  - code: C6-Y1
    level: Yellow
    label: Has come round with no critical signs
    when: { awake: yes, faints-today: once }
    otherwise: true
  - { code: C6-Y4, level: Yellow, use: drunk-but-awake, otherwise: true }
  - code: C6-Y5
    level: Yellow
    label: Nearly fainted with no critical signs
    when: { faints-today: nearly }
    otherwise: true

consider:
  - { card: H2, when: { patients: several } }
  - { card: M11, when: { drug-excess: yes } }
  - { card: M6, when: { diabetic: yes } }
  - { card: M5, when: { pain-with-faint: chest } }
  - { card: T9, when: { injury-is-minor: no } }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

instructions:
  - { id: keep-still, when: { awake: yes, injured: [yes, unknown] } }
  - { id: sit-comfortably, when: { awake: yes, breathing: [abnormal, none], injured: no } }
  - id: side-if-sick
    when: { awake: [yes, unknown], injured: no }
  - id: roll-together-if-sick
    when: { awake: [yes, unknown], injured: [yes, unknown] }
  - stay-ready-for-cpr
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: several-ill, when: { patients: several } }
  - police-if-needed
