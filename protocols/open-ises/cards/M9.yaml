id: M9
title: Home medical equipment
group: medical
nemsis: 2301049
complaints: [home-equipment]

facts:
  equipment:
    type: choice
    label: Equipment
    ask: '*Which equipment* is it, and what is it doing?'
    options:
      ventilator: Ventilator failing
      apnoea: Apnoea monitor alarm
      defibrillator: Implanted defibrillator fired
      oxygen: Oxygen faulty or run out
      other: Something else
    usual: other
  equipment-fault:
    type: text
    label: The fault
    ask: Tell me *what has gone wrong* with it.

questions:
  - equipment
  - { say: watch-chest-closely, when: { equipment: [ventilator, apnoea] } }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - { jump: M4, when: { equipment: apnoea } }
  - { jump: M5, when: { equipment: defibrillator } }
  - equipment-fault

determinants:
  - { code: M9-R2, level: Red, label: Ventilator failure, when: { equipment: ventilator } }
  - { code: M9-R3, level: Red, label: Apnoea monitor alarm, when: { equipment: apnoea } }
  - code: M9-R4
    level: Red
    label: Implanted defibrillator fired
    when: { equipment: defibrillator }
  - { code: M9-R1a, level: Red, use: unconscious }
  - { code: M9-R1b, level: Red, use: abnormal-breathing }
  - { code: M9-R1c, level: Red, use: not-alert }
  - code: M9-Y2
    level: Yellow
    label: Home oxygen faulty or run out
    when: { equipment: oxygen }
    otherwise: true
  - { code: M9-Y1, level: Yellow, label: No critical signs, otherwise: true }

consider:
  - { card: C1, when: { equipment: ventilator, awake: [no, unknown] } }
  - { card: M4, when: { breathing: [abnormal, none, unknown] } }

instructions:
  - id: pack-device
    text: If the equipment can travel, get it *ready to go* with {him}. *Do not disconnect* anything that is working.
  - { id: rest-comfortably, when: { awake: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: ventilator
    text: Without the ventilator, breathing may stop at any moment. *Stay on the line.*
    when: { equipment: ventilator }
