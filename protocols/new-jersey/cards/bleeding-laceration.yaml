id: bleeding-laceration
title: Bleeding or laceration
group: trauma
nemsis: 2301045
complaints: [bleeding, nosebleed, vaginal-bleeding]

assumes: { bleeding: yes }

facts:
  tourniquet-at-hand:
    label: Limb wound, with a tourniquet at hand
    ask: Is it an *arm or leg*, and do you have a *tourniquet*?
    prompt: Yes only if both are true.
    report: scene
  bleeding-began:
    type: time
    label: Bleeding began
    ask: '*When* did the bleeding start?'

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - blood-from
  - blood-spurting
  - ask: bleeding-controlled
    when: { blood-from: [junction, wound, nose, mouth], blood-spurting: no }
  - say: press-now
    text: '*Press hard* on the wound now, and *do not let go*.'
    when: &limb-may-need-tourniquet
      blood-from: wound
      any: &flowing [{ blood-spurting: yes }, { bleeding-controlled: [no, unknown] }]
  - { ask: tourniquet-at-hand, when: *limb-may-need-tourniquet }
  - { script: tourniquet, when: { tourniquet-at-hand: yes } }
  - say: pinch-as-found
    text: '*Without moving {him}*, *pinch the soft part* of the nose. {He} should *spit out* any blood.'
    when: { blood-from: nose, stays-as-found: yes, awake: yes }
  - script: bleeding
    when:
      all:
        - any: *flowing
        # The script sits a nosebleed up.
        - any:
            &may-be-moved [
              { blood-from: unknown },
              { not: { blood-from: nose, stays-as-found: yes } }
            ]
        - any: [{ tourniquet-at-hand: unknown }, { not: { tourniquet-at-hand: yes } }]
        # Blood in the airway of someone unconscious needs the airway script.
        - any: [{ awake: [yes, unknown] }, { blood-from: [junction, wound, unknown] }]
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - heavy-blood-loss
  - { ask: pregnant, when: { blood-from: vagina, age: { atLeast: 12 } } }
  - { ask: weeks-pregnant, when: { blood-from: vagina } }
  # The pregnancy card makes bleeding under 20 weeks BLS, whether or not it has stopped.
  - { ask: still-flowing, when: { not: { weeks-pregnant: early } } }
  - haemophilia
  - pain-low-in-belly
  - { ask: fainted, when: { blood-from: vagina, awake: yes } }
  - { visit: pregnancy-childbirth, when: { blood-from: vagina, pregnant: yes } }
  - { ask: injured-parts, when: { injured: yes } }
  - amputation
  - bleeding-began
  - { ask: travelled, when: { injured: no } }
  - travel-place

mentions: [tooth-out]

determinants:
  - { code: BL-A1, level: ALS, use: not-alert }
  - { code: BL-A2, level: ALS, label: Spurting blood, when: { blood-spurting: yes } }
  - { code: BL-A3, level: ALS, label: Bleeding with haemophilia, when: { haemophilia: yes } }
  - code: BL-A4
    level: ALS
    label: Heavy bleeding from the back passage
    when: { blood-from: rectum, heavy-blood-loss: yes }
  - { code: BL-A5, level: ALS, label: Vomiting blood, when: { blood-from: vomit } }
  - code: BL-A6
    level: ALS
    label: Bleeding from the mouth with abnormal breathing
    when: { blood-from: mouth, breathing: [abnormal, none] }
  - code: BL-A7
    level: ALS
    label: 'Heavy bleeding from the neck, groin or armpit'
    when: { blood-from: junction, heavy-blood-loss: yes }
  - code: BL-A8a
    level: ALS
    label: Vaginal bleeding from 20 weeks of pregnancy
    when: { blood-from: vagina, weeks-pregnant: [middle, term] }
  - code: BL-A8b
    level: ALS
    label: Vaginal bleeding with low belly pain or fainting
    when: { blood-from: vagina, any: [{ pain-low-in-belly: yes }, { fainted: yes }] }
  - { code: BL-AX1, level: ALS, use: unconscious }
  - { code: BL-AX2, level: ALS, use: abnormal-breathing }
  - code: BL-AX3
    level: ALS
    label: Bleeding that does not stop
    when: { any: [{ bleeding-controlled: no }, { still-flowing: yes }] }
  - { code: BL-AX4, level: ALS, label: Heavy blood loss, when: { heavy-blood-loss: yes } }
  - { code: BL-AX5, level: ALS, use: major-amputation, inDoubt: skip }
  - code: BL-B1
    level: BLS
    label: Minor bleeding
    when: { heavy-blood-loss: no }
    otherwise: true

instructions:
  - { id: press-if-bleeding, when: { blood-from: [junction, wound], bleeding-controlled: yes } }
  - {
      id: pinch-nose,
      when:
        &nosebleed { blood-from: nose, bleeding-controlled: yes, alert: yes, any: *may-be-moved }
    }
  - {
      id: spit,
      text: '{He} should *spit* the blood out. Swallowing it can cause sickness.',
      when: *nosebleed
    }
  - id: lie-down
    when:
      awake: yes
      breathing: normal
      injured: no
      blood-from: [junction, wound, rectum, vagina]
      not: { pregnant: yes }
  - { id: roll-together-if-sick, when: { blood-from: nose, stays-as-found: yes, awake: yes } }
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - nothing-by-mouth
  - { id: save-severed-part, when: { amputation: [digit, more] } }
  - { id: save-tooth, when: { tooth-out: yes } }
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

scripts:
  - script: bleeding
    when:
      any:
        - blood-from: [junction, wound, unknown]
        - { blood-from: [nose, mouth], awake: [yes, unknown], any: *may-be-moved }
  - { script: tourniquet, when: { blood-from: [wound, unknown] } }

consider:
  - { card: abdominal-pain, when: { pain-low-in-belly: yes } }
  - { card: alerts, when: { travelled: yes } }
  - traumatic-injury
  - air-medical
