id: M14
title: Seizures
group: medical
nemsis: 2301025
complaints: [seizure]

assumes: { seizure: yes }

facts:
  seizure-description:
    type: text
    label: The seizure
    ask: Tell me what {his} *body is doing*.
    follows: { seizure-stopped: no }

questions:
  - still-seizing
  - say: clear-space
    when: { still-seizing: [yes, unknown] }
  - say: hands-off
    when: { still-seizing: [yes, unknown] }
  - say: report-end-of-fit
    when: { still-seizing: [yes, unknown] }
  # These stand early so that they come up the moment the fit is known to be over.
  - responds-after-seizure
  - breathing-after-seizure
  - arrest: true
    when:
      any:
        - breathing-after-seizure: no
        - breathing-after-seizure: unknown
          any:
            [
              { responds-after-seizure: no },
              { any: [{ seizure-stopped: yes }, { still-seizing: no, awake: unknown }] }
            ]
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
  - diabetic
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - recent-head-injury
  - drugs
  - drug-excess
  - heart-history
  - child-illness
  - seizure-stopped
  - seizure-description
  - medic-alert
  - medic-alert-text

mentions: [seizure-stopped]

determinants:
  - { code: M14-R1, level: Red, use: unconscious }
  - { code: M14-R2, level: Red, use: abnormal-breathing }
  - { code: M14-R3, level: Red, use: not-alert }
  - code: M14-R4
    level: Red
    label: Still seizing, or more than one seizure
    when: { any: [{ still-seizing: yes }, { several-seizures: yes }] }
  - code: M14-R5
    level: Red
    label: First seizure, or no known history
    when: { earlier-seizures: [no, unknown] }
  - { code: M14-R6, level: Red, label: Seizure with diabetes, when: { diabetic: yes } }
  - { code: M14-R7, level: Red, label: Seizure in pregnancy, when: { pregnant: yes } }
  - code: M14-R8
    level: Red
    label: Seizure after an overdose or head injury
    when: { any: [{ drug-excess: yes }, { recent-head-injury: yes }] }
  - code: M14-R9
    level: Red
    label: A seizure unlike the usual ones
    when: { seizure-different: yes }
  - { code: M14-RX1, level: Red, label: Seizure with fever, when: { child-illness: fever } }
  - { code: M14-RX2, level: Red, label: Seizure with heart history, when: { heart-history: yes } }
  - code: M14-RX3
    level: Red
    label: Seizure of five minutes or more
    when: { seizure-length: long }
  - code: M14-Y1
    level: Yellow
    label: One seizure in someone known to have them
    when: { several-seizures: no, earlier-seizures: yes }
    otherwise: true

consider:
  - { card: M6, when: { diabetic: yes } }

instructions:
  - id: rest-on-side
    when:
      recent-head-injury: no
      any: [{ awake: yes, still-seizing: no }, { responds-after-seizure: yes }]
  - { id: watch-chest-closely, when: { recent-head-injury: [yes, unknown] } }
  - id: side-when-it-stops
    when: { seizure-stopped: [no, unknown] }
  - id: if-another-fit
    when: { still-seizing: no }
  - id: fever-care
    when: { child-illness: fever }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: stay-until-it-stops
    when:
      still-seizing: [yes, unknown]
      any: [{ seizure-stopped: unknown }, { not: { seizure-stopped: yes } }]
