id: T3
title: Bleeding or cut
group: trauma
nemsis: 2301045
complaints: [bleeding, nosebleed, vaginal-bleeding]
assumes: { bleeding: yes }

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
  - script: bleeding
    when:
      all:
        - any: [{ blood-spurting: yes }, { bleeding-controlled: [no, unknown] }]
        # Blood in the airway of someone unconscious needs the airway script.
        - any: [{ awake: [yes, unknown] }, { blood-from: [junction, wound, unknown] }]
  - alert
  - breathing
  - injured
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: [yes, unknown] } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: no } }
  - heavy-blood-loss
  - still-flowing
  - haemophilia
  - { ask: pregnant, when: { blood-from: vagina, age: { atLeast: 12, under: 65 } } }
  - { ask: weeks-pregnant, when: { blood-from: vagina } }
  - pain-low-in-belly
  - { ask: fainted, when: { blood-from: vagina, awake: yes } }
  - { ask: injured-parts, when: { injured: yes } }
  - amputation

mentions: [tooth-out]

determinants:
  - { code: T3-R1, level: Red, use: unconscious }
  - { code: T3-R2, level: Red, use: abnormal-breathing }
  - { code: T3-R3, level: Red, label: Spurting blood, when: { blood-spurting: yes } }
  - { code: T3-R4, level: Red, label: Bleeding with haemophilia, when: { haemophilia: yes } }
  - code: T3-R5
    level: Red
    label: Heavy bleeding from the back passage
    when: { blood-from: rectum, heavy-blood-loss: yes }
  - { code: T3-R6, level: Red, label: Vomiting blood, when: { blood-from: vomit } }
  - code: T3-R7
    level: Red
    label: Bleeding from the mouth with abnormal breathing
    when: { blood-from: mouth, breathing: [abnormal, none] }
  - code: T3-R8
    level: Red
    label: Heavy bleeding from the neck, groin or armpit
    when: { blood-from: junction, heavy-blood-loss: yes }
  - code: T3-R9
    level: Red
    label: Vaginal bleeding from 20 weeks of pregnancy
    when: { blood-from: vagina, weeks-pregnant: [middle, term] }
  - code: T3-R10
    level: Red
    label: Vaginal bleeding with low belly pain or fainting
    when: { blood-from: vagina, any: [{ pain-low-in-belly: yes }, { fainted: yes }] }
  - { code: T3-RX1, level: Red, use: not-alert }
  - code: T3-RX2
    level: Red
    label: Bleeding that does not stop
    when: { any: [{ bleeding-controlled: no }, { still-flowing: yes }] }
  - { code: T3-RX3, level: Red, label: Heavy blood loss, when: { heavy-blood-loss: yes } }
  - { code: T3-RX4, level: Red, use: major-amputation }
  - code: T3-Y1
    level: Yellow
    label: Minor bleeding
    when: { heavy-blood-loss: no }
    otherwise: true

instructions:
  - id: press-if-bleeding
    when: { blood-from: [junction, wound], bleeding-controlled: yes }
  - id: pinch-nose
    when: { blood-from: nose, bleeding-controlled: yes, alert: yes }
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - nothing-by-mouth
  - { id: save-severed-part, when: { amputation: [digit, more] } }
  - { id: tooth-in-milk, when: { tooth-out: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - script: bleeding
    when:
      any:
        - blood-from: [junction, wound, unknown]
        - { blood-from: [nose, mouth], awake: [yes, unknown] }

consider:
  - { card: C5, when: { pregnant: yes } }
  - { card: T9, when: { injured: yes } }
