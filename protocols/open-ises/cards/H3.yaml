id: H3
title: Hazardous materials incident
group: hazard
nemsis: 2301017
complaints: [hazmat]
guide: true

facts:
  hazmat-kind:
    type: several
    label: Hazard
    ask: What *kind of danger* is it?
    options:
      spill: Spill or leak
      cloud: Cloud or fumes
      fire: Fire
      explosion: Explosion, or risk of one
      radiation: Radiation
      other: Something else
    report: danger

questions:
  - caller-safe
  - say: leave-now
    when: { caller-safe: [no, unknown] }
  - hazmat-kind
  - ask: anyone-hurt
    when: &no-card-yet
      not:
        any:
          - injured: yes
          - exposed-to: [co, fumes, skin, swallowed, none, unknown]
  - chemical-name
  - hazmat-state
  - hazmat-release
  - wind-from
  - hazmat-access
  - choose: Pick the card for the injury. For fumes or a chemical on the skin, pick H2.
    when: { all: [{ anyone-hurt: yes }, *no-card-yet] }
  - hazmat-amount
  - hazmat-evacuated
  - hazmat-responders
  - hazmat-sheet

instructions:
  - keep-people-out
  - id: injured-clear
    when: { anyone-hurt: yes }
  - keep-chemical-details
  - call-back-if-changed

prompts:
  - id: tell-agencies
    text: Tell every agency that your local plan names for such an incident.
  - id: reopen
    text: If someone is badly hurt, go to their card now. Open this one again afterwards for its other questions.
    when: { anyone-hurt: yes }

notify: [hazmat, fire, police]
