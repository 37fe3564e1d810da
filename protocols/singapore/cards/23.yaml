id: 23
title: Poisoning or overdose
group: medical
nemsis: 2301053
complaints: [overdose]
words: [Panadol]
assumes: { overdose: yes }

facts:
  substance:
    type: several
    label: Taken
    ask: '*What* has {he} taken?'
    options:
      antidepressant: Antidepressants
      corrosive: Bleach, acid or alkali
      stimulant: Cocaine or a stimulant
      narcotic: Narcotics or sleeping drugs
      heart: Heart or pressure medicine
      counter: Over-the-counter medicine
      alcohol: Alcohol
      other: Something else

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: speech, when: { breathing: [abnormal, none], not: { breathing: unknown } } }
  - substance
  - ask: naloxone-at-hand
    when:
      substance: narcotic
      any: [{ awake: no }, { alert: no }, { breathing: [abnormal, none] }]
  - say: naloxone-ready
    text: >-
      Have the naloxone *right beside you*. Tell me *at once* if {his} breathing slows, stops or
      turns to snoring.
    when: { naloxone-at-hand: yes }

mentions:
  - fighting-for-air

determinants:
  - { code: 23-1, level: P1+, use: unconscious, inDoubt: skip }
  - code: 23-2
    level: P1+
    label: Not alert
    when: { alert: no }
    inDoubt: skip
  - { code: 23-3, level: P1+, use: severe-distress, inDoubt: skip }
  - { code: 23-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - { code: 23-4, level: P1, use: abnormal-breathing, inDoubt: skip }
  - code: 23-5
    level: P2
    label: Status not known
    when: { any: [{ breathing: unknown }, { alert: unknown }] }
  - code: 23-6
    level: P3
    label: Poisoning or overdose, alert and breathing normally
    when: { alert: yes, breathing: normal }
    inDoubt: skip
    otherwise: true

instructions:
  - ambulance-coming
  - id: keep-substance
    text: If you can, *keep what {he} took*, or its packet, for the crew.
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: can-collapse
    text: >-
      This substance can cause *sudden, serious harm* in someone who seems well. Consider a higher
      level.
    when: { substance: [antidepressant, corrosive, stimulant, narcotic, heart, unknown] }
  - watch-for-arrest

notes:
  - id: terms
    text: An overdose is taken on purpose, and a poisoning by accident.
  - id: intent
    text: >-
      After an overdose, patients often mislead about what, how much and when. Even after a
      harmless dose they need help, and sometimes protection from themselves.
  - id: collapse
    text: >-
      Tricyclic antidepressants, and common medicines for the heart or blood pressure, can cause
      collapse very quickly in someone who looks well.
  - id: cocaine
    text: Cocaine can cause a stroke or a heart attack.
  - id: narcotics
    text: >-
      Narcotics such as heroin and morphine can quickly stop the breathing, which must then be
      supported. Naloxone reverses them.
  - airway-always
  - breathing-rates
