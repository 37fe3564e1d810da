# Not in the source. Everything on this card is an addition that needs local approval.
id: injury
title: Other injury
group: trauma
nemsis: 2301073
complaints: [injury, head-injury, fall, animal-bite, eye, industrial]
assumes: { other-problem: injury }

questions:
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
  - trapped

determinants:
  - { code: injury-DX1, level: D, response: either-siren, use: unconscious }
  - { code: injury-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: injury-DX3, level: D, response: either-siren, use: not-alert }
  - { code: injury-DX4, level: D, response: either-siren, use: uncontrolled-bleeding }
  - code: injury-DX5
    level: D
    response: either-siren
    label: An injury that has no card of its own
    when: { other-problem: injury }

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
  - { agency: fire, when: { trapped: yes } }
