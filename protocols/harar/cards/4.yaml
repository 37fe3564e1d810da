id: 4
title: Seizure
group: medical
nemsis: 2301025
complaints: [seizure]
assumes: { seizure: yes }

facts:
  seizure-repeats:
    type: choice
    label: Number of seizures
    ask: Was there *more than one* fit? Did {he} *wake fully* in between?
    options:
      one: Only one
      woke: Several, woke in between
      unbroken: Several, without waking
    usual: one

questions:
  - still-seizing
  - say: clear-space
    text: '*Move things away* from {him}, and *protect {his} head*.'
    when: &fitting { still-seizing: [yes, unknown] }
  - say: hands-off
    when: *fitting
  - say: when-it-stops
    text: '*Note the time*, and tell me *the moment it stops*, so that we can check {his} breathing.'
    when: *fitting
  # These stand early so that they come up the moment the fit is known to be over.
  - responds-after-seizure
  - breathing-after-seizure
  - arrest: true
    when:
      any:
        - breathing-after-seizure: no
        - breathing-after-seizure: unknown
          any:
            - responds-after-seizure: no
            - seizure-stopped: yes
            - { still-seizing: no, awake: unknown }
        - { still-seizing: no, awake: no, breathing: [abnormal, none, unknown] }
  - alert
  - breathing
  - injured
  - script: airway-injury
    when:
      injured: yes
      any: &needs-airway
        - { awake: no, breathing: normal, still-seizing: no }
        - breathing-after-seizure: yes
  # Early here, since it decides which side she lies on.
  - ask: pregnant
    when: { age: { atLeast: 12, under: 51 }, injured: [no, unknown], any: *needs-airway }
  - { script: airway-medical, when: { injured: [no, unknown], any: *needs-airway } }
  - { ask: bleeding, when: { injured: yes } }
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - seizure-length
  - seizure-repeats
  - feverish
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - seizure-stopped

mentions: [seizure-stopped]

determinants:
  - code: 4-D1
    level: D
    response: als-siren
    label: Seizure of 5 minutes or more, or repeated without waking
    when: { any: [{ seizure-length: long }, { seizure-repeats: unbroken }] }
  - code: 4-D2
    level: D
    response: als-siren
    label: Seizure with injuries
    when: { injured: yes }
  - code: 4-D3
    level: D
    response: als-siren
    label: Seizure in pregnancy
    when: { pregnant: yes }
  - code: 4-D4
    level: D
    response: als-siren
    label: Seizure with fever
    when: { feverish: yes }
  - { code: 4-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 4-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 4-DX3, level: D, response: als-siren, use: not-alert }
  - code: 4-DX4
    level: D
    response: als-siren
    label: Still seizing
    when: { still-seizing: yes }
  - code: 4-B1
    level: B
    response: bls-lights
    label: Seizure has stopped, and the patient is awake
    when: { still-seizing: no, awake: yes }
    otherwise: true

instructions:
  - id: left-side-when-it-stops
    text: When it stops, *check {his} breathing*. If it is normal, roll {him} *onto {his} left side*.
    when: { seizure-stopped: [no, unknown] }
  - id: left-side
    when:
      injured: no
      any: [{ awake: yes, still-seizing: no }, { responds-after-seizure: yes }]
  - loosen-clothes
  - nothing-by-mouth
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - { id: fever-care, when: { feverish: yes } }
  - id: if-another-fit
    when: { still-seizing: no }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: stay-until-it-stops
    when:
      still-seizing: [yes, unknown]
      any: [{ seizure-stopped: unknown }, { not: { seizure-stopped: yes } }]
  - { id: link-to-facility, when: { still-seizing: no, alert: yes } }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: 2, when: { bleeding: yes } }
  - { card: 10, when: { injured: yes } }
