id: C3
title: Drowning
group: critical
nemsis: 2301081
complaints: [drowning]
assumes: { drowning: yes }

questions:
  - water-place
  - say: lift-out
    when: &in { water-place: [surface, under, unknown] }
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
  - time-under

mentions: [coughing-after-water, minor-wounds]

determinants:
  - { code: C3-R1, level: Red, use: unconscious }
  - { code: C3-R2, level: Red, use: abnormal-breathing }
  - { code: C3-R3, level: Red, label: Scuba diving accident, when: { water-activity: scuba } }
  - code: C3-R4
    level: Red
    label: Diving accident, with a possible neck injury
    when: { water-activity: diving }
  - { code: C3-R5, level: Red, label: Still under the water, when: { water-place: under } }
  - { code: C3-RX1, level: Red, use: not-alert }
  - { code: C3-RX2, level: Red, label: Still in the water, when: { water-place: surface } }
  - { code: C3-Y2, level: Yellow, label: Coughing, when: { coughing-after-water: yes } }
  - { code: C3-Y4, level: Yellow, use: cuts-or-bruises }
  - code: C3-Y3
    level: Yellow
    label: Injured, with no critical signs
    when: { injured: yes }
    inDoubt: skip
    otherwise: true
  - code: C3-Y1
    level: Yellow
    label: Out of the water, with no critical signs
    when: { water-place: [land, boat] }
    otherwise: true

instructions:
  - { id: leave-as-found, when: &out { water-place: [land, boat] } }
  - { id: keep-warm, when: *out }
  - id: wait-for-crew
    when: { awake: yes, water-place: [land, boat] }
  - { id: gather-medicines, when: *out }
  - { id: shut-pets-away, when: *out }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: *in }
  - watch-for-arrest
  - always-send

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - { card: T9, when: { injured: yes } }

notify:
  - police
  - { agency: rescue, when: { water-place: [surface, under, unknown] } }
  - { agency: boats, when: { water-place: [boat, surface, under] } }
  - { agency: divers, when: { water-place: under } }
  - { agency: dive-medicine, when: { water-activity: scuba } }
