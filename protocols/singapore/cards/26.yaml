id: 26
title: Stabbing or gunshot
group: trauma
nemsis: 2301063
complaints: [stab-gunshot]
assumes: { injured: yes }

facts:
  attackers:
    type: choice
    label: Attackers nearby
    ask: Is the *attacker* still around? Is there more than one?
    options:
      none: Nobody nearby
      one: One
      several: More than one
    usual: none
    report: danger
  head-destroyed:
    label: Head destroyed by a gunshot
    prompt: >-
      Has the caller described a *head destroyed by a gunshot*, beyond any question? Do not ask.
    follows: { awake: no, breathing: none }
    recheck: [withhold-cpr]
  several-wounds:
    label: More than one wound
    ask: Does {he} have *several wounds*?
    prompt: Two or more is Yes.

questions:
  - { ask: attackers, when: { not: { self-harm: stab } } }
  - { say: stay-away-from-attacker, when: { attackers: [one, several, unknown] } }
  - { ask: caller-safe, when: { attackers: [one, several] } }
  - awake
  - breathing
  - head-destroyed
  - wants-cpr
  - withhold-cpr
  - arrest: true
    when:
      all:
        - &going-on { any: [{ withhold-cpr: unknown }, { not: { withhold-cpr: yes } }] }
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { say: leave-object-in, when: { all: [*going-on] } }
  - { ask: bleeding, when: { all: [*going-on] } }
  - bleeding-stopped
  - blood-lost
  # Heavy bleeding is P1+ already. Lighter bleeding waits for the answers that can make it so.
  - { script: bleeding, when: { bleeding: yes, blood-lost: [cup, unknown], all: [*going-on] } }
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - alert
  - { ask: injury-site, when: { all: [*going-on] } }
  - { ask: several-wounds, when: { all: [*going-on] } }
  - { script: bleeding, when: { blood-lost: less, all: [*going-on] } }

determinants:
  - { code: 26-1, level: P1+, use: unconscious, inDoubt: skip }
  - { code: 26-2, level: P1+, label: Not alert, when: { alert: no } }
  - { code: 26-3, level: P1+, use: central-site }
  - code: 26-4
    level: P1+
    label: More than one wound
    when: { several-wounds: yes }
    inDoubt: skip
  - { code: 26-5, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 26-X1, level: P1+, use: abnormal-breathing }
  - { code: 26-6, level: P1, use: light-bleeding, inDoubt: skip }
  - { code: 26-7, level: P2, use: stopped-bleeding, inDoubt: skip }
  - code: 26-8
    level: P3
    label: Surface injury, with no bleeding reported
    when: { bleeding: [no, unknown] }
    otherwise: true
  - code: 26-9
    level: P3
    label: Obvious death from a gunshot to the head
    when: { head-destroyed: yes, withhold-cpr: yes }
    standDown: true

instructions:
  - ambulance-coming
  - { id: leave-the-body, when: { withhold-cpr: yes } }
  - id: keep-pressing
    when: { bleeding: yes, bleeding-stopped: [no, unknown], all: [*going-on] }
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - police

notes:
  - no-delay
  - id: central
    text: >-
      Central wounds are far more serious, and often need surgery at a trauma centre at once. Any
      place that is not clearly peripheral counts as central.
  - body-areas
  - press-around
  - id: pricks
    text: A prick from a pin, needle, tack or nail belongs on card 6 or 28.
  - old-injury
  - full-picture
  - non-stop-bleeding
  - superficial
  - bleeding-arrest
