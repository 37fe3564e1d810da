format: 1
id: new-jersey
name: New Jersey
version: '1.0'
source:
  title: State of New Jersey Emergency Medical Dispatch Guidecards (February 2016)
  by: Office of Emergency Medical Services, New Jersey Department of Health
  terms: >-
    The source states no licence. This pack is a changed version, in new words, and the state has not
    approved it.

library: common
# The source does not number its instruction pages.
scripts:
  cpr: ~
  cpr-adult: ~
  cpr-child: ~
  cpr-infant: ~
  aed: ~
  choking: ~
  choking-adult: ~
  choking-child: ~
  choking-infant: ~
  childbirth: ~
  newborn: ~
  airway-medical: ~
  airway-injury: ~
  bleeding: ~
  tourniquet: ~
  naloxone: ~
  auto-injector: ~

levels:
  - { name: ALS, tone: critical, response: als-with-bls }
  - { name: BLS, tone: urgent, response: bls }
responses:
  als-with-bls: { label: ALS with BLS, crew: als }
  bls: { label: BLS, crew: bls }
unsettled: ALS
inDoubt: match

groups:
  critical: Time or life critical
  medical: Medical
  trauma: Injury
  other: Other

agencies:
  police: Police
  fire: Fire department
  rescue: Rescue unit
  water-rescue: Water rescue team
  boats: Boats
  divers: Dive team
  power: Electric utility
  poison: Poison control
  hazmat: Hazardous materials team
  emergency-management: Local or county emergency management
  environment: State environmental protection (NJDEP)
  helicopter: Air-medical dispatch
  animal-control: Animal control

ageGroups:
  - { id: adult, label: Adult, atLeast: 12 }
  - { id: child, label: Child, atLeast: 1, under: 12 }
  - { id: infant, label: Infant, under: 1 }

# Fifty has a band of its own: it is in both "12 to 50" and "50 or older".
ageBands:
  - { id: baby, label: Under 1, under: 1 }
  - { id: toddler, label: 1 to 2, atLeast: 1, under: 3 }
  - { id: small-child, label: 3 to 7, atLeast: 3, under: 8 }
  - { id: child, label: 8 to 11, atLeast: 8, under: 12 }
  - { id: teenager, label: 12 to 17, atLeast: 12, under: 18 }
  - { id: young, label: 18 to 34, atLeast: 18, under: 35 }
  - { id: middle, label: 35 to 49, atLeast: 35, under: 50 }
  - { id: fifty, label: '50', atLeast: 50, under: 51 }
  - { id: older, label: 51 or more, atLeast: 51 }

arrest:
  when:
    any:
      - { awake: no, breathing: [abnormal, none, unknown] }
      - { awake: unknown, breathing: [abnormal, none] }
  sets: { awake: no, breathing: none }
  code: ARREST
  label: Unresponsive and not breathing normally
  card: cardiac-arrest
  script: cpr
  deathCard: cardiac-arrest
  secondPatient:
    when: { birth-under-way: yes }
    first: The mother
    second: The newborn baby
    script: newborn
