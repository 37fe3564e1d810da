id: falls
title: Fall
group: trauma
nemsis: 2301033
complaints: [fall]

assumes: { injured: yes, stays-as-found: yes }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { say: leave-as-found }
  - bleeding
  - { visit: bleeding-laceration, when: { bleeding: yes } }
  - fall-height
  - before-fall
  - diabetic
  - moves-digits
  - injured-parts
  - fractures
  - shock-seen
  - shock-felt
  - was-unconscious
  - landed-on

mentions: [spine-pain, minor-wounds, needs-rescue]

determinants:
  - { code: FA-A1, level: ALS, use: not-alert }
  - { code: FA-A2, level: ALS, use: shock }
  - { code: FA-A3, level: ALS, label: Fall of 10 feet (3 m) or more, when: { fall-height: high } }
  - code: FA-A4
    level: ALS
    label: 'Fall with pain, dizziness or headache beforehand, or with diabetes'
    when: { any: [{ before-fall: [chest, dizzy, headache, pain] }, { diabetic: yes }] }
  - { code: FA-A5, level: ALS, use: paralysed }
  - { code: FA-A6, level: ALS, use: uncontrolled-bleeding }
  - { code: FA-A7, level: ALS, use: several-fractures }
  - { code: FA-A8, level: ALS, use: thigh-fracture }
  - { code: FA-AX1, level: ALS, use: unconscious }
  - { code: FA-AX2, level: ALS, use: abnormal-breathing }
  - { code: FA-B1, level: BLS, use: came-round, inDoubt: skip, otherwise: true }
  - { code: FA-B6, level: BLS, use: limb-fracture, inDoubt: skip }
  - { code: FA-B3, level: BLS, use: neck-or-back-pain, otherwise: true }
  - { code: FA-B4, level: BLS, use: controlled-bleeding, inDoubt: skip }
  - { code: FA-B5, level: BLS, use: cuts-or-bruises }
  - code: FA-B2
    level: BLS
    label: Fall of less than 10 feet (3 m)
    when: { fall-height: [ground, low] }
    otherwise: true

instructions:
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - nothing-by-mouth
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

consider: [traumatic-injury, air-medical]

notify:
  - { agency: rescue, when: { needs-rescue: yes } }
