id: T6
title: Fall
group: trauma
nemsis: 2301033
complaints: [fall]
assumes: { injured: yes }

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
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - fall-height
  - before-fall
  - diabetic
  - moves-digits
  - injured-parts
  - fractures
  - landed-on
  - bleeding-details

mentions: [spine-pain, minor-wounds, assist-only, needs-rescue]

determinants:
  - { code: T6-R1, level: Red, use: unconscious }
  - { code: T6-R2, level: Red, use: abnormal-breathing }
  - { code: T6-R3, level: Red, use: not-alert }
  - { code: T6-R4, level: Red, label: Fall of 3 m (10 ft) or more, when: { fall-height: high } }
  - code: T6-R5
    level: Red
    label: Fall with pain, dizziness or headache beforehand, or with diabetes
    when: { any: [{ before-fall: [chest, dizzy, headache, pain] }, { diabetic: yes }] }
  - { code: T6-R6, level: Red, use: paralysed }
  - { code: T6-R7, level: Red, use: uncontrolled-bleeding }
  - { code: T6-R8, level: Red, use: several-fractures }
  - { code: T6-R9, level: Red, use: thigh-fracture }
  - { code: T6-Y7, level: Yellow, use: limb-fracture, inDoubt: skip }
  - { code: T6-Y2, level: Yellow, use: neck-or-back-pain, otherwise: true }
  - { code: T6-Y3, level: Yellow, use: controlled-bleeding, inDoubt: skip }
  - { code: T6-Y4, level: Yellow, use: cuts-or-bruises }
  - { code: T6-Y5, level: Yellow, use: needs-a-hand }
  - code: T6-Y1
    level: Yellow
    label: Fall of less than 3 m (10 ft)
    when: { fall-height: [ground, low] }
    otherwise: true
  - { code: T6-Y6, level: Yellow, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - { id: machines-off, when: { fall-height: [low, high, unknown] } }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - { id: keep-still, when: { awake: yes } }
  - blanket-and-calm
  - nothing-by-mouth
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: rescue, when: { needs-rescue: yes } }
