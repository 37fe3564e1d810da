id: 21
title: Inhalation or hazardous material
group: critical
nemsis: 2301017
complaints: [inhalation, hazmat]
words: [CBRE, LPG]

facts:
  fumes-kind:
    type: choice
    label: Substance
    ask: '*What* gas, fumes or chemical is it?'
    prompt: Nobody goes closer to find out.
    options:
      chemical: A chemical, or smoke
      monoxide: Carbon monoxide
      gas: Methane or LPG
    usual: chemical
    report: danger

questions:
  - caller-safe
  - { say: get-to-fresh-air }
  - clear-of-source
  - say: watch-from-afar
    text: '*Do not go to {him}.* Watch from a *safe distance*, and tell me anything new.'
    when:
      caller-party: [second, third, unknown]
      any: [{ clear-of-source: [no, unknown] }, { caller-safe: [no, unknown] }]
  - fumes-kind
  - awake
  - breathing
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - script: airway
    when: { awake: no, breathing: normal, clear-of-source: yes, caller-safe: yes }
  - alert
  - hard-to-breathe

determinants:
  - { code: 21-1, level: P1+, use: unconscious, inDoubt: skip }
  - code: 21-2
    level: P1+
    label: Not alert
    when: { alert: no }
    inDoubt: skip
  - { code: 21-3, level: P1+, use: trouble-breathing, inDoubt: skip }
  - code: 21-X1
    level: P1+
    label: Alertness not confirmed at the scene
    when: { caller-party: [first, second, unknown], alert: unknown }
    inDoubt: skip
  - code: 21-4
    level: P1
    label: Hazardous material
    when: { fumes-kind: [chemical, monoxide, gas, unknown] }
    response: cbre
  # Every substance gives P1, which is this card's floor.
  - code: 21-5
    level: P2
    outranked: true
    label: Status not known
    when: { any: [{ hard-to-breathe: unknown }, { alert: unknown }, { breathing: unknown }] }
  - code: 21-6
    level: P3
    outranked: true
    label: Alert, with no trouble breathing
    when: { alert: yes, hard-to-breathe: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes, clear-of-source: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown], clear-of-source: yes } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { clear-of-source: [no, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway, when: { awake: no, breathing: normal } }

notify:
  - cbre

notes:
  - id: hazmat
    text: >-
      A hazardous material is any gas, liquid or other substance that threatens life, health or
      property, in any amount. Treat every exposure as a serious emergency until shown otherwise.
  - id: letters
    text: >-
      The letters for the substance are C for a chemical, M for carbon monoxide, G for methane or
      LPG, and U for unknown.
  - id: monoxide
    text: >-
      A patient may be at any stage of poisoning. Carbon monoxide clings to the blood.
      Unconsciousness is a bad sign, and may call for oxygen under pressure.
