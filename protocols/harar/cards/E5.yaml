id: E5
title: Hanging, strangulation or suffocation
group: critical
nemsis: 2301059
complaints: [hanging]
assumes: { rescue-breaths: yes }
words:
  - strangled
  - suffocated
  - smothered

facts:
  asphyxia:
    label: Neck squeezed or face covered
    ask: Was anything *round {his} neck*, or *over {his} face*, even for a moment?
    usual: yes

questions:
  # The entry has already said what to do for any of these that it was told of.
  - say: release
    text: If {he} is hanging, *cut {him} down now*. *Loosen* anything round the neck, and *uncover the face*.
    when:
      { any: [{ incident: unknown }, { not: { incident: [hanging, strangling, suffocation] } }] }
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
  - { ask: asphyxia, when: { awake: yes, not: { incident: [hanging, strangling, suffocation] } } }

determinants:
  - code: E5-E1
    level: E
    response: either-siren
    use: lifeless
    inDoubt: skip
  - { code: E5-EX1, level: E, response: either-siren, use: cannot-check }
  - code: E5-D1
    level: D
    response: either-siren
    use: unconscious-but-breathing
  - { code: E5-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: E5-DX3, level: D, response: either-siren, use: not-alert }
  - code: E5-DX4
    level: D
    response: either-siren
    label: Hanging, strangulation or suffocation that the entry did not record
    when: { asphyxia: yes }
  # After a hanging, the entry's siren response outranks this row.
  - code: E5-A1
    level: A
    response: bls-lights
    use: awake-and-breathing
    otherwise: true

instructions:
  - id: reassure
    text: '*Stay with {him}*, and tell {him} calmly that help is coming.'
    when: { awake: yes }
  - { id: wait-for-crew, when: { awake: yes } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - police-if-needed
