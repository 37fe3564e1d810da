id: psychiatric
title: Psychiatric or behavioural problems
group: medical
nemsis: 2301059
complaints: [psychiatric]

words: [excited delirium]

facts:
  agitation:
    type: several
    label: Signs of severe agitation
    ask: Is {he} *pouring with sweat*, *undressing*, *panting* or *yelling nonsense*?
    follows: { awake: yes }
    options:
      sweating: Sweating heavily
      naked: Undressing or naked
      panting: Panting or drooling
      shouting: Yelling, making no sense
  psychiatric-past:
    type: several
    label: In the past
    ask: Has {he} had *depression*, *harmed anyone*, or *attempted suicide* before?
    options:
      depression: Depression
      self: Self-harm
      others: Harmed others
      suicide: Attempted suicide
    report: history
  psychiatric-reason:
    type: several
    label: Reason for the call
    ask: Has {he} *run out* of any mental health medicine?
    prompt: Tick the second if the police are calling.
    options: { medicine: Out of medicine, police: Police ask for a stand-by }
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { ask: violent, when: { awake: yes } }
  - physical-violence
  - weapon
  - say: leave-if-in-danger
    when: { any: [{ awake: [yes, unknown] }, { weapon: [yes, unknown] }] }
  - { ask: can-go-near, when: { any: [{ violent: yes }, { weapon: yes }] } }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - alert
  - breathing
  - { ask: injured, when: { awake: no } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes, not: *unsafe } }
  - script: airway-medical
    when: { awake: no, breathing: normal, injured: [no, unknown], not: *unsafe }
  - self-harm
  - { ask: may-self-harm, when: { awake: yes } }
  - { ask: bleeding, when: { self-harm: [wrist, other] } }
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], not: *unsafe }
  - { visit: overdose, when: { self-harm: overdose, not: *unsafe } }
  - agitation
  - acting-normally
  - diabetic
  - drugs
  - drug-excess
  - alcohol
  - psychiatric-history
  - psychiatric-reason
  - psychiatric-past
  - behaviour-change
  - travelled
  - travel-place

determinants:
  - { code: PS-A1, level: ALS, use: not-alert }
  - code: PS-A2a
    level: ALS
    label: Extreme violence or aggression
    when: { physical-violence: yes }
  - code: PS-A2b
    level: ALS
    label: Disturbed and sweating heavily
    when: { agitation: sweating }
  - { code: PS-A2c, level: ALS, label: Undressing or naked, when: { agitation: naked } }
  - { code: PS-A2d, level: ALS, label: Panting or drooling, when: { agitation: panting } }
  - { code: PS-A2e, level: ALS, label: Yelling and making no sense, when: { agitation: shouting } }
  - { code: PS-AX1, level: ALS, use: unconscious }
  - { code: PS-AX2, level: ALS, use: abnormal-breathing }
  - { code: PS-AX3, level: ALS, use: uncontrolled-bleeding }
  - { code: PS-AX4, level: ALS, use: diabetic-acting-strangely }
  - { code: PS-AX5, level: ALS, use: drugs-with-alcohol }
  - code: PS-AX6
    level: ALS
    label: Self-harm other than a cut wrist
    when: { self-harm: [overdose, other] }
  - code: PS-AX7
    level: ALS
    label: A disturbance that is none of the minor kinds
    when:
      self-harm: none
      may-self-harm: no
      violent: no
      alcohol: no
      psychiatric-reason: none
      any: [{ acting-normally: yes }, { psychiatric-history: no }]
  - code: PS-B1
    level: BLS
    label: Cut wrist with the bleeding controlled
    when: { self-harm: wrist, any: [{ bleeding: no }, { bleeding-controlled: yes }] }
    otherwise: true
  - code: PS-B4
    level: BLS
    label: 'Threatens self-harm, or threatens others'
    when: { any: [{ may-self-harm: yes }, { violent: yes }] }
    otherwise: true
  - code: PS-B2
    level: BLS
    label: Unusual behaviour with known mental illness
    when: { acting-normally: no, psychiatric-history: yes }
    otherwise: true
  - { code: PS-B3, level: BLS, use: drunk-but-awake, otherwise: true }
  - code: PS-B5
    level: BLS
    label: Police ask for a stand-by
    when: { psychiatric-reason: police }
    otherwise: true
  - code: PS-B6
    level: BLS
    label: Out of psychiatric medicine
    when: { psychiatric-reason: medicine }
    otherwise: true

instructions:
  - id: never-face-down
    text: Nobody should hold {him} *face down*, or press on {his} neck or chest.
    when: { any: [{ physical-violence: yes }, { agitation: [sweating, naked, panting, shouting] }] }
  - { id: keep-nearby, when: { awake: yes, violent: no, weapon: no } }
  - { id: keep-calm, when: { awake: yes, not: *unsafe } }
  - { id: gather-medicines, when: { not: *unsafe } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - crisis-centre
  - id: medical-cause
    text: Severe agitation may have a *medical cause*. Tell the police and the crew.
    when: { agitation: [sweating, naked, panting, shouting] }
  - id: means
    text: Find out the *means*. Warn responders of any gas, chemical or weapon.
    when: &suicidal { any: [{ may-self-harm: yes }, { self-harm: [wrist, overdose, other] }] }
  - id: trace
    text: If the caller will not say where they are, use the *call's location data* or ask the phone company.
    when: *suicidal

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: traumatic-injury, when: { self-harm: [wrist, other] } }
  - { card: diabetic-problems, when: { diabetic: yes } }
  - { card: alerts, when: { travelled: yes } }

notify: [police]
