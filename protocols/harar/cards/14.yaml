id: 14
title: Cord prolapse
group: maternity
nemsis: 2301057
complaints: [cord-prolapse]
assumes: { pregnant: yes }
words:
  - cord prolapse
  - cord hanging out
  - umbilical cord

facts:
  cord-appeared:
    type: time
    label: Cord first seen
    ask: '*When* did the cord come out?'
    follows: { baby-showing: cord }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - baby-showing
  - { jump: birth, when: { baby-showing: [nothing, head, born, other] } }
  - { script: childbirth, when: { awake: [yes, unknown], baby-showing: cord } }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - weeks-pregnant
  - cord-appeared

determinants:
  - code: 14-D1
    level: D
    response: als-siren
    label: Cord prolapse, at any stage of pregnancy
    when: { baby-showing: cord }
  - { code: 14-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 14-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 14-DX3, level: D, response: als-siren, use: not-alert }

instructions:
  - id: if-cord-shows
    text: If the cord is showing, get {him} onto {his} *knees*, chest *down* and bottom *high*.
    when: { awake: yes, baby-showing: unknown }
  - id: hands-off
    text: '*Do not touch* the cord or push it back.'
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - childbirth
