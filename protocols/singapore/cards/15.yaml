id: 15
title: Drowning or diving
group: critical
nemsis: 2301081
complaints: [drowning, vehicle-in-water]
assumes: { drowning: yes }

facts:
  water-injury:
    type: choice
    label: Injury
    ask: Is {he} *hurt*? Was {he} *diving*?
    prompt: Diving is jumping in from a height, or using scuba gear.
    options:
      none: Not hurt
      diving: Diving, scuba or neck injury
      other: Another injury
    usual: none
  in-sinking-vehicle:
    label: In a sinking vehicle
    report: danger

questions:
  - { say: get-out-of-water, when: { in-sinking-vehicle: yes } }
  - water-place
  - say: rescue-only-if-safe
    text: >-
      Get {him} out *only if it is safe* for you. Tell me as soon as {he} is *out of the water*.
    when: { water-place: [surface, under, unknown] }
  - { say: no-water-rescue, when: { water-place: [surface, under, unknown] } }
  - awake
  - breathing
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - water-injury
  - script: airway-injury
    when:
      awake: no
      breathing: normal
      water-place: [land, boat]
      water-injury: [diving, other, unknown]
  - script: airway-medical
    when: { awake: no, breathing: normal, water-place: [land, boat], water-injury: none }

mentions:
  - in-sinking-vehicle
  - fighting-for-air

determinants:
  - { code: 15-1, level: P1+, use: ineffective-breathing, inDoubt: skip }
  - { code: 15-2, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 15-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 15-X2
    level: P1+
    label: Under water, or in a sinking vehicle
    when: { any: [{ water-place: under }, { in-sinking-vehicle: yes }] }
    inDoubt: skip
    lifts: true
    response: water-rescue
  - code: 15-3
    level: P1
    label: Still in the water
    when: { any: [{ water-place: [surface, under] }, { in-sinking-vehicle: yes }] }
    inDoubt: skip
    response: water-rescue
  - code: 15-4
    level: P1
    label: Diving or scuba accident, or a neck injury
    when: { water-injury: diving }
    inDoubt: skip
  - code: 15-5
    level: P1
    label: Near drowning, with abnormal breathing
    when: { breathing: abnormal }
    inDoubt: skip
  - code: 15-6
    level: P2
    label: Status not known
    when: { any: [{ water-place: unknown }, { water-injury: unknown }, { alert: unknown }] }
  - code: 15-7
    level: P2
    label: Injured in the water
    when: { water-injury: other }
    inDoubt: skip
  - code: 15-8
    level: P3
    label: Out of the water and not injured
    when: { water-injury: none, water-place: [land, boat] }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: leave-as-found, when: { water-place: [land, boat], water-injury: [diving, unknown] } }
  - { id: rest-and-stay-still, when: { awake: yes, water-place: [land, boat] } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { water-place: [surface, under, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

notify:
  - agency: water-rescue
    when: { any: [{ water-place: [surface, under] }, { in-sinking-vehicle: yes }] }

notes:
  - id: where
    text: Find out at once whether the patient is under, in or out of the water.
  - id: six-hours
    text: >-
      Anyone who has been under for up to six hours may be saved, above all in cold water. A small
      child once recovered after more than an hour.
  - id: rescuers
    text: Would-be rescuers drown every year. The caller tries only if it is safe.
  - id: neck
    text: >-
      If a dive may have hurt the neck, avoid moving the patient or tilting the head where you
      can.
  - id: reflex
    text: >-
      Cold water chills the body and sets off the diving reflex, which is strongest under the age
      of four. The heart usually beats on for some minutes.
