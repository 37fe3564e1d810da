facts:
  incident:
    type: several
    label: Incident
    prompt: Did the caller describe *any of these*? Ask only if it is not clear.
    options:
      hanging: Hanging
      strangling: Strangulation
      suffocation: Suffocation
      drowning: Drowning
      crash: Road crash
      danger: Danger to the caller
    report: danger
  second-look:
    type: choice
    label: After going to look
    ask: If it is safe, *go to {him}* with the phone. Does {he} respond? Is the chest moving *normally*?
    options:
      responds: Responds
      breathing: No response, breathing normally
      lifeless: Neither, or still unsure
      cannot: Cannot get there
    usual: cannot

questions:
  - location
  - callback
  - complaint
  - incident
  - { ask: caller-safe, when: { incident: danger } }
  - { say: get-away, when: { caller-safe: [no, unknown] } }
  - script: general-instructions
    when: &named { incident: [hanging, strangling, suffocation, drowning, crash] }
  - { ask: water-place, when: { incident: drowning, not: { incident: unknown } } }
  - with-patient
  - patients
  - age
  - awake
  - breathing
  - { ask: second-look, when: { awake: unknown, breathing: unknown } }
  - { arrest: true, when: { second-look: lifeless } }
  # After the two vital questions, so that it never holds up CPR or back blows.
  - say: ambulance-coming
    when:
      all: [{ any: [{ incident: unknown }, { not: *named }] }]
      any:
        - { patients: several, awake: yes, breathing: [normal, abnormal, unknown] }
        - { patients: several, awake: unknown, breathing: [normal, unknown] }
        - { awake: no, breathing: normal }
        - second-look: breathing
  - { script: airway-injury, when: { second-look: breathing, incident: crash } }
  - script: airway-medical
    when: { second-look: breathing, any: [{ incident: unknown }, { not: { incident: crash } }] }
  # Back blows cannot wait for this.
  - { ask: sex, when: { not: { awake: yes, breathing: none } } }

determinants:
  - code: ENTRY-D1
    level: D
    response: either-siren
    label: Hanging or drowning
    when: { incident: [hanging, drowning] }
  - code: ENTRY-D2
    level: D
    response: either-siren
    label: Road crash
    when: { incident: crash }
  - code: ENTRY-D3
    level: D
    response: either-siren
    use: several-patients
  - code: ENTRY-D4
    level: D
    response: either-siren
    use: unconscious
  - code: ENTRY-D5
    level: D
    response: either-siren
    label: Not breathing
    when: { breathing: none }
  - code: ENTRY-DX1
    level: D
    response: either-siren
    label: Strangulation or suffocation
    when: { incident: [strangling, suffocation] }
  - code: ENTRY-CX1
    level: C
    response: als-siren
    use: abnormal-breathing

consider:
  - { card: E5, when: { incident: [hanging, strangling, suffocation] } }
  - { card: E4, when: { incident: drowning } }
  - { card: crash, when: { incident: crash } }
  - { card: fallback, when: { awake: unknown } }
  - { card: E2, when: { awake: no } }
  - { card: E3, when: { awake: yes, breathing: none } }
  - { card: 6, when: { awake: yes, breathing: [abnormal, none, unknown] } }
