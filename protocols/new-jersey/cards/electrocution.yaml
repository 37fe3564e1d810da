id: electrocution
title: Electrocution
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
  - { say: stay-clear-of-current, when: &live { power-off: [no, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, not: *live } }
  - said-to-be-dead
  - patients
  - burned
  - burn-places
  - airway-burn
  - burn-deep
  - burn-size
  - other-injuries
  - other-injury-details

determinants:
  - { code: EL-A1, level: ALS, use: not-alert }
  - code: EL-A2
    level: ALS
    label: Cannot be freed from the current
    when: { live-contact: yes, power-off: no }
  - { code: EL-A3, level: ALS, use: several-patients }
  - { code: EL-A4, level: ALS, use: burned-airway }
  - { code: EL-A5, level: ALS, use: large-burn }
  - code: EL-A6
    level: ALS
    label: Burns from 220 volts or more
    when: { burned: yes, voltage: [mains, high, lightning] }
  - { code: EL-A7, level: ALS, use: deep-burn }
  - code: EL-A8
    level: ALS
    label: 'Reported dead, and not yet examined'
    when: { said-to-be-dead: yes }
  - { code: EL-AX1, level: ALS, use: unconscious }
  - { code: EL-AX2, level: ALS, use: abnormal-breathing }
  - code: EL-AX3
    level: ALS
    label: 'Shock from a power line, industry or lightning'
    when: { voltage: [high, lightning] }
  - code: EL-B1
    level: BLS
    label: Household shock with no critical signs
    when: { voltage: [low, mains] }
    otherwise: true

instructions:
  - { id: cool-the-burn, when: &cooled { burned: yes, breathing: normal, not: *live } }
  - { id: uncover-the-burn, when: *cooled }
  - { id: warm-the-rest, when: *cooled }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: *live }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - { card: burns, when: { burned: yes } }
  - { card: traumatic-injury, when: { other-injuries: yes } }

notify:
  - {
      agency: fire,
      when: { any: [{ live-contact: [yes, unknown] }, { voltage: [high, unknown] }] }
    }
  - { agency: power, when: { voltage: [high, unknown] } }
