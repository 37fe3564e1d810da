id: unconscious-fainting
title: Unconscious or fainting
group: critical
nemsis: 2301077
complaints: [unconscious]

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { ask: bleeding, when: { injured: yes } }
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - injury-is-minor
  - { say: lie-down, when: { awake: yes, breathing: normal, injured: no } }
  - drugs
  - drug-excess
  - alcohol
  # Naloxone cannot wait for the questions about fainting.
  - visit: overdose
    when: { any: [{ drugs: yes, drug-excess: [yes, unknown] }, { alcohol: yes }] }
  - faints-today
  - { ask: faint-with-posture, when: { faints-today: [once, repeated, nearly] } }
  - { ask: faint-sitting-up, when: { faint-with-posture: no } }
  - pain-with-faint
  - { ask: racing-heart, when: { awake: yes, age: { atLeast: 1 } } }
  - gut-bleeding
  - { ask: vaginal-bleeding, when: { age: { atLeast: 1 } } }
  - diabetic
  - doing-at-onset
  - medical-history
  - medic-alert
  - medic-alert-text
  - caller-name

mentions: [slumped-at-wheel]

determinants:
  - { code: UF-A7, level: ALS, use: drunk-and-unrousable }
  - { code: UF-A3, level: ALS, use: unconscious }
  - code: UF-A1
    level: ALS
    label: 'Unconscious, or not breathing normally'
    when: { any: [{ awake: no }, { breathing: [abnormal, none] }] }
  - { code: UF-A2, level: ALS, use: repeated-faints }
  - { code: UF-A4, level: ALS, use: drugs-with-alcohol }
  - { code: UF-A5a, level: ALS, label: Fainting with headache, when: { pain-with-faint: head } }
  - code: UF-A5b
    level: ALS
    label: Fainting with chest pain or palpitations
    when: { any: [{ pain-with-faint: chest }, { racing-heart: yes }] }
  - { code: UF-A5c, level: ALS, label: Fainting with diabetes, when: { diabetic: yes } }
  - code: UF-A5d
    level: ALS
    label: Fainting with gut or vaginal bleeding
    when: { any: [{ gut-bleeding: yes }, { vaginal-bleeding: yes }] }
  - code: UF-A5e
    level: ALS
    label: Fainting with abdominal pain
    when: { pain-with-faint: belly }
  - code: UF-A5f
    level: ALS
    label: Fainting while seated or on rising
    when: { any: [{ faint-with-posture: yes }, { faint-sitting-up: yes }] }
  - { code: UF-A5g, level: ALS, use: not-alert }
  - code: UF-A6
    level: ALS
    label: Fainting or faintness at 50 or older
    when: { age: { atLeast: 50 }, faints-today: [once, repeated, nearly] }
  - { code: UF-AX1, level: ALS, use: uncontrolled-bleeding }
  - code: UF-AX2
    level: ALS
    label: Collapse with more than minor injury
    when: { injury-is-minor: no }
  - code: UF-AX3
    level: ALS
    label: 'Collapse with no faint, drink or injury to explain it'
    when: { faints-today: none, alcohol: no, injured: no }
  - code: UF-B2
    level: BLS
    label: 'Driver seen slumped, and now responding'
    when: { slumped-at-wheel: yes, awake: yes }
    otherwise: true
  - code: UF-B3
    level: BLS
    label: Awake with minor injuries
    when: { awake: yes, injury-is-minor: yes }
    otherwise: true
  - { code: UF-B4, level: BLS, use: drunk-but-awake, otherwise: true }
  - code: UF-B1
    level: BLS
    label: Has come round with no critical signs
    when: { awake: yes, faints-today: once }
    otherwise: true
  - code: UF-B5
    level: BLS
    label: Nearly fainted with no critical signs
    when: { faints-today: nearly }
    otherwise: true

instructions:
  - { id: keep-still, when: { awake: yes, injured: [yes, unknown] } }
  - { id: side-if-sick, when: { awake: [yes, unknown], injured: no } }
  - { id: roll-together-if-sick, when: { awake: [yes, unknown], injured: [yes, unknown] } }
  - stay-ready-for-cpr
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest, agonal, fit-may-be-arrest]

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: overdose, when: { drugs: [yes, unknown] } }
  - { card: diabetic-problems, when: { diabetic: yes } }
  - { card: chest-pain, when: { pain-with-faint: chest } }
  - { card: traumatic-injury, when: { injury-is-minor: no } }
