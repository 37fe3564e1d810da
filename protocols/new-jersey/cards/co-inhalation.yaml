id: co-inhalation
title: Carbon monoxide or inhalation
group: critical
nemsis: 2301017
complaints: [inhalation]

facts:
  fume-symptoms:
    label: Headache, sickness, weakness or confusion
    ask: Does anyone have a *headache*, or feel *sick, weak, tired, dizzy or confused*?
    follows: { any: [{ exposed-to: [co, fumes] }, { co-alarm: yes }] }

questions:
  - exposed-to
  - { say: get-to-fresh-air, when: { exposed-to: [co, fumes, unknown] } }
  - { say: avoid-the-chemical, when: { exposed-to: [skin, swallowed, unknown] } }
  - co-alarm
  - { say: alarm-get-out, when: { co-alarm: yes, exposed-to: none } }
  - clear-of-source
  - say: if-stuck-inside
    text: If {he} cannot get out, call to {him} to *open a door or window*. *You stay outside.*
    when:
      awake: yes
      clear-of-source: no
      any: &airborne [{ exposed-to: [co, fumes] }, { co-alarm: yes }]
  - { say: leave-the-spill, when: { exposed-to: skin, clear-of-source: [no, unknown], awake: yes } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-medical, when: { awake: no, breathing: normal, clear-of-source: yes } }
  - { ask: chemical-in-eyes, when: { exposed-to: skin } }
  - say: flush-eyes
    when: { chemical-in-eyes: yes, any: &reachable [{ clear-of-source: yes }, { awake: yes }] }
  - { ask: chemical-powder, when: { exposed-to: skin } }
  - {
      say: brush-off-powder,
      when: { exposed-to: skin, chemical-powder: [yes, unknown], any: *reachable }
    }
  - { say: remove-soaked-clothes, when: { exposed-to: skin, any: *reachable } }
  - { say: rinse-chemical, when: { exposed-to: skin, any: *reachable } }
  - with-patient
  - fume-symptoms
  - { ask: hard-to-swallow, when: { awake: yes } }
  - { ask: harsh-substance, when: { exposed-to: [fumes, swallowed] } }
  - chemical-name
  - { visit: breathing-problems, when: { awake: yes, breathing: [abnormal, none] } }

determinants:
  - code: CO-A2
    level: ALS
    label: 'Dangerous chemical, with trouble swallowing or breathing'
    when: { harsh-substance: yes, any: [{ hard-to-swallow: yes }, { breathing: [abnormal, none] }] }
  - code: CO-A1a
    level: ALS
    label: 'Unconscious, or not breathing normally'
    when: { any: [{ awake: no }, { breathing: [abnormal, none] }] }
  - { code: CO-A1b, level: ALS, use: not-alert }
  - code: CO-AX1
    level: ALS
    label: Symptoms after carbon monoxide or fumes
    when: { fume-symptoms: yes }
  - { code: CO-AX2, level: ALS, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - code: CO-AX3
    level: ALS
    label: Still in the gas, smoke or fumes
    when: { clear-of-source: no, any: *airborne }
  - code: CO-AX4
    level: ALS
    label: An exposure that is not only on the skin
    when: { with-patient: yes, exposed-to: [co, fumes, swallowed, none] }
  - code: CO-B1
    level: BLS
    label: 'Chemical on the skin or clothes, with no critical signs'
    when: { exposed-to: skin }
    inDoubt: skip
    otherwise: true
  - code: CO-B2
    level: BLS
    label: The caller is not with the patient
    when: { with-patient: no }
    inDoubt: skip
    otherwise: true

instructions:
  - { id: keep-chemical-details, when: { exposed-to: [fumes, skin, swallowed] } }
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { clear-of-source: [no, unknown] } }
  - watch-for-arrest

scripts:
  - { script: airway-medical, when: { awake: no, breathing: normal } }

consider:
  - hazmat
  - { card: overdose, when: { exposed-to: swallowed } }

notify:
  - fire
  - poison
  - { agency: hazmat, when: { exposed-to: [fumes, skin] } }
