id: M11
title: Overdose or poisoning
group: medical
nemsis: 2301053
complaints: [overdose]

assumes: { overdose: yes }

questions:
  - alert
  - breathing
  - ask: naloxone-at-hand
    when: { any: [{ awake: no }, { alert: no }, { breathing: [abnormal, none] }] }
  - say: naloxone-ready
    text: Have the naloxone *right beside you*. Tell me *at once* if {his} breathing slows, stops or turns to snoring.
    when: { naloxone-at-hand: yes }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - acting-normally
  - { ask: violent, when: { acting-normally: no } }
  - { ask: weapon, when: { acting-normally: no } }
  - { say: leave-if-in-danger, when: &threat { any: [{ violent: yes }, { weapon: yes }] } }
  - with-patient
  - harsh-substance
  - drugs
  - drug-excess
  - { ask: other-poison, when: { not: { drug-excess: yes } } }
  - { ask: cocaine, when: { drug-excess: yes } }
  - { ask: chest-pain, when: { cocaine: yes, awake: yes } }
  - alcohol
  - { ask: hard-to-swallow, when: { awake: yes } }
  - { ask: denies-taking, when: { drugs: no, alcohol: no, other-poison: no } }
  - vomited
  - vomit-blood
  - substance-taken
  - { jump: M5, when: { cocaine: yes, chest-pain: yes } }
  - behaviour-change

determinants:
  - { code: M11-R1a, level: Red, use: unconscious }
  - { code: M11-R1b, level: Red, use: abnormal-breathing }
  - { code: M11-R1c, level: Red, use: not-alert }
  - { code: M11-R1d, level: Red, use: acting-strangely }
  - code: M11-R1e
    level: Red
    label: Chest pain after cocaine
    when: { cocaine: yes, chest-pain: yes }
  - { code: M11-R1f, level: Red, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - code: M11-R1g
    level: Red
    label: Swallowed a dangerous chemical
    when: { harsh-substance: yes }
  - { code: M11-R1h, level: Red, use: drugs-with-alcohol }
  - { code: M11-R1i, level: Red, use: drunk-and-unrousable }
  - { code: M11-RX1, level: Red, use: vomiting-blood }
  - code: M11-RX2
    level: Red
    label: Poisoning by some other substance
    when:
      any:
        - other-poison: yes
        - { drugs: no, alcohol: no, denies-taking: no, with-patient: yes }
  - code: M11-Y1
    level: Yellow
    label: Drugs taken with no critical signs
    when: { drugs: yes }
    otherwise: true
  - code: M11-Y2
    level: Yellow
    label: Caller is not with the patient
    when: { with-patient: no }
    otherwise: true
  - code: M11-Y3
    level: Yellow
    label: Denies taking anything
    when: { denies-taking: yes }
    otherwise: true
  - { code: M11-Y4, level: Yellow, use: drunk-but-awake, otherwise: true }

notify:
  - poison
  - { agency: police, when: *threat }

instructions:
  - id: nothing-unless-told
    when: { alert: yes, hard-to-swallow: no }
  - id: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - hard-to-swallow: [yes, unknown]
  - id: no-home-cures
    when: { any: [{ drug-excess: [yes, unknown] }, { alcohol: [yes, unknown] }] }
  - id: keep-nearby
    when: { awake: yes, with-patient: yes, not: *threat }
  - id: find-container
    when: { with-patient: yes, not: *threat }
  - { id: gather-medicines, when: { not: *threat } }
  - { id: shut-pets-away, when: { not: *threat } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - police-if-needed
  - id: naloxone
    text: Unresponsive with slow or snoring breaths needs *CPR and naloxone*. Tap *Not breathing*.
    when: { naloxone-at-hand: yes }
