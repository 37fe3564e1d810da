id: 29
title: Unconscious or fainting
group: critical
nemsis: 2301077
complaints: [unconscious]

facts:
  belly-pain:
    label: Abdominal pain
    ask: Does {he} have *pain in the belly*?
    when: { sex: female, age: { atLeast: 12, under: 51 } }
  several-faints:
    label: Fainted more than once today
    ask: Has {he} passed out *more than once* today?

questions:
  - awake
  - breathing
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: airway, when: { awake: no, breathing: normal } }
  - alert
  - { ask: speech, when: { breathing: [abnormal, none] } }
  - heart-history
  - { ask: belly-pain, when: { awake: yes } }
  - several-faints

mentions:
  - fighting-for-air

determinants:
  - { code: 29-1, level: P1+, use: ineffective-breathing, inDoubt: skip }
  - { code: 29-2, level: P1+, use: unconscious, inDoubt: skip }
  - code: 29-3
    level: P1+
    label: Not alert
    when: { alert: no }
    inDoubt: skip
  - { code: 29-4, level: P1+, use: few-words, inDoubt: skip }
  - { code: 29-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - { code: 29-5, level: P1, use: abnormal-breathing, inDoubt: skip }
  - code: 29-6
    level: P1
    label: Fainting with heart problems
    when: { heart-history: yes }
    inDoubt: skip
  - code: 29-7
    level: P1
    label: Fainted more than once today
    when: { several-faints: yes }
    inDoubt: skip
  - code: 29-8
    level: P1
    label: Abdominal pain in a woman of 12 to 50
    when: { belly-pain: yes }
  - code: 29-9
    level: P2
    label: Status not known
    when: { any: [{ several-faints: unknown }, { heart-history: unknown }, { alert: unknown }] }
  - code: 29-10
    level: P2
    label: One faint, or a near faint
    when: { several-faints: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: pillow
    text: Assume that there is a *pillow* under the head, and have it taken away.
    when: { awake: no }
  - watch-for-arrest

consider:
  - 13

notes:
  - unverified
  - odd-noises
  - agonal-gap
  - airway-always
  - fits-first
  - id: faint
    text: >-
      A faint is unconsciousness that has passed. It is less grave than staying unconscious, but
      still needs a doctor. A caller may report only the faint when the cause is an ectopic
      pregnancy or an aneurysm.
  - id: causes
    text: >-
      Causes include an arrest, a heart attack or bad rhythm, a stroke, a fit, a head injury,
      diabetes, blood loss, poor breathing, drink, drugs and poisons.
  - breathing-rates
