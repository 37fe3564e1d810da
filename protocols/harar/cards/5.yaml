id: 5
title: Poisoning
group: trauma
nemsis: 2301053
complaints: [overdose, inhalation, hazmat]
assumes: { overdose: yes }
words:
  - organophosphate
  - malathion
  - herbicide
  - weedkiller
  - charcoal fumes

facts:
  poison:
    type: choice
    label: Poison
    ask: '*What kind* of poison was it?'
    prompt: Fumes from charcoal, a stove, a generator or a fire count as carbon monoxide.
    options:
      pesticide: Pesticide or weedkiller
      co: Carbon monoxide
      fumes: Other gas, or a spill
      drug: Medicine, drugs or alcohol
      other: Something else
    usual: drug
    report: danger
  poison-signs:
    type: several
    label: Signs of poisoning
    ask: Is {he} *drooling* or streaming with sweat? Does {he} feel very *hot or cold*?
    options: { wet: 'Drool, sweat or tears', hot: Very hot, cold: Very cold }
  poison-name:
    type: text
    label: Name of the poison
    ask: What is it *called*, and *how much* was there?

questions:
  - poison
  - say: get-to-fresh-air
    when: { poison: [co, fumes] }
  - { say: avoid-the-chemical, when: { poison: [pesticide, fumes, unknown] } }
  - { ask: clear-of-source, when: { poison: [co, fumes], not: { poison: unknown } } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - visit: E2
    when: { awake: no, breathing: normal, not: { clear-of-source: [no, unknown] } }
  - { ask: fainted, when: { awake: yes } }
  - ask: naloxone-at-hand
    when: { poison: drug, any: [{ awake: no }, { alert: no }, { breathing: [abnormal, none] }] }
  - say: naloxone-ready
    text: Have the naloxone *right beside you*. Tell me *at once* if {his} breathing slows, stops or turns to snoring.
    when: { naloxone-at-hand: yes }
  - { ask: poison-signs, when: &reachable { not: { clear-of-source: [no, unknown] } } }
  - { ask: poison-name, when: { poison: [pesticide, fumes, drug, other] } }

determinants:
  - code: 5-D1
    level: D
    response: als-siren
    label: Pesticide or weedkiller poisoning
    when: { poison: pesticide }
  - code: 5-D2
    level: D
    response: als-siren
    label: Carbon monoxide poisoning
    when: { poison: co }
  - { code: 5-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 5-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 5-DX3, level: D, response: als-siren, use: not-alert }
  - code: 5-DX4
    level: D
    response: als-siren
    label: Poisoning with fainting
    when: { fainted: yes }
  - code: 5-DX5
    level: D
    response: als-siren
    label: Still in the gas or spill
    when: { clear-of-source: no }
  - code: 5-C1
    level: C
    response: als-siren
    label: Poisoned, with no loss of consciousness
    when: { awake: yes, fainted: no }
    otherwise: true

instructions:
  - id: no-vomiting
    text: '*Do not make {him} vomit.*'
    when: &not-gas { poison: [pesticide, drug, other, unknown] }
  - { id: nothing-by-mouth, when: *not-gas }
  - { id: left-side, when: { poison: pesticide, awake: yes } }
  - id: wash-off
    text: '*Protect your own skin first*, with gloves. Then take off {his} *clothes*, and *wash* {his} body.'
    when: { poison: pesticide }
  - id: stay-in-fresh-air
    text: Keep {him} in *fresh air*. *Nobody goes back in.*
    when: { clear-of-source: yes }
  - { id: wait-until-safe, when: { clear-of-source: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: naloxone
    text: Unresponsive with slow or snoring breaths needs *CPR and naloxone*. Tap *Not breathing*.
    when: { naloxone-at-hand: yes }

scripts:
  - { script: airway-medical, when: { awake: no, breathing: normal, all: [*reachable] } }

consider:
  - { card: 3, when: { poison: fumes } }

notify:
  - { agency: fire, when: { poison: [co, fumes] } }
  - { agency: oversight, when: { any: [{ poison: fumes }, { patients: several }] } }
