id: T4
title: Burns
group: trauma
nemsis: 2301015
complaints: [burn]
assumes: { injured: yes, burned: yes }

questions:
  - burn-cause
  - still-burning
  - say: put-it-out
    when: { still-burning: [yes, unknown] }
  - { ask: live-contact, when: { burn-cause: electric } }
  - { say: do-not-touch-live, when: { live-contact: [yes, unknown] } }
  - { ask: voltage, when: { burn-cause: electric } }
  - { say: keep-from-high-voltage, when: { voltage: high } }
  - { say: avoid-wet-ground, when: { voltage: [low, mains, high, unknown] } }
  - { say: cut-the-power, when: { voltage: [low, mains, unknown] } }
  - power-off
  - { say: stay-clear-of-current, when: { power-off: [no, unknown] } }
  - { say: avoid-the-chemical, when: { burn-cause: [chemical, battery] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when: { awake: no, breathing: normal, not: { power-off: [no, unknown] } }
  - { ask: chemical-in-eyes, when: { burn-cause: [chemical, battery] } }
  - { say: flush-eyes, when: { chemical-in-eyes: yes } }
  - { ask: chemical-powder, when: { burn-cause: chemical } }
  - { say: brush-off-powder, when: { burn-cause: chemical, chemical-powder: [yes, unknown] } }
  - { say: remove-soaked-clothes, when: { burn-cause: [chemical, battery] } }
  - { say: rinse-chemical, when: { burn-cause: [chemical, battery] } }
  - say: cool-the-burn
    when: &cooled
      burn-cause: [heat, scald, electric, unknown]
      not: { power-off: [no, unknown] }
  - hurts-to-breathe
  - voice-hoarse
  - { ask: hard-to-swallow, when: { awake: yes } }
  - burn-places
  - airway-burn
  - burn-deep
  - burn-size
  - other-injuries
  - { ask: chemical-name, when: { burn-cause: chemical } }
  - other-injury-details

mentions: [tiny-burn]

determinants:
  - { code: T4-R1, level: Red, use: unconscious }
  - { code: T4-R2, level: Red, use: abnormal-breathing }
  - { code: T4-R3, level: Red, use: not-alert }
  - { code: T4-R4, level: Red, use: burned-airway }
  - code: T4-R5
    level: Red
    label: Hoarse, or trouble talking or swallowing
    when: { any: [{ voice-hoarse: yes }, { hard-to-swallow: yes }] }
  - { code: T4-R6, level: Red, use: large-burn }
  - code: T4-R7
    level: Red
    label: Electrical burn from 220 volts or more
    when: { burn-cause: electric, voltage: [mains, high, lightning] }
  - code: T4-R8
    level: Red
    label: Deep burn to a hand, a foot or the groin
    when: { burn-deep: yes }
  - { code: T4-RX1, level: Red, use: breathing-hurts }
  - { code: T4-RX2, level: Red, use: touching-current }
  - code: T4-Y3
    level: Yellow
    label: Chemical in the eyes
    when: { chemical-in-eyes: yes }
    inDoubt: skip
  - { code: T4-Y2, level: Yellow, label: Scald, when: { burn-cause: scald }, inDoubt: skip }
  - code: T4-Y4
    level: Yellow
    label: Small burn from a match or cigarette
    when: { tiny-burn: yes }
  - code: T4-Y5
    level: Yellow
    label: Household shock under 220 volts
    when: { burn-cause: electric, voltage: low }
    inDoubt: skip
  - code: T4-Y6
    level: Yellow
    label: Battery explosion
    when: { burn-cause: battery }
    inDoubt: skip
  - { code: T4-Y7, level: Yellow, label: Freezer burn, when: { burn-cause: cold }, inDoubt: skip }
  - code: T4-Y1
    level: Yellow
    label: Burns to less than 20% of the body
    when: { burn-size: small }
    otherwise: true

instructions:
  - { id: uncover-the-burn, when: *cooled }
  - { id: warm-the-rest, when: { not: { power-off: [no, unknown] } } }
  - { id: keep-chemical-details, when: { burn-cause: chemical } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - { card: C4, when: { burn-cause: electric } }
  - { card: T9, when: { other-injuries: yes } }

notify: [fire]
