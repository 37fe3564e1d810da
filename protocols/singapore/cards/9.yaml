id: 9
title: Cardiac arrest or death
group: critical
nemsis: 2301019
complaints: [cardiac-arrest, obvious-death, hanging]
assumes: { plain-arrest: yes }

facts:
  # Never asked. It lapses once card 12, 13, 15, 16, 21 or 26 is in use, so that their codes lead.
  plain-arrest:
    label: Arrest has no code on another card
    when:
      not:
        awake: no
        any:
          - choking: yes
          - still-seizing: [yes, no]
          - drowning: yes
          - power-off: [yes, no]
          - clear-of-source: [yes, no]
          - attackers: [none, one, several]
          - self-harm: stab
    report: none
  found-as:
    type: choice
    label: Found
    ask: Tell me *what you found*.
    prompt: >-
      If it is obvious, answer without asking. Choose a death only if the caller brings it up.
    options:
      collapsed: Collapsed
      hanging: Hanging
      strangled: Strangled
      suffocated: Suffocated
      obvious: Obviously dead
      expected: An expected death
    usual: collapsed
    recheck: [withhold-cpr]
    report: scene
  body-place:
    type: choice
    label: Patient is
    ask: '*Where* is {he} now?'
    follows: { found-as: [hanging, strangled, suffocated] }
    options:
      floor: On the floor
      hanging: Still hanging
      elsewhere: Somewhere else
    usual: floor
    report: scene
  can-get-down:
    label: Caller can get the patient down
    ask: Can you *reach {him}* and get {him} down?
    follows: { body-place: hanging }
    usual: yes
    report: scene
  death-sign:
    type: choice
    label: Sign of death
    ask: What tells you that {he} has *died*?
    prompt: It must be beyond question. Otherwise choose Not sure.
    follows: { found-as: obvious }
    options:
      unsure: Not sure
      stiff: Cold and stiff in a warm place
      decomposed: Decomposing
      beheaded: Decapitated
      burned: Incinerated
      submerged: Under water over 6 hours
      shot: Head destroyed by a gunshot
      injuries: Injuries nobody could survive
    usual: unsure
    recheck: [withhold-cpr]
  expected-because:
    type: choice
    label: Death expected because of
    ask: Was {he} *terminally ill*, or is there an order *not to resuscitate*?
    follows: { found-as: expected }
    options:
      neither: Neither
      terminal: Terminal illness
      order: A doctor's DNR order
    usual: neither
    recheck: [withhold-cpr]
    report: history
  doctor-expected:
    label: Doctor expected the death
    ask: Did {his} *doctor* tell you to expect this?
    follows: { expected-because: [terminal, order] }
    report: history

questions:
  - { ask: found-as, when: { not: { crew-has-patient: yes } } }
  - body-place
  - can-get-down
  - say: cut-down
    text: '*Cut {him} down now*, above the knot.'
    when: { body-place: hanging, can-get-down: [yes, unknown] }
  - say: free-the-neck
    text: '*Loosen* whatever is round the *neck*.'
    when:
      found-as: [hanging, strangled]
      all:
        - &reachable { any: [{ can-get-down: unknown }, { not: { can-get-down: no } }] }
  - say: free-the-face
    text: Take anything off the *face* and out of the *mouth*. Set it aside for the police.
    when: { found-as: suffocated }
  - { ask: awake, when: { all: [*reachable] } }
  - { ask: breathing, when: { all: [*reachable] } }
  - alert
  - choose: The patient is awake, so this is not an arrest. Pick the card for the complaint.
    when: { awake: yes, found-as: [collapsed, obvious, expected, unknown] }
  - script: airway-injury
    when: { awake: no, breathing: normal, found-as: [hanging, strangled] }
  - script: airway
    when:
      awake: no
      breathing: normal
      found-as: [collapsed, suffocated, obvious, expected, unknown]
      not: { baby-breathing: yes, age: { under: 1 } }
  - ask: death-sign
    when: { all: [&lifeless { awake: [no, unknown], breathing: [abnormal, none, unknown] }] }
  - { ask: expected-because, when: { all: [*lifeless] } }
  - doctor-expected
  - ask: chilled-before-collapse
    when:
      any:
        - { death-sign: [stiff, submerged], not: { death-sign: unknown } }
        - { doctor-expected: yes, not: { doctor-expected: unknown } }
  - wants-cpr
  - withhold-cpr
  - { say: cold-can-look-dead, when: { chilled-before-collapse: yes } }
  # A caller who has already refused is asked again only because of the cold.
  - arrest: true
    when:
      all:
        - *lifeless
        - *reachable
        - &going-on { any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }] }
      not: { crew-has-patient: yes }
      any:
        - not: { cpr-refused: yes }
        - chilled-before-collapse: [yes, unknown]
        - wants-cpr: yes

mentions:
  - fighting-for-air

determinants:
  - code: 9-3
    level: P1+
    label: Hanging
    when: { found-as: hanging }
    inDoubt: skip
  - code: 9-4
    level: P1+
    label: Strangulation
    when: { found-as: strangled }
    inDoubt: skip
  - code: 9-5
    level: P1+
    label: Suffocation
    when: { found-as: suffocated }
    inDoubt: skip
  - code: 9-7
    level: P1+
    label: Death is reported, but open to question
    when: { found-as: [obvious, expected], awake: [no, unknown] }
    inDoubt: skip
  - code: 9-1
    level: P1+
    label: Not breathing at all
    when: { breathing: none, plain-arrest: yes }
    inDoubt: skip
  - code: 9-2
    level: P1+
    label: Breathing uncertain, or agonal
    when: { awake: [no, unknown], breathing: [abnormal, unknown], plain-arrest: yes }
  - code: 9-6
    level: P1+
    label: Ineffective breathing
    when: { fighting-for-air: yes }
    inDoubt: skip
  - { code: 9-X1, level: P1+, use: not-alert, lifts: true }
  - code: 9-8
    level: P3
    label: Obvious death, beyond question
    when: { found-as: obvious, withhold-cpr: yes }
    standDown: true
  - code: 9-9
    level: P3
    label: Expected death, beyond question
    when: { found-as: expected, withhold-cpr: yes }
    standDown: true

instructions:
  - { id: ambulance-coming, when: { all: [*going-on] } }
  - id: out-of-reach
    text: >-
      Help and the *police* are coming. *Keep back* and touch nothing. Tell me if {he} can be
      reached.
    when: { can-get-down: no }
  - { id: wait-until-safe, when: { unsafe-to-reach: yes, all: [*lifeless, *going-on] } }
  - id: stay-on-for-cpr
    when: { cpr-in-progress: yes, not: { crew-has-patient: yes }, all: [*lifeless, *going-on] }
  - { id: no-cpr-needed, when: { withhold-cpr: yes } }
  - id: certify
    text: >-
      The *police* will come too. A *family doctor* can certify the death. If not, the police will
      arrange a post-mortem.
    when: { withhold-cpr: yes, any: [{ found-as: expected }, { death-sign: [stiff, decomposed] }] }
  - id: leave-the-body
    when: { withhold-cpr: yes, death-sign: [beheaded, burned, submerged, shot, injuries] }
  - { id: change-of-mind, when: { cpr-refused: yes, all: [*lifeless, *going-on] } }
  - { id: staying-with-you, when: { any: [{ breathing: normal }, { awake: yes }] } }

prompts:
  - { id: reopen-cpr, when: { all: [*lifeless] } }
  - agonal
  - must-hang-up
  - { id: watch-for-arrest, when: { any: [{ awake: yes }, { breathing: normal }] } }

scripts:
  - { script: cpr, when: { all: [*lifeless] } }

consider:
  - { card: 29, when: { awake: no, breathing: normal } }
  - { card: 13, when: { seizure: yes, breathing: normal } }

notify:
  - { agency: police, when: { found-as: [hanging, strangled, suffocated, obvious, expected] } }
  - { agency: rescue, when: { can-get-down: no } }

notes:
  - unverified
  - odd-noises
  - id: ineffective
    text: >-
      These words from a caller mean ineffective breathing: not breathing, cannot breathe, barely
      or only a little, gasping, fighting for air, odd noises, or going blue, purple or black.
  - agonal-gap
  - id: young
    text: >-
      A healthy child or young adult in arrest may have choked, or the heart may have stopped. CPR
      and an AED come first.
  - fits-first
  - id: volunteered
    text: >-
      The caller must offer the sign of death, the terminal illness or the order without being
      led. A DNR order is a doctor's instruction not to attempt resuscitation.
