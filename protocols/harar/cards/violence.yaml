# Not in the source. Everything on this card is an addition that needs local approval.
id: violence
title: Attack or violence
group: trauma
nemsis: 2301007
complaints: [assault]
assumes: { other-problem: violence }

questions:
  # Dangers come before anything that has the caller touch the patient.
  - say: leave-if-in-danger
  - weapon
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - bleeding
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }

determinants:
  - { code: violence-DX1, level: D, response: either-siren, use: unconscious }
  - { code: violence-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: violence-DX3, level: D, response: either-siren, use: not-alert }
  - { code: violence-DX4, level: D, response: either-siren, use: uncontrolled-bleeding }
  - code: violence-DX5
    level: D
    response: either-siren
    label: Attack or violence
    when: { other-problem: violence }

instructions:
  - { id: nothing-by-mouth, when: { any: [{ awake: [no, unknown] }, { alert: [no, unknown] }] } }
  - leave-as-found
  - { id: press-if-bleeding, when: { bleeding-controlled: yes } }
  - watch-chest-closely
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - added-card

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - { card: 2, when: { bleeding: yes } }
  - { card: 10 }

notify:
  - { agency: police }
