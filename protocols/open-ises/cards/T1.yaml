id: T1
title: Animal bite
group: trauma
nemsis: 2301005
complaints: [animal-bite, snake-bite]
assumes: { injured: yes }

facts:
  animal:
    type: choice
    label: Animal
    ask: What *kind* of animal was it?
    options:
      mammal: Dog, cat or other mammal
      snake: Snake
      spider: Spider or scorpion
      other: Something else
    usual: mammal
    report: danger
  venomous:
    label: Venomous animal
    ask: Is it a *venomous* kind?
    prompt: Answer No only if the caller is sure. Nobody goes closer to look.
    follows: { animal: [snake, spider, other] }
    report: danger

questions:
  - animal-place
  - say: keep-from-animal
    when: { animal-place: [loose, unknown] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - animal
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - say: snake-still
    when: { animal: snake }
  - bleeding
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - hurts-to-breathe
  - bite-place
  - venomous
  - bite-time
  - bleeding-details

mentions: [bite-swelling]

determinants:
  - { code: T1-R1, level: Red, use: unconscious }
  - { code: T1-R2, level: Red, use: abnormal-breathing }
  - { code: T1-R3, level: Red, use: uncontrolled-bleeding }
  - code: T1-R4
    level: Red
    label: Bite to the head, face or neck
    when: { bite-place: head }
  - { code: T1-R5, level: Red, label: Bite from a venomous animal, when: { venomous: yes } }
  - { code: T1-RX1, level: Red, use: not-alert }
  - { code: T1-RX2, level: Red, use: breathing-hurts }
  - { code: T1-Y1, level: Yellow, use: controlled-bleeding, inDoubt: skip }
  - { code: T1-Y2, level: Yellow, label: Swelling at the bite, when: { bite-swelling: yes } }
  - code: T1-Y3
    level: Yellow
    label: Bite below the neck, with no venom
    when: { bite-place: [limb, trunk], any: [{ animal: mammal }, { venomous: no }] }
    otherwise: true

instructions:
  - id: snake-leave-wound
    when: { animal: snake }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes, not: { animal: snake } } }
  - id: shut-animal-away
    when: { animal-place: loose, animal: mammal }
  - { id: keep-calm, when: { awake: yes } }
  - { id: keep-still, when: { awake: yes } }
  - id: airway-free
    text: Make sure that nothing *presses on {his} throat* or covers the mouth and nose.
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify: [police, animal-control]
