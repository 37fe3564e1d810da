id: 6
title: Shortness of breath
group: medical
nemsis: 2301013
complaints: [breathing]
assumes: { short-of-breath: yes }
words:
  - salbutamol

facts:
  speaks-in:
    type: choice
    label: Speaks in
    ask: Can {he} say a *whole sentence* without stopping for breath?
    when: { age: { atLeast: 1 } }
    follows: { awake: yes }
    options:
      sentences: Whole sentences
      phrases: Short phrases
      words: Single words, or nothing
    usual: sentences
  asthma:
    label: Asthma
    ask: Does {he} have *asthma*?
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - speaks-in
  - asthma
  - say: use-reliever
    text: If {he} has {his} own *salbutamol inhaler*, help {him} use it now, as prescribed. *One puff at a time*, through a spacer if there is one.
    when: { asthma: yes, awake: yes }
  - { ask: chest-pain, when: { awake: yes, age: { atLeast: 1 } } }
  - { visit: 1, when: { chest-pain: yes } }

determinants:
  - code: 6-D1
    level: D
    response: als-siren
    label: Asthma, and speaking only in single words
    when: { asthma: yes, speaks-in: words }
  - code: 6-D2
    level: D
    response: als-siren
    label: Short of breath, with chest pain
    when: { chest-pain: yes }
  - { code: 6-DX1, level: D, response: als-siren, use: unconscious }
  - code: 6-DX2
    level: D
    response: als-siren
    label: No air moving
    when: { breathing: none }
  - { code: 6-DX3, level: D, response: als-siren, use: not-alert }
  - code: 6-DX4
    level: D
    response: als-siren
    label: Speaking only in single words
    when: { speaks-in: words }
  - code: 6-DX5
    level: D
    response: als-siren
    label: Baby who is short of breath
    when: { age: { under: 1 } }
  - code: 6-C1
    level: C
    response: als-siren
    label: Short of breath, and speaking in phrases
    when: { speaks-in: phrases }
  - code: 6-CX1
    level: C
    response: als-siren
    label: Short of breath, and speaking in sentences
    when: { speaks-in: sentences }
    otherwise: true

instructions:
  - { id: sit-up, text: 'Keep {him} *sitting up*, or propped half upright.', when: { awake: yes } }
  - { id: fresh-air, text: 'Let in plenty of *fresh air*.' }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest

consider:
  - { card: E3, when: { awake: yes, any: [{ breathing: none }, { speaks-in: words, asthma: no }] } }
  - { card: allergy, when: { asthma: no } }
  - { card: fallback, when: { asthma: no } }
