id: drowning
title: Drowning
group: critical
nemsis: 2301081
complaints: [drowning]

assumes: { drowning: yes }

facts:
  in-vehicle:
    label: In a vehicle in the water
    report: scene

questions:
  - { jump: vehicle-in-water, when: { in-vehicle: yes } }
  - water-place
  - { say: lift-out, when: &in { water-place: [surface, under, unknown] } }
  - { say: no-water-rescue, when: *in }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - water-activity
  - injured
  - script: airway-injury
    when:
      awake: no
      breathing: normal
      water-place: [land, boat]
      any: [{ injured: [yes, unknown] }, { water-activity: [diving, unknown] }]
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      water-place: [land, boat]
      injured: no
      water-activity: [swimming, scuba, other]
  - { ask: injured-parts, when: { injured: yes } }
  - fractures
  - time-under

mentions: [in-vehicle, coughing-after-water, minor-wounds]

determinants:
  - { code: DR-A1, level: ALS, use: unconscious }
  - { code: DR-A2, level: ALS, use: abnormal-breathing }
  - { code: DR-A3, level: ALS, label: Scuba diving accident, when: { water-activity: scuba } }
  - code: DR-A4
    level: ALS
    label: 'Diving accident, with a possible neck injury'
    when: { water-activity: diving }
  - { code: DR-A5, level: ALS, use: thigh-fracture }
  - { code: DR-AX1, level: ALS, label: Still under the water, when: { water-place: under } }
  - { code: DR-AX2, level: ALS, label: Still in the water, when: { water-place: surface } }
  - { code: DR-AX3, level: ALS, use: not-alert }
  - { code: DR-AX4, level: ALS, use: several-fractures }
  - { code: DR-B2, level: BLS, label: Coughing, when: { coughing-after-water: yes } }
  - code: DR-B4
    level: BLS
    label: 'A cut, or one broken bone in a limb'
    when: { any: [{ minor-wounds: yes }, { fractures: limb }] }
    inDoubt: skip
  - code: DR-B3
    level: BLS
    label: 'Injured, with no critical signs'
    when: { injured: yes }
    inDoubt: skip
    otherwise: true
  - code: DR-B1
    level: BLS
    label: 'Out of the water, with no critical signs'
    when: { water-place: [land, boat] }
    otherwise: true

instructions:
  - { id: leave-as-found, when: &out { water-place: [land, boat] } }
  - { id: keep-warm, when: *out }
  - { id: wait-for-crew, when: { awake: yes, water-place: [land, boat] } }
  - { id: gather-medicines, when: *out }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: *in }
  - watch-for-arrest
  - always-send

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - vehicle-in-water
  - { card: traumatic-injury, when: { injured: yes } }

notify:
  - { agency: boats, when: { water-place: [boat, surface, under] } }
  - { agency: divers, when: { water-place: under } }
  - { agency: rescue, when: *in }
