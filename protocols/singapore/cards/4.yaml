id: 4
title: Assault or rape
group: trauma
nemsis: 2301007
complaints: [assault]
assumes: { injured: yes }

facts:
  assault-weapon:
    type: choice
    label: Weapon used
    ask: Was a *weapon* used?
    options:
      none: 'No'
      piercing: Stabbed or shot
      other: Some other weapon
    usual: none
    report: danger

questions:
  - assault-weapon
  - { jump: 26, when: { assault-weapon: piercing } }
  - { say: stay-safe, when: { assault-weapon: [other, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - alert
  - hard-to-breathe
  - bleeding
  - bleeding-stopped
  - blood-lost
  - { script: bleeding, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injury-site
  - { visit: 28, when: { serious-injury: yes } }

mentions:
  - sexual-assault
  - amputated
  - nosebleed
  - serious-injury

determinants:
  - { code: 4-1, level: P1+, use: not-alert }
  - { code: 4-2, level: P1+, use: trouble-breathing }
  - { code: 4-3, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 4-4, level: P1, use: light-bleeding, inDoubt: skip }
  - { code: 4-5, level: P2, use: central-site }
  - { code: 4-6, level: P3, use: peripheral-site }

instructions:
  - ambulance-coming
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - id: keep-evidence
    text: If possible, {he} should *not wash, change clothes or use the toilet* before help comes.
    when: { sexual-assault: yes }
  - { id: save-severed-part, when: { amputated: yes } }
  - { id: pinch-nose, when: { nosebleed: yes, alert: yes } }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - police

notes:
  - id: callers
    text: These calls mostly come second-hand, and often reach the police first.
  - id: sexual
    text: >-
      After a sexual assault, be especially gentle. Central injuries come first. Otherwise,
      keeping the evidence may matter more to the patient in the end than early treatment.
  - press-around
  - old-injury
  - full-picture
  - non-stop-bleeding
  - body-areas
  - superficial
  - bleeding-arrest
