id: burns
title: Burns
group: trauma
nemsis: 2301015
complaints: [burn]

assumes: { injured: yes, burned: yes }

questions:
  - burn-cause
  - still-burning
  - { say: put-it-out, when: { still-burning: [yes, unknown] } }
  - { visit: electrocution, when: { burn-cause: electric } }
  - { say: avoid-the-chemical, when: &chemical { burn-cause: [chemical, battery] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when: { awake: no, breathing: normal, not: &live { power-off: [no, unknown] } }
  - { ask: chemical-in-eyes, when: *chemical }
  - { say: flush-eyes, when: { chemical-in-eyes: yes } }
  - { ask: chemical-powder, when: { burn-cause: chemical } }
  - { say: brush-off-powder, when: { burn-cause: chemical, chemical-powder: [yes, unknown] } }
  - { say: remove-soaked-clothes, when: *chemical }
  - { say: rinse-chemical, when: *chemical }
  - say: cool-the-burn
    when: &cooled { burn-cause: [heat, scald, electric, unknown], not: *live }
  - burn-places
  - airway-burn
  - hurts-to-breathe
  - voice-hoarse
  - { ask: hard-to-swallow, when: { awake: yes } }
  - burn-deep
  - burn-size
  - other-injuries
  - { ask: chemical-name, when: { burn-cause: chemical } }
  - other-injury-details

mentions: [tiny-burn]

determinants:
  - { code: BU-A1, level: ALS, use: not-alert }
  - { code: BU-A2, level: ALS, use: burned-airway }
  - code: BU-A3
    level: ALS
    label: 'Hoarse, or trouble talking or swallowing'
    when: { any: [{ voice-hoarse: yes }, { hard-to-swallow: yes }] }
  - { code: BU-A4, level: ALS, use: large-burn }
  - code: BU-A5
    level: ALS
    label: Electrical burn from 220 volts or more
    when: { burn-cause: electric, voltage: [mains, high, lightning] }
  - { code: BU-A6, level: ALS, use: deep-burn }
  - { code: BU-AX1, level: ALS, use: unconscious }
  - { code: BU-AX2, level: ALS, use: abnormal-breathing }
  - { code: BU-AX3, level: ALS, use: breathing-hurts }
  - { code: BU-AX4, level: ALS, label: Burn of unknown cause, when: { burn-cause: unknown } }
  - code: BU-B3
    level: BLS
    label: Chemical in the eyes
    when: { chemical-in-eyes: yes }
    inDoubt: skip
  - { code: BU-B2, level: BLS, label: Scald, when: { burn-cause: scald }, inDoubt: skip }
  - code: BU-B4
    level: BLS
    label: Small burn from a match or cigarette
    when: { tiny-burn: yes }
  - code: BU-B5
    level: BLS
    label: Household shock under 220 volts
    when: { burn-cause: electric, voltage: low }
    inDoubt: skip
  - code: BU-B6
    level: BLS
    label: Battery explosion
    when: { burn-cause: battery }
    inDoubt: skip
  - { code: BU-B7, level: BLS, label: Freezer burn, when: { burn-cause: cold }, inDoubt: skip }
  - code: BU-B1
    level: BLS
    label: Burns to less than 20% of the body
    when: { burn-size: small }
    otherwise: true

instructions:
  - { id: uncover-the-burn, when: *cooled }
  - { id: warm-the-rest, when: { not: *live } }
  - { id: keep-chemical-details, when: { burn-cause: chemical } }
  - gather-medicines
  - call-back-if-changed

prompts: [watch-for-arrest]

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider:
  - { card: traumatic-injury, when: { other-injuries: yes } }
  - air-medical

notify:
  - fire
  - { agency: hazmat, when: *chemical }
