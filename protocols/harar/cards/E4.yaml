id: E4
title: Drowning
group: critical
nemsis: 2301081
complaints: [drowning]
assumes: { drowning: yes }

facts:
  went-under:
    label: Under water, or in trouble in it
    ask: Did {he} go *under*, or get into *any trouble* in the water?
    usual: yes

questions:
  - say: water-only-if-safe
    when: { any: [{ incident: unknown }, { not: { incident: drowning } }] }
  - water-place
  - say: lift-out
    when: &in { water-place: [surface, under, unknown] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - injured
  - script: airway-injury
    when: { awake: no, breathing: normal, water-place: [land, boat], injured: yes }
  - script: airway-medical
    when: { awake: no, breathing: normal, water-place: [land, boat], injured: [no, unknown] }
  - { ask: went-under, when: { awake: yes, not: { incident: drowning } } }

determinants:
  - code: E4-E1
    level: E
    response: either-siren
    use: lifeless
    inDoubt: skip
  - { code: E4-EX1, level: E, response: either-siren, use: cannot-check }
  - code: E4-D1
    level: D
    response: either-siren
    use: unconscious-but-breathing
  - { code: E4-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: E4-DX3, level: D, response: either-siren, use: not-alert }
  - code: E4-DX4
    level: D
    response: either-siren
    label: Drowning that the entry did not record
    when: { any: [{ went-under: yes }, { water-place: [surface, under] }] }
  # After a drowning, the entry's siren response outranks this row.
  - code: E4-A1
    level: A
    response: bls-lights
    use: awake-and-breathing
    otherwise: true

instructions:
  - id: blanket
    text: Cover {him} with a *blanket*, so that {he} does not get cold.
    when: { water-place: [land, boat] }
  - { id: wait-for-crew, when: { awake: yes, water-place: [land, boat] } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: *in }
  - watch-for-arrest

scripts:
  - { script: airway-medical, when: { awake: no, breathing: normal } }

notify:
  - { agency: fire, when: *in }
