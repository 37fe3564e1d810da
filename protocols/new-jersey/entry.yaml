facts:
  # A reminder, because a question about sinking vehicles would cost every caller a tap.
  complaint:
    type: text
    label: What happened
    ask: Tell me *what has happened*.
    prompt: 'Sinking vehicle? Say now: belts off, window open, out, children first. Then tap Change card.'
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
  - { code: E-A1, level: ALS, use: unconscious }
  - { code: E-AX1, level: ALS, use: abnormal-breathing }

consider:
  - { card: unknown-person-down, when: { awake: unknown } }
  - { card: unconscious-fainting, when: { awake: no } }
  - { card: choking, when: { awake: yes, breathing: none } }
  - { card: breathing-problems, when: { awake: yes, breathing: [abnormal, none, unknown] } }
