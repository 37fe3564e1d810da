id: 16
title: Electric shock or lightning
group: critical
nemsis: 2301029
complaints: [electrocution]
assumes: { injured: yes }

facts:
  power-off:
    label: Clear of the current
    ask: Is {he} *away from the power*, with no danger left?
    usual: yes
    report: danger
  lightning:
    label: Struck by lightning
    ask: Was it *lightning*?
    prompt: If it is obvious, answer without asking.
  shock-fall:
    type: choice
    label: Fell
    ask: Did {he} *fall* from anything? How far?
    prompt: 2 metres is more than an adult's height.
    options:
      none: Did not fall
      low: Under 2 m (6 ft)
      high: 2 m (6 ft) or more
    usual: none

questions:
  - power-off
  - { say: do-not-touch-live, when: { power-off: [no, unknown] } }
  - { say: avoid-wet-ground, when: { power-off: [no, unknown] } }
  - { say: cut-the-power, when: { power-off: [no, unknown] } }
  - lightning
  - { script: lightning, when: { lightning: yes } }
  - awake
  - breathing
  - arrest: true
    when:
      lightning: [no, unknown]
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: airway-injury, when: { awake: no, breathing: normal, power-off: yes } }
  - alert
  - { ask: speech, when: { breathing: [abnormal, none], not: { breathing: unknown } } }
  - shock-fall

mentions:
  - fighting-for-air

determinants:
  - { code: 16-1, level: P1+, use: ineffective-breathing, inDoubt: skip }
  - { code: 16-2, level: P1+, use: unconscious, inDoubt: skip }
  - code: 16-3
    level: P1+
    label: The current may still be live
    when: { power-off: [no, unknown] }
  - code: 16-4
    level: P1+
    label: Not alert
    when: { alert: no }
    inDoubt: skip
  - code: 16-5
    level: P1+
    label: Fall of 2 m (6 ft) or more
    when: { shock-fall: high }
    inDoubt: skip
  - { code: 16-6, level: P1+, use: few-words, inDoubt: skip }
  - { code: 16-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - { code: 16-7, level: P1, use: abnormal-breathing, inDoubt: skip }
  - code: 16-8
    level: P2
    label: Status not known
    when: { any: [{ shock-fall: unknown }, { alert: unknown }] }
  - code: 16-9
    level: P2
    label: Alert and breathing normally
    when: { shock-fall: [none, low], alert: yes, breathing: normal }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: stay-clear-of-current, when: { power-off: [no, unknown] } }
  - id: cool-any-burn
    text: >-
      If anywhere is burned or burning, hold it under *cool running water* for *20 minutes*, well
      away from the power.
    when: { power-off: yes, awake: yes, shock-fall: none }
  - id: cool-where-lying
    text: >-
      If anywhere is burned, pour *cool water* on it for *20 minutes*, without moving {him}, and
      only away from the power.
    when:
      power-off: yes
      any:
        - { awake: no, breathing: normal }
        - { awake: yes, shock-fall: [low, high, unknown] }
  - { id: leave-on-floor, when: { power-off: yes } }
  - { id: rest-comfortably, when: { awake: yes, power-off: yes, shock-fall: none } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown], power-off: yes } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { power-off: [no, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

notify:
  - { agency: rescue, when: { power-off: [no, unknown] } }

notes:
  - id: presume-arrest
    text: >-
      Presume an arrest until steady breathing has been checked. Stay on the line until that can
      be done safely.
  - id: danger
    text: >-
      Advise no care until it is safe. With high voltage or wet ground, coming near can kill
      without a touch. Many rescuers are hurt.
  - electrical-burns
  - id: hidden
    text: >-
      There may be hidden exit wounds and injuries inside. A fall from a height may do more harm
      than the shock.
  - id: lightning
    text: >-
      Lightning stops the heart, which often restarts by itself. Breathing stays stopped for
      longer, and lack of oxygen then causes a second arrest. So this CPR needs breaths.
  - airway-always
  - breathing-rates
