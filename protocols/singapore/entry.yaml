facts:
  opening-complaint:
    type: choice
    label: Needs its card at once
    prompt: Is it *one of these*? Answer from what you have heard.
    options:
      other: None of these
      fit: A fit
      water: Drowning or diving
      fumes: Gas, smoke or fumes
      electric: Electricity or lightning
      hanging: Hanged or suffocated
    usual: other
    report: none
  caller-party:
    type: choice
    label: Caller
    ask: Are you *with* {him} now?
    prompt: If it is obvious, answer without asking. A patient who is speaking to you is awake.
    options:
      second: Beside the patient (2nd party)
      first: The patient (1st party)
      third: Somewhere else (3rd party)
    usual: second
    report: scene
  scene-number:
    type: text
    label: Number at the scene
    ask: Do you have a *number* for someone who is with {him}?
    keyboard: tel
    follows: { caller-party: third }
    report: scene
  identity-number:
    type: text
    label: IC number
    ask: Do you have {his} *IC number* to hand?
    prompt: Optional, for the health record. Skip it if it would hold anything up.
    report: history

questions:
  - location
  - complaint
  - callback
  - opening-complaint
  - patients
  - age
  - caller-party
  - { ask: awake, when: { opening-complaint: other } }
  - { ask: breathing, when: { opening-complaint: other } }
  # Back blows cannot wait for this.
  - { ask: sex, when: { not: { awake: yes, breathing: none } } }
  - scene-number
  - { jump: 13, when: { opening-complaint: fit } }
  - { jump: 15, when: { opening-complaint: water } }
  - { jump: 21, when: { opening-complaint: fumes } }
  - { jump: 16, when: { opening-complaint: electric } }
  - { jump: 9, when: { opening-complaint: hanging } }
  - ask: identity-number
    when:
      awake: yes
      breathing: normal
      caller-party: [first, second]
      not: { any: [{ awake: unknown }, { breathing: unknown }] }
  - say: more-questions
    text: I am arranging the *ambulance*. *Do not hang up*, because I have a few more questions.
    when: { awake: yes, breathing: [normal, abnormal], caller-party: [first, second, unknown] }
  - say: will-guide
    text: I am sending an *ambulance*. *Do not hang up*. I will tell you how to help.
    when: { awake: no, breathing: normal, caller-party: [second, unknown] }
  - say: will-ring-scene
    text: I am arranging the *ambulance*. If you gave me a number, I will *ring it* to learn more.
    when: { caller-party: third, not: { cpr-in-progress: yes } }

determinants:
  - code: ENTRY-1
    level: P1+
    label: Not breathing at all
    when: { awake: [yes, unknown], breathing: none }
    inDoubt: skip
  - code: ENTRY-2
    level: P1+
    label: Response or breathing uncertain
    when:
      caller-party: [first, second, unknown]
      any: [{ awake: unknown }, { breathing: unknown }]
    inDoubt: skip
  - { code: ENTRY-X1, level: P1+, use: unconscious, inDoubt: skip, lifts: true }
  - code: UNDER-1
    level: P1
    label: Under one year old
    when: { age: { under: 1 } }
    lifts: true

consider:
  - { card: 12, when: { awake: yes, breathing: none } }
  - { card: 7, when: { awake: yes, breathing: [abnormal, none, unknown] } }
  - { card: 29, when: { awake: no } }
  - { card: 30, when: { awake: unknown } }
