id: 22
title: Motor vehicle accident
group: trauma
nemsis: 2301069
complaints: [traffic, aircraft]
words: [RTA, MRT, LRT, PMD, e-scooter]

facts:
  crash-kind:
    type: choice
    label: Crash
    ask: '*What* was involved in the crash?'
    prompt: >-
      Take the first that fits. A rider is on a bicycle or motorbike. A PMD, such as an e-scooter,
      that hits a walker has its own answer.
    options:
      person: Vehicle hit a walker or rider
      rollover: Overturned
      height: Off a bridge or height
      multiple: Three or more vehicles
      terrain: Hit a tree, wall or bank
      two: Two vehicles
      light: Animal, or PMD and pedestrian
      skid: One vehicle skidded
    usual: two
    report: scene
  large-vehicle:
    type: choice
    label: Large vehicle
    ask: Is a *bus, lorry* or anything bigger involved?
    options:
      none: 'No'
      road: Bus or lorry
      other: Train, aircraft or boat
    usual: none
    report: scene
  thrown-out:
    label: Thrown from a vehicle
    ask: Was anyone *thrown* out or off?
  all-can-walk:
    label: Everyone can walk
    ask: Can *everyone* in the crash *walk*?
    prompt: Do not have anyone get up to find out.
    usual: yes

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - crash-kind
  - large-vehicle
  - trapped
  - thrown-out
  - awake
  - breathing
  - alert
  - { say: leave-as-found }
  - bleeding
  - bleeding-stopped
  - blood-lost
  - { script: bleeding, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { ask: all-can-walk, when: { awake: yes } }
  - injured

determinants:
  - code: 22-1
    level: P1+
    label: High mechanism of injury
    when:
      any:
        - crash-kind: [person, rollover, height, multiple, terrain]
        - large-vehicle: road
        - thrown-out: yes
    inDoubt: skip
  - { code: 22-2, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 22-3, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 22-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - { code: 22-X2, level: P1+, use: abnormal-breathing, inDoubt: skip }
  - code: 22-X3
    level: P1+
    label: Someone cannot walk
    when: { all-can-walk: no }
    inDoubt: skip
  - code: 22-X4
    level: P1
    label: Someone is trapped
    when: { trapped: yes }
    inDoubt: skip
    response: road-rescue
  - code: 22-4
    level: P1
    label: Major incident
    when: { large-vehicle: [road, other] }
    inDoubt: skip
  - { code: 22-5, level: P1, use: light-bleeding, inDoubt: skip }
  - { code: 22-6, level: P2, use: stopped-bleeding, inDoubt: skip }
  - code: 22-7
    level: P2
    label: Status not known
    when:
      any:
        - all-can-walk: unknown
        - alert: unknown
        - breathing: unknown
        - crash-kind: unknown
        - large-vehicle: unknown
        - trapped: unknown
        - thrown-out: unknown
  - code: 22-8
    level: P3
    label: Surface injury, with no bleeding reported
    when: { injured: [yes, unknown], bleeding: [no, unknown] }
  - code: 22-9
    level: P3
    label: No injury
    when: { injured: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: go-and-check, when: { any: [{ patients: several }, { caller-party: third }] } }
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider:
  - 15

notify:
  - { agency: road-rescue, when: { trapped: yes } }

notes:
  - id: mechanism
    text: >-
      High mechanism is anything about the crash that suggests serious injury: a person or rider
      struck, a vehicle overturned, off a height or into the terrain, or someone thrown out.
  - id: major
    text: >-
      A major incident suggests many badly hurt, or a need for more resources: a bus, lorry,
      train, boat or aircraft.
  - id: first
    text: >-
      Learn the kind of crash and the number hurt at the start. Ages can wait until someone can
      assess each patient.
  - id: look
    text: >-
      If the scene is safe and the caller is close, send them back to look for serious bleeding.
  - id: medical-cause
    text: When only one vehicle crashes, think of a faint, a heart attack or diabetes.
  - id: unverified-injury
    text: Unless the patient confirms it, treat a report of a minor injury as unknown.
  - id: pmd
    text: >-
      Personal mobility devices (PMDs) include scooters, hoverboards, electric bicycles and
      unicycles, and powered wheelchairs.
  - non-stop-bleeding
  - superficial
