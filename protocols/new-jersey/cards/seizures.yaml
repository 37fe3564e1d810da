id: seizures
title: Seizures
group: medical
nemsis: 2301025
complaints: [seizure]

assumes: { seizure: yes }

questions:
  - still-seizing
  - { say: clear-space, when: &fitting { still-seizing: [yes, unknown] } }
  - { say: hands-off, when: *fitting }
  - { say: report-end-of-fit, when: *fitting }
  # These stand early so that they come up the moment the fit is known to be over.
  - responds-after-seizure
  - breathing-after-seizure
  - arrest: true
    when:
      any:
        - { still-seizing: no, awake: no, breathing: [abnormal, none, unknown] }
        - breathing-after-seizure: no
        - breathing-after-seizure: unknown
          any:
            - responds-after-seizure: no
            - seizure-stopped: yes
            - { still-seizing: no, awake: unknown }
  - alert
  - breathing
  - ask: injured
    when: &needs-airway
      any: [{ awake: no, breathing: normal, still-seizing: no }, { breathing-after-seizure: yes }]
  - { script: airway-injury, when: { injured: yes, all: [*needs-airway] } }
  - { script: airway-medical, when: { injured: [no, unknown], all: [*needs-airway] } }
  - seizure-length
  - several-seizures
  - earlier-seizures
  - seizure-different
  - child-illness
  - diabetic
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - recent-head-injury
  - drugs
  - drug-excess
  - seizure-stopped
  - medic-alert
  - medic-alert-text

mentions: [seizure-stopped]

determinants:
  - { code: SZ-A1, level: ALS, use: not-alert }
  - code: SZ-A2
    level: ALS
    label: Not breathing normally after a seizure
    when:
      { any: [{ breathing-after-seizure: no }, { still-seizing: no, breathing: [abnormal, none] }] }
  - code: SZ-A3
    level: ALS
    label: Seizure of five minutes or more
    when: { seizure-length: long }
  - { code: SZ-A4, level: ALS, label: More than one seizure, when: { several-seizures: yes } }
  - { code: SZ-A5, level: ALS, label: Seizure with fever, when: { child-illness: fever } }
  - code: SZ-A6
    level: ALS
    label: 'First seizure, or no known history'
    when: { earlier-seizures: [no, unknown] }
  - { code: SZ-A7a, level: ALS, label: Seizure after an overdose, when: { drug-excess: yes } }
  - { code: SZ-A7b, level: ALS, label: Seizure with diabetes, when: { diabetic: yes } }
  - { code: SZ-A7c, level: ALS, label: Seizure in pregnancy, when: { pregnant: yes } }
  - code: SZ-A7d
    level: ALS
    label: Seizure after a head injury
    when: { recent-head-injury: yes }
  - code: SZ-A8
    level: ALS
    label: A seizure unlike the usual ones
    when: { seizure-different: yes }
  - { code: SZ-AX1, level: ALS, label: Still seizing, when: { still-seizing: yes } }
  - { code: SZ-AX2, level: ALS, use: unconscious }
  - { code: SZ-AX3, level: ALS, use: abnormal-breathing }
  - code: SZ-B1
    level: BLS
    label: One seizure in someone known to have them
    when: { several-seizures: no, earlier-seizures: yes }
    otherwise: true

instructions:
  - id: rest-on-side
    when:
      recent-head-injury: no
      any: [{ awake: yes, still-seizing: no }, { responds-after-seizure: yes }]
  - { id: watch-chest-closely, when: { recent-head-injury: [yes, unknown] } }
  - { id: side-when-it-stops, when: { seizure-stopped: [no, unknown] } }
  - { id: if-another-fit, when: { still-seizing: no } }
  - { id: fever-care, when: { child-illness: fever } }
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: stay-until-it-stops
    when:
      still-seizing: [yes, unknown]
      any: [{ seizure-stopped: unknown }, { not: { seizure-stopped: yes } }]

consider:
  - { card: diabetic-problems, when: { diabetic: yes } }
