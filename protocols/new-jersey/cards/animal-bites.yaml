id: animal-bites
title: Animal bites
group: trauma
nemsis: 2301005
complaints: [animal-bite, snake-bite]

words: [jellyfish, human bite]

assumes: { injured: yes }

facts:
  biter:
    type: choice
    label: Bitten by
    ask: What *kind* of animal was it?
    options:
      mammal: Dog, cat or other mammal
      human: A person
      snake: Snake
      spider: Spider or scorpion
      jellyfish: Jellyfish
      other: Something else
    usual: mammal
    report: danger
  biter-venomous:
    label: Known to be dangerously venomous
    ask: Is the animal a *dangerously venomous* kind?
    prompt: Answer No only if the caller is sure. Nobody goes closer to look.
    follows: { biter: [snake, spider, jellyfish, other] }
    report: danger

questions:
  - animal-place
  - { say: keep-from-animal, when: { animal-place: [loose, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - biter
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { say: snake-still, when: { biter: snake } }
  - bleeding
  - { visit: bleeding-laceration, when: { bleeding: yes } }
  - biter-venomous
  - hurts-to-breathe
  - bite-place
  - bite-time

mentions: [bite-swelling]

determinants:
  - { code: AN-A1a, level: ALS, use: unconscious }
  - { code: AN-A1b, level: ALS, use: abnormal-breathing }
  - { code: AN-A2, level: ALS, use: not-alert }
  - { code: AN-A3, level: ALS, use: uncontrolled-bleeding }
  - { code: AN-A4, level: ALS, label: 'Bite to the head, face or neck', when: { bite-place: head } }
  - { code: AN-A5, level: ALS, label: Bite from a venomous animal, when: { biter-venomous: yes } }
  - { code: AN-AX1, level: ALS, use: breathing-hurts }
  - { code: AN-B1, level: BLS, use: controlled-bleeding, inDoubt: skip }
  - { code: AN-B2, level: BLS, label: Swelling at the bite, when: { bite-swelling: yes } }
  - code: AN-B3
    level: BLS
    label: 'Bite below the neck, with no venom'
    when: { bite-place: [limb, trunk], any: [{ biter: [mammal, human] }, { biter-venomous: no }] }
    otherwise: true

instructions:
  - { id: snake-leave-wound, when: { biter: snake } }
  - id: rinse-bite
    text: Once there is little or no bleeding, *rinse the bite* with plenty of water.
    when:
      biter: [mammal, human, other]
      any:
        [{ bleeding: no }, { bleeding-controlled: yes, heavy-blood-loss: no, blood-spurting: no }]
  - id: jellyfish
    text: '*Lift off* any tentacles, not with bare hands. Rinse with *sea water*, then soak in water that is *hot but not scalding*.'
    when: { biter: jellyfish }
  - { id: shut-animal-away, when: { animal-place: loose, biter: mammal } }
  - { id: lie-down-if-safe, when: { awake: yes, breathing: normal, not: { blood-from: nose } } }
  - blanket-and-calm
  - watch-for-shock
  - shut-pets-away
  - call-back-if-changed

prompts: [watch-for-arrest]

consider: [traumatic-injury, air-medical]

notify: [police, animal-control]
