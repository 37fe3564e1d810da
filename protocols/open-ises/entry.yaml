questions:
  - location
  - callback
  - complaint
  - patients
  - age
  - awake
  - breathing
  - say: go-and-look
    text: If it is safe, *go to {him}* with the phone. Tell me if {he} responds, and if the chest is moving.
    when: { awake: unknown, breathing: unknown }
  - sex
  - caller-name

determinants:
  - { code: E-R1, level: Red, use: unconscious }
  - { code: E-RX1, level: Red, use: abnormal-breathing }

consider:
  - { card: M17, when: { awake: unknown } }
  - { card: C6, when: { awake: no } }
  - { card: C2, when: { awake: yes, breathing: none } }
  - { card: M4, when: { awake: yes, breathing: [abnormal, none, unknown] } }
