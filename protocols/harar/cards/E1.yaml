id: E1
title: Cardiac or respiratory arrest
group: critical
nemsis: 2301019
complaints: [cardiac-arrest, obvious-death]
words:
  - cardiorespiratory arrest
  - Ertale

questions:
  - alert
  - breathing
  - choose: The patient is awake, so this is not an arrest. Pick the card for the complaint.
    when: { awake: yes }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      not: { baby-breathing: yes, age: { under: 1 } }
      any: [{ injured: unknown }, { not: { injured: yes } }]
  # Any other lifeless patient has had CPR opened by the pack's own rule.
  - script: cpr
    when: { awake: unknown, breathing: unknown, second-look: [cannot, unknown] }
  - say: cpr-is-best-chance
    when: &needs-cpr
      awake: [no, unknown]
      breathing: [abnormal, none]
      not: { any: [{ crew-has-patient: yes }, { unsafe-to-reach: yes }] }
  - { ask: cpr-in-progress, when: *needs-cpr }

determinants:
  - code: E1-E1
    level: E
    response: either-siren
    use: lifeless
    inDoubt: skip
  - { code: E1-EX1, level: E, response: either-siren, use: cannot-check }
  - { code: E1-DX1, level: D, response: either-siren, use: unconscious }
  - { code: E1-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: E1-DX3, level: D, response: either-siren, use: not-alert }

instructions:
  - { id: wait-until-safe, when: { unsafe-to-reach: yes, breathing: [abnormal, none, unknown] } }
  - { id: stay-on-for-cpr, when: { cpr-in-progress: yes, all: [*needs-cpr] } }
  - id: change-of-mind
    when: { cpr-refused: yes, breathing: [abnormal, none, unknown] }
  - id: call-back-if-changed
    when: { any: [{ cpr-refused: yes }, { breathing: normal }, { awake: yes }] }

prompts:
  - {
      id: reopen-cpr,
      when: &lifeless { awake: [no, unknown], breathing: [abnormal, none, unknown] }
    }
  - agonal
  - { id: unsure-means-cpr, when: { any: [{ awake: unknown }, { breathing: unknown }] } }
  - { id: watch-for-arrest, when: { any: [{ awake: yes }, { breathing: normal }] } }

notes:
  - { id: found-dead, text: 'If the crew finds the patient dead, tell the *police*.' }
  - id: dies-in-resuscitation
    text: If the patient dies during resuscitation, have the crew bring the body to *hospital*.

scripts:
  - { script: cpr, when: *lifeless }

consider:
  - { card: E2, when: { awake: no, breathing: normal } }
  - { card: 4, when: { seizure: yes, breathing: normal } }
