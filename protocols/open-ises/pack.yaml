format: 1
id: open-ises
name: Open ISES
version: '1.0'
source:
  title: Emergency Medical Dispatch Guide Cards, draft 0.26.2 (2008)
  by: The Open ISES Project
  terms: >-
    The source names two licences: the GNU Free Documentation License 1.2, and a Creative Commons
    licence that bars selling. This pack is a changed version, in new words.

library: common
scripts:
  cpr: ~
  choking: ~
  aed: I1
  cpr-adult: I2
  cpr-child: I3
  cpr-infant: I4
  choking-adult: I5
  choking-child: I6
  choking-infant: I7
  childbirth: I8
  airway-medical: I9
  airway-injury: I10
  bleeding: I11
  newborn: ~

levels:
  - { name: Red, tone: critical, response: red }
  - { name: Yellow, tone: urgent, response: yellow }
# The source leaves it to each agency to say what its two responses send.
responses:
  red: { label: Code Red response }
  yellow: { label: Code Yellow response }
unsettled: Red
inDoubt: match

groups:
  critical: Critical care
  medical: Medical
  trauma: Injury
  hazard: Hazards

agencies:
  police: Police
  fire: Fire service
  rescue: Rescue team
  boats: Boats
  divers: Dive team
  dive-medicine: Diving emergency line
  power: Power company
  poison: Poison centre
  hazmat: Hazardous materials team
  air-defence: Air defence
  helicopter: Air ambulance
  crisis: Crisis centre
  animal-control: Animal control

ageGroups:
  - { id: adult, label: Adult, atLeast: 12 }
  - { id: child, label: Child, atLeast: 1, under: 12 }
  - { id: infant, label: Infant, under: 1 }

ageBands:
  - { id: baby, label: Under 1, under: 1 }
  - { id: child, label: 1 to 11, atLeast: 1, under: 12 }
  - { id: teenager, label: 12 to 17, atLeast: 12, under: 18 }
  - { id: young, label: 18 to 34, atLeast: 18, under: 35 }
  - { id: middle, label: 35 to 49, atLeast: 35, under: 50 }
  - { id: older, label: 50 to 64, atLeast: 50, under: 65 }
  - { id: old, label: 65 or more, atLeast: 65 }

arrest:
  when:
    any:
      - { awake: no, breathing: [abnormal, none, unknown] }
      - { awake: unknown, breathing: [abnormal, none] }
  sets: { awake: no, breathing: none }
  code: ARREST
  label: Unresponsive and not breathing normally
  card: C1
  script: cpr
  deathCard: M10
  secondPatient:
    when: { birth-under-way: yes }
    first: The mother
    second: The newborn baby
    script: newborn
