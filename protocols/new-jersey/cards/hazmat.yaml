id: hazmat
title: Hazardous materials incident
group: other
nemsis: 2301017
complaints: [hazmat]

guide: true

facts:
  hazmat-event:
    type: several
    label: Incident
    ask: What *kind of incident* is it?
    options:
      explosion: Explosion
      fire: Fire
      air: Release into the air
      odour: A smell
      spill: Leak or spill
      crash: Vehicle crash
      dumped: Dumped or abandoned
      other: Something else
    report: danger
  hazmat-injuries:
    type: text
    label: The injured
    ask: '*How many* are hurt, and in what way?'
    follows: { anyone-hurt: yes }
    report: scene

questions:
  - caller-safe
  - { say: leave-now, when: { caller-safe: [no, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - hazmat-event
  - ask: anyone-hurt
    when: &no-card-yet
      not:
        any:
          - injured: yes
          - exposed-to: [co, fumes, skin, swallowed, none, unknown]
  - hazmat-injuries
  - chemical-name
  - hazmat-state
  - hazmat-release
  - wind-from
  - hazmat-access
  - choose: Pick the card for the injury, or the inhalation card for fumes or a chemical on the skin.
    when: { all: [{ anyone-hurt: yes }, *no-card-yet] }
  - hazmat-amount
  - hazmat-evacuated
  - hazmat-responders
  - hazmat-sheet

instructions:
  - keep-people-out
  - { id: injured-clear, when: { anyone-hurt: yes } }
  - keep-chemical-details
  - call-back-if-changed

prompts:
  - id: agencies
    text: Tell the *county*, and whichever agencies your local protocol names.
  - id: many-hurt
    text: With many hurt, follow your *mass casualty* protocol. Open this card again later for its other questions.
    when: { anyone-hurt: yes }
  - { id: wind, text: Get the wind from the *weather service*., when: { wind-from: unknown } }

notes:
  - id: look-up
    text: Look the name or number up in the *DOT Emergency Response Guidebook*, or through NLETS.

notify: [hazmat, fire, emergency-management, environment]
