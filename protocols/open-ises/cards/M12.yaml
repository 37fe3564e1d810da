id: M12
title: Person needs assistance
group: medical
nemsis: 2301051
complaints: [lift-assist]

facts:
  other-complaint:
    label: Hurt or unwell too
    ask: Is {he} *hurt or unwell* in any way?

questions:
  - alert
  - breathing
  - { ask: injured, when: { awake: no } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - { script: airway-medical, when: { awake: no, breathing: normal, injured: [no, unknown] } }
  - { ask: other-complaint, when: { awake: yes } }
  - choose: Ask what is wrong, and pick that card.
    when: { other-complaint: yes }

determinants:
  - { code: M12-RX1, level: Red, use: unconscious }
  - { code: M12-RX2, level: Red, use: abnormal-breathing }
  - { code: M12-RX3, level: Red, use: not-alert }
  - code: M12-Y1
    level: Yellow
    label: Needs help, with no critical signs
    when: { other-complaint: no }
    otherwise: true

consider:
  - { card: C6, when: { awake: no } }

instructions:
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: keep-calm, when: { awake: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - police-if-needed
  - id: fire-or-rescue
    text: Decide whether the crew will need the *fire service* or a *rescue team*.
