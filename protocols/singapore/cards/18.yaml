id: 18
title: Fall or back injury
group: trauma
nemsis: 2301033
complaints: [fall, lift-assist]
assumes: { injured: yes }

facts:
  fall-cause:
    type: choice
    label: Cause of the fall
    ask: '*Why* did {he} fall?'
    options:
      accident: An accident
      dizzy: Dizzy
      fainted: Fainted, or nearly
      electric: Electricity or lightning
      jumped: Jumped on purpose
    usual: accident
  fall-height:
    type: choice
    label: Fell
    ask: From *what height* did {he} fall?
    prompt: 2 metres is more than an adult's height. 9 metres is three storeys.
    options:
      ground: At ground level
      low: Under 2 m (6 ft)
      high: 2 m to under 9 m
      extreme: 9 m or more
    usual: ground

questions:
  - fall-cause
  - { jump: 16, when: { fall-cause: electric } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - fall-height
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - { say: leave-on-floor }
  - hard-to-breathe
  - bleeding
  - bleeding-stopped
  - blood-lost
  - { script: bleeding, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { jump: 29, when: { fall-cause: [dizzy, fainted], fall-height: ground } }
  - { ask: trouble-walking, when: { awake: yes, fall-height: [ground, low] } }
  - injury-site
  - { visit: 29, when: { fall-cause: [dizzy, fainted] } }
  - { visit: 28, when: { serious-injury: yes } }

mentions:
  - nosebleed
  - tooth-out
  - serious-injury

determinants:
  - code: 18-1
    level: P1+
    label: Fall of 9 m (three storeys) or more
    when: { fall-height: extreme }
    inDoubt: skip
  - { code: 18-2, level: P1+, use: not-alert }
  - { code: 18-3, level: P1+, use: trouble-breathing }
  - code: 18-4
    level: P1+
    label: Fall of 2 m (6 ft) or more
    when: { fall-height: high }
    inDoubt: skip
  - { code: 18-X1, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 18-5, level: P1, use: light-bleeding, inDoubt: skip }
  - code: 18-X2
    level: P1
    label: Jumped, or fell from an unknown height
    when: { any: [{ fall-cause: jumped }, { fall-height: unknown }] }
    inDoubt: skip
  - code: 18-6
    level: P2
    label: Trouble walking
    when: { trouble-walking: yes }
    inDoubt: skip
  - { code: 18-7, level: P2, use: central-site }
  - code: 18-8
    level: P3
    label: Surface or limb injury, or injury not ruled out
    when:
      injury-site: [peripheral, none, unknown]
      any:
        - injury-site: [peripheral, unknown]
        - fall-height: low
        - bleeding: [yes, unknown]
        - trouble-walking: unknown
        - fall-cause: unknown
    inDoubt: skip
  - code: 18-9
    level: P4
    label: Not injured, and only needs a hand
    when: { injury-site: none, fall-height: ground, fall-cause: accident }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { id: pinch-nose, when: { nosebleed: yes, alert: yes, fall-height: ground } }
  - { id: tooth-in-milk, when: { tooth-out: yes } }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notes:
  - id: medical-cause
    text: Always ask yourself whether a faint, a heart rhythm or a stroke caused the fall.
  - id: height
    text: >-
      Height matters most to the response. Long falls are often reported second-hand. A short one
      often breaks an old person's hip.
  - id: public-assist
    text: >-
      Public assist is for a fall at ground level with no injury or illness. Every question must
      have been answered, with nothing unknown.
  - spinal-signs
  - id: nerves
    text: The chief aim of care is to prevent lasting nerve damage.
  - id: injuries
    text: Injuries may be grazes, bruises, cuts, dislocations, fractures or amputations.
  - non-stop-bleeding
  - body-areas
  - superficial
  - bleeding-arrest
