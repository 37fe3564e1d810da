id: 12
title: Child with vomiting and diarrhoea
group: maternity
nemsis: 2301091
complaints: [diarrhoea-vomiting]
words:
  - ORS
  - sunken eyes
  - dehydration

facts:
  losses:
    type: choice
    label: Vomiting or diarrhoea
    ask: '*How often* is {he} vomiting or passing diarrhoea?'
    options: { few: Now and then, frequent: Often, constant: Very often }
    usual: few
  sunken-eyes:
    label: Sunken eyes
    ask: Do {his} *eyes* look *sunken*?
  less-urine:
    label: Passing less urine
    ask: Is {he} passing *less urine* than usual?
  drinking:
    type: choice
    label: Drinking
    ask: Can {he} *drink*? Is {he} *very thirsty*?
    follows: { alert: yes }
    options: { usual: Drinks as usual, eager: Eager to drink, unable: Cannot drink }
    usual: usual

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { jump: fallback, when: { age: { atLeast: 12 } } }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - losses
  - sunken-eyes
  - less-urine
  - drinking

determinants:
  - code: 12-D1
    level: D
    response: als-siren
    label: Signs of severe dehydration
    when: { any: [{ losses: constant }, { less-urine: yes }, { alert: no }] }
  - { code: 12-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 12-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - code: 12-DX4
    level: D
    response: als-siren
    label: Cannot drink
    when: { drinking: unable }
  - code: 12-DX5
    level: D
    response: als-siren
    use: too-old-for-card
  - code: 12-C1
    level: C
    response: als-siren
    label: Frequent losses, sunken eyes or eager to drink
    when: { any: [{ losses: frequent }, { sunken-eyes: yes }, { drinking: eager }] }
  - code: 12-CX1
    level: C
    response: als-siren
    label: Not known whether the eyes are sunken
    when: { sunken-eyes: unknown }
  - code: 12-A1
    level: A
    response: bls-lights
    label: Infrequent losses, alert, and no sunken eyes
    when: { losses: few, alert: yes, sunken-eyes: no }
    otherwise: true

instructions:
  - id: give-ors
    text: Give {him} *ORS* (oral rehydration solution) to drink *after each* vomit or loose stool.
    when:
      breathing: normal
      drinking: [usual, eager]
      any:
        - losses: [frequent, constant, unknown]
        - sunken-eyes: [yes, unknown]
        - less-urine: [yes, unknown]
        - drinking: eager
  - id: nothing-by-mouth
    when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }, { drinking: unable }] }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: link-to-facility, when: { losses: few, alert: yes, sunken-eyes: no } }
