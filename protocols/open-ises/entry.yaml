facts:
  second-look:
    type: choice
    label: After going to look
    ask: If it is safe, *go to {him}* with the phone. Does {he} respond? Is the chest moving *normally*?
    options:
      responds: Responds
      breathing: No response, breathing normally
      lifeless: Neither, or still unsure
      cannot: Cannot get there
    usual: cannot

questions:
  - location
  - callback
  - complaint
  - patients
  - age
  - awake
  - breathing
  - { ask: second-look, when: { awake: unknown, breathing: unknown } }
  - { arrest: true, when: { second-look: lifeless } }
  - { script: airway-medical, when: { second-look: breathing } }
  # Back blows wait for neither of these, and airway care does not wait for the name.
  - { ask: sex, when: { not: { awake: yes, breathing: none } } }
  - ask: caller-name
    when: { not: { any: [{ awake: yes, breathing: none }, { awake: no, breathing: normal }] } }

determinants:
  - { code: E-R1, level: Red, use: unconscious }
  - { code: E-RX1, level: Red, use: abnormal-breathing }

consider:
  - { card: M17, when: { awake: unknown } }
  - { card: C6, when: { awake: no } }
  - { card: C2, when: { awake: yes, breathing: none } }
  - { card: M4, when: { awake: yes, breathing: [abnormal, none, unknown] } }
