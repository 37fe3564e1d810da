format: 1
id: singapore
name: Singapore
version: '1.0'
source:
  title: The Emergency Dispatcher Medical Protocol System (2017)
  by: Singapore's emergency ambulance service
  terms: >-
    The copy used states no licence. This pack is a changed version, in new words, and the service
    has not endorsed it.

library: common
scripts:
  cpr: ~
  choking: ~
  cpr-infant: A
  cpr-child: B
  cpr-adult: C
  choking-adult: D
  choking-child: D
  choking-infant: D
  aed: E
  childbirth: F
  screening: IDS
  newborn: ~
  airway: ~
  airway-medical: ~
  airway-injury: ~
  bleeding: ~
  lightning: ~

levels:
  - { name: P1+, tone: critical, response: p1-plus }
  - { name: P1, tone: urgent, response: p1 }
  - { name: P2, tone: routine, response: p2 }
  - { name: P3, tone: routine, response: p3 }
  - { name: P4, tone: minimal, response: p4 }
# The source names its levels and four special responses, but no crews, driving modes or times.
responses:
  p1-plus: { label: P1+ ambulance response }
  p1: { label: P1 ambulance response }
  p2: { label: P2 ambulance response }
  p3: { label: P3 ambulance response }
  p4: { label: P4 ambulance response }
  water-rescue: { label: Ambulance and water rescue (R-Water Mishap) }
  cbre: { label: Ambulance with fire and rescue (CBRE) }
  road-rescue: { label: Ambulance and road rescue (R-RTA) }
  industrial-rescue: { label: Ambulance and industrial rescue (R-Industrial) }
unsettled: P1
inDoubt: match

groups:
  critical: Critical care
  medical: Medical
  trauma: Injury

agencies:
  police: Police
  fire: Fire service
  rescue: Rescue team
  water-rescue: Water rescue
  cbre: Fire and rescue (CBRE)
  road-rescue: Road rescue
  industrial-rescue: Industrial rescue
  animal-control: Animal control

ageGroups:
  - { id: adult, label: Adult, atLeast: 12 }
  - { id: child, label: Child, atLeast: 1, under: 12 }
  - { id: infant, label: Infant, under: 1 }

ageBands:
  - { id: baby, label: Under 1, under: 1 }
  - { id: small-child, label: 1 to 5, atLeast: 1, under: 6 }
  - { id: child, label: 6 or 7, atLeast: 6, under: 8 }
  - { id: older-child, label: 8 to 11, atLeast: 8, under: 12 }
  - { id: young, label: 12 to 30, atLeast: 12, under: 31 }
  - { id: middle, label: 31 to 50, atLeast: 31, under: 51 }
  - { id: older, label: 51 or more, atLeast: 51 }

arrest:
  when:
    any:
      - { awake: no, breathing: [abnormal, none, unknown] }
      - { awake: unknown, breathing: [abnormal, none] }
      - { awake: unknown, breathing: unknown, caller-party: second }
  sets: { awake: no, breathing: none }
  code: ARREST
  yieldsCode: true
  label: Unresponsive and not breathing normally
  card: 9
  script: cpr
  deathCard: 9
  secondPatient:
    when: { birth-under-way: yes }
    first: The mother
    second: The newborn baby
    script: newborn
