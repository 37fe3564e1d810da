id: M8
title: Health care provider's request
group: medical
nemsis: 2301039
complaints: [transfer]

facts:
  provider-need:
    type: choice
    label: Asked for
    ask: Do you need a crew to *treat* {him}, or *transport only*?
    options: { treatment: Treatment, transport: Transport only }
    usual: transport
    report: scene
  provider-says-critical:
    label: Critical, in the provider's view
    ask: Does {he} have any *critical* signs or symptoms?
  advanced-care-request:
    label: Medic asks for advanced life support
    ask: Are you asking for *advanced life support*?
    report: scene
  device-in-use:
    label: Drip, medicine or device in use
    ask: Is a *drip, medicine or medical device* running now?
  medical-facility:
    label: At a medical facility
    ask: Is this a *medical facility*?
    prompt: If it is obvious, answer without asking.
    usual: yes
    report: scene
  place-in-building:
    type: text
    label: Where in the building
    ask: Which *ward or room* should the crew come to?
    report: scene

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - provider-need
  - provider-says-critical
  - advanced-care-request
  - device-in-use
  - choose: Ask what is wrong with the patient, and pick that card.
    when: { provider-need: [treatment, unknown] }
  - medical-facility
  - place-in-building

determinants:
  - { code: M8-R1, level: Red, label: Critical signs, when: { provider-says-critical: yes } }
  - code: M8-R2
    level: Red
    label: A medic asks for advanced life support
    when: { advanced-care-request: yes }
  - code: M8-R3
    level: Red
    label: 'Drip, medicine or device in use'
    when: { device-in-use: yes }
  - { code: M8-RX1, level: Red, use: unconscious }
  - { code: M8-RX2, level: Red, use: abnormal-breathing }
  - { code: M8-RX3, level: Red, use: not-alert }
  - { code: M8-Y1, level: Yellow, label: No critical signs and no device, otherwise: true }

instructions:
  - id: records
    text: Please have {his} *notes* ready to go with the crew.
    when: { medical-facility: yes }
  - { id: rest-comfortably, when: { medical-facility: [no, unknown], awake: yes } }
  - { id: gather-medicines, when: { medical-facility: [no, unknown] } }
  - { id: shut-pets-away, when: { medical-facility: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
