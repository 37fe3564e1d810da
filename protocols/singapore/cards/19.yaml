id: 19
title: Giddiness or headache
group: medical
nemsis: 2301037
complaints: [headache]
words: [giddy, dizzy, vertigo]

facts:
  severe-headache:
    label: Severe headache
    ask: Does {he} have a *very bad headache*?
  numb-or-paralysed:
    type: choice
    label: Numbness or paralysis
    ask: Is any part of {him} *numb*, or *unable to move*?
    options:
      none: Neither
      numb: Numb
      paralysed: Cannot move it
    usual: none
  behaviour-changed:
    label: Behaviour changed within 3 hours
    ask: Has {he} begun to *act differently* in the last *three hours*?

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - severe-headache
  - numb-or-paralysed
  - behaviour-changed
  - { jump: 27, when: { numb-or-paralysed: [numb, paralysed] } }
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none] } }
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

determinants:
  - { code: 19-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 19-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 19-2
    level: P1
    label: Severe headache
    when: { severe-headache: yes }
    inDoubt: skip
  - code: 19-3
    level: P1
    label: Numbness
    when: { numb-or-paralysed: numb }
    inDoubt: skip
  - code: 19-4
    level: P1
    label: Paralysis
    when: { numb-or-paralysed: paralysed }
    inDoubt: skip
  - code: 19-5
    level: P1
    label: Behaviour changed within three hours
    when: { behaviour-changed: yes }
    inDoubt: skip
  - code: 19-6
    level: P1
    label: Status not known
    when:
      any:
        - behaviour-changed: unknown
        - numb-or-paralysed: unknown
        - severe-headache: unknown
        - alert: unknown
        - breathing: unknown
  - code: 19-7
    level: P2
    label: Giddiness or headache, with no priority symptoms
    when: { severe-headache: no, numb-or-paralysed: none, behaviour-changed: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - screening

consider:
  - 27

notes:
  - id: sudden
    text: >-
      Treat a sudden, severe headache as serious until shown otherwise, above all with trouble
      speaking or moving. Those who call an ambulance for a headache tend to be sicker than those
      who walk in.
  - berry-aneurysm
  - id: causes
    text: >-
      The serious causes are bleeding in or around the brain. Meningitis, high blood pressure and
      a knock to the head may be serious. Migraine, and tension, sinus and cluster headaches, are
      not.
