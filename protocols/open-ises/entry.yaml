questions:
  - location
  - callback
  - complaint
  - patients
  - age
  - awake
  - breathing
  - sex
  - caller-name

determinants:
  - { code: E-R1, level: Red, use: unconscious }
  - { code: E-RX1, level: Red, use: abnormal-breathing }

consider:
  - { card: C6, when: { awake: [no, unknown] } }
  - { card: C2, when: { awake: yes, breathing: none } }
  - { card: M4, when: { awake: yes, breathing: [abnormal, none, unknown] } }
