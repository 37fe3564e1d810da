id: C4
title: Electric shock
group: critical
nemsis: 2301029
complaints: [electrocution]
assumes: { injured: yes }

questions:
  - live-contact
  - { say: do-not-touch-live, when: { live-contact: [yes, unknown] } }
  - voltage
  - { say: keep-from-high-voltage, when: { voltage: high } }
  - { say: avoid-wet-ground, when: { voltage: [low, mains, high, unknown] } }
  - { say: cut-the-power, when: { voltage: [low, mains, unknown] } }
  - power-off
  - { say: stay-clear-of-current, when: { power-off: [no, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when: { awake: no, breathing: normal, not: { power-off: [no, unknown] } }
  - said-to-be-dead
  - burned
  - burn-places
  - airway-burn
  - burn-size
  - other-injuries
  - other-injury-details

determinants:
  - { code: C4-R1, level: Red, use: unconscious }
  - { code: C4-R2, level: Red, use: abnormal-breathing }
  - { code: C4-R3, level: Red, use: not-alert }
  - { code: C4-R4, level: Red, use: burned-airway }
  - { code: C4-R5, level: Red, use: large-burn }
  - code: C4-R6
    level: Red
    label: Burns from 220 volts or more
    when: { burned: yes, voltage: [mains, high, lightning] }
  - code: C4-R7
    level: Red
    label: Reported dead, and not yet examined
    when: { said-to-be-dead: yes }
  - { code: C4-R8, level: Red, use: several-patients }
  - { code: C4-RX1, level: Red, use: touching-current }
  - code: C4-RX2
    level: Red
    label: Shock from a power line, industry or lightning
    when: { voltage: [high, lightning] }
  - code: C4-Y1
    level: Yellow
    label: Household shock with no critical signs
    when: { voltage: [low, mains] }
    otherwise: true

instructions:
  - id: cool-the-burn
    when: &cooled { burned: yes, breathing: normal, not: { power-off: [no, unknown] } }
  - { id: uncover-the-burn, when: *cooled }
  - { id: warm-the-rest, when: *cooled }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { power-off: [no, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - { card: T4, when: { burned: yes } }
  - { card: T9, when: { other-injuries: yes } }

notify:
  - police
  - agency: fire
    when: &live { any: [{ live-contact: [yes, unknown] }, { voltage: [high, unknown] }] }
  - { agency: rescue, when: { power-off: [no, unknown] } }
  - { agency: power, when: *live }
