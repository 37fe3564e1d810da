id: 8
title: Burn, scald or explosion
group: trauma
nemsis: 2301015
complaints: [burn]
assumes: { injured: yes }

facts:
  burn-cause:
    type: choice
    label: Burned by
    ask: '*What* burned or hurt {him}?'
    options:
      heat: Heat, fire or hot liquid
      chemical: Chemical or cleaner
      explosion: An explosion
      electric: Electricity
    usual: heat
    report: danger
  face-burned:
    label: Face burned
    ask: Is {his} *face* burned?
  burn-size:
    type: choice
    label: Area burned
    ask: '*How much* of the body is burned?'
    prompt: >-
      The patient's hand is about 1%. Describe the burns to the crew in words, not as a figure.
    options:
      large: 15% or more
      small: Under 15%
      minor: Sunburn, or less than a hand
    usual: small
    tool:
      name: rule-of-nines
      gives: [{ atLeast: 15, answer: large }, { under: 15, answer: small }]

questions:
  - caller-safe
  - { say: stay-safe, when: { caller-safe: [no, unknown] } }
  - burn-cause
  - { jump: 16, when: { burn-cause: electric } }
  - say: put-it-out
    text: >-
      If clothes are *alight*, throw *water* on them now. With no water, *roll {him}* on the
      ground.
    when: { burn-cause: [heat, explosion, unknown] }
  - say: leave-debris
    text: '*Touch nothing* from the blast, and leave any debris where it lies.'
    when: { burn-cause: explosion }
  - { say: avoid-the-chemical, when: { burn-cause: chemical } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - alert
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { say: cool-the-burn, when: { burn-cause: [heat, explosion, unknown] } }
  - say: flush-chemical
    text: >-
      Brush off any powder. Unless the label warns against water, *rinse with plenty* until help
      comes. Keep out of the run-off.
    when: { burn-cause: chemical }
  - hard-to-breathe
  - ask: speech
    when:
      any:
        - { breathing: [abnormal, none], not: { breathing: unknown } }
        - { hard-to-breathe: yes, not: { hard-to-breathe: unknown } }
  - face-burned
  - burn-size

mentions:
  - fighting-for-air

determinants:
  - { code: 8-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 8-2, level: P1+, use: severe-distress, inDoubt: skip }
  - code: 8-3
    level: P1+
    label: Burns to the face
    when: { face-burned: yes }
    inDoubt: skip
  - code: 8-X1
    level: P1+
    label: Alertness or speech not confirmed at the scene
    when:
      caller-party: [first, second, unknown]
      any: [{ alert: unknown }, { speech: unknown }]
    inDoubt: skip
  - { code: 8-X2, level: P1, use: trouble-breathing, inDoubt: skip }
  - code: 8-4
    level: P2
    label: Burns to 15% of the body or more
    when: { burn-size: large }
    inDoubt: skip
  - code: 8-5
    level: P2
    label: Status not known
    when:
      any:
        - burn-size: unknown
        - face-burned: unknown
        - alert: unknown
        - breathing: unknown
        - speech: unknown
  - code: 8-6
    level: P3
    label: Burns to less than 15% of the body
    when: { burn-size: small }
    inDoubt: skip
  - code: 8-7
    level: P3
    label: Sunburn, or a burn smaller than a hand
    when: { burn-size: minor }
    inDoubt: skip

instructions:
  - ambulance-coming
  - uncover-the-burn
  - warm-the-rest
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notify:
  - { agency: fire, when: { any: [{ caller-safe: no }, { burn-cause: explosion }] } }

notes:
  - priority-symptoms
  - id: nines
    text: >-
      The rule of nines splits an adult's skin into parts of about 9% each. A baby's head counts
      for more, and the legs for less.
  - id: depth
    text: >-
      A first-degree burn is red, like sunburn. A second-degree burn blisters, and is stable under
      15%. A third-degree burn goes through the skin, and is stable only under 3% and away from
      the face and genitals.
  - id: minor
    text: A minor burn is plainly trivial, and usually smaller than a hand.
  - electrical-burns
  - id: chill
    text: >-
      Long cooling can chill a child, or anyone with large burns. Take care in cold places, or
      when the crew is far off. Beyond that, most care at the scene is comfort.
  - id: blast
    text: An explosion may be a bomb, or an accident such as leaking gas.
  - severe-distress
  - bleeding-arrest
