id: 30
title: Unknown problem
group: medical
nemsis: 2301079
complaints: [unknown-problem]

facts:
  heard-talking:
    label: Heard to talk or cry
    ask: Have you heard {him} *speak or cry* at all?
    usual: yes
  posture:
    type: choice
    label: Position
    ask: Is {he} *on {his} feet*, sitting or lying?
    options:
      standing: Standing
      sitting: Sitting
      lying: Lying
    usual: standing
  moving:
    label: Moving
    ask: Can you see *any movement*?
    follows: { posture: [sitting, lying] }
    usual: yes
  language-barrier:
    label: Language barrier
    report: scene
  looks-badly-hurt:
    label: Major injury or heavy bleeding

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: heard-talking, when: { awake: yes } }
  - { ask: posture, when: { awake: yes } }
  - moving
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

mentions:
  - language-barrier
  - looks-badly-hurt

determinants:
  - code: 30-1
    level: P1+
    label: Life status questionable
    when:
      any:
        - { posture: [sitting, lying], moving: [no, unknown] }
        - awake: no
        - alert: no
        - breathing: [abnormal, none]
        - looks-badly-hurt: yes
    inDoubt: skip
  - { code: 30-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 30-4
    level: P2
    label: Language barrier
    when: { language-barrier: yes }
    inDoubt: skip
  - code: 30-2
    level: P2
    label: Standing, moving or talking
    when: { any: [{ heard-talking: yes }, { posture: standing }, { moving: yes }] }
    inDoubt: skip
  - { code: 30-3, level: P2, label: Status not known, when: { posture: unknown } }

instructions:
  - ambulance-coming
  - id: go-and-check
    when: { any: [{ awake: unknown }, { breathing: unknown }, { moving: [no, unknown] }] }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - side-if-sick
  - call-back-if-changed

prompts:
  - id: be-ready
    text: Be ready to coach *CPR*. If the problem becomes clear, *change to its card*.
  - watch-for-arrest

scripts:
  - screening

notes:
  - id: questionable
    text: >-
      Life status is questionable if anything suggests an arrest, unconsciousness, abnormal
      breathing, a major injury or bleeding that will not stop. Send the fullest response.
  - id: place
    text: Tell the crew what kind of place it is, as well as the address.
  - id: ask-everything
    text: >-
      These calls are often second-hand. A problem is unknown only after every question has been
      asked. Even from afar, a caller may have seen movement or heard speech.
  - id: posture
    text: An arrest is least likely in someone standing, and most likely in someone lying still.
