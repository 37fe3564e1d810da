id: breathing-problems
title: Breathing problems
group: medical
nemsis: 2301013
complaints: [breathing, home-equipment]

facts:
  recent-hospital-stay:
    label: Recent hospital stay
    ask: Has {he} *stayed in hospital* in the last three months?
    report: history
  breathless-before:
    label: Has had this before
    ask: Has this happened to {him} *before*?
    report: history
  known-allergies:
    label: Has allergies
    ask: Is {he} *allergic* to anything?
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { ask: breathed-something-in, when: { not: { exposed-to: [co, fumes] } } }
  - { say: leave-the-fumes, when: { breathed-something-in: yes } }
  - { ask: can-go-near, when: { awake: no, breathed-something-in: yes } }
  - { say: do-not-go-near, when: &unsafe { can-go-near: [no, unknown] } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes, not: *unsafe } }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      not: *unsafe
      any: [{ injured: unknown }, { not: { injured: yes } }]
  - full-sentences
  - lung-disease
  - { ask: reliever, when: { awake: yes } }
  - { say: use-reliever, when: { reliever: yes, awake: yes } }
  - drooling
  - { ask: chest-pain, when: { awake: yes, age: { atLeast: 1 } } }
  - tingling
  - breathing-onset
  - ask: recent-hospital-stay
    when: &possible-clot { any: [{ breathing-onset: sudden }, { breathing: [abnormal, none] }] }
  - { ask: recent-broken-leg, when: *possible-clot }
  - { ask: recent-birth, when: *possible-clot }
  - home-oxygen
  - { ask: minor-breathing-cause, when: { awake: yes, breathing: normal } }
  - upright-to-breathe
  - breathless-before
  - known-allergies
  - contraceptive-pill
  - doing-at-onset
  - medical-history
  - caller-name

determinants:
  - code: BR-A1a
    level: ALS
    label: Breathing trouble with chest pain
    when: { chest-pain: yes }
  - { code: BR-A1b, level: ALS, use: broken-sentences }
  - code: BR-A1c
    level: ALS
    label: Breathing trouble with asthma or lung disease
    when:
      {
        lung-disease: yes,
        any: [{ breathing: [abnormal, none] }, { breathing-onset: [sudden, gradual, worse] }]
      }
  - code: BR-A1d
    level: ALS
    label: Breathing trouble after inhaling something
    when: { breathed-something-in: yes }
  - code: BR-A1e
    level: ALS
    label: 'Breathing trouble after childbirth, a broken leg or a hospital stay'
    when:
      { any: [{ recent-birth: yes }, { recent-broken-leg: yes }, { recent-hospital-stay: yes }] }
  - { code: BR-A1f, level: ALS, label: Drooling or trouble swallowing, when: { drooling: yes } }
  - code: BR-A1g
    level: ALS
    label: Tingling or numbness at 35 or older
    when: { tingling: yes, age: { atLeast: 35 } }
  - { code: BR-A1, level: ALS, use: abnormal-breathing }
  - { code: BR-AX1, level: ALS, use: unconscious }
  - { code: BR-AX2, level: ALS, use: not-alert }
  - code: BR-AX3
    level: ALS
    label: New breathing trouble with no minor cause
    when:
      {
        breathing-onset: [sudden, gradual, worse],
        home-oxygen: [none, working],
        minor-breathing-cause: none
      }
  - code: BR-B1
    level: BLS
    label: A cold
    when: { minor-breathing-cause: cold }
    otherwise: true
  - code: BR-B2
    level: BLS
    label: Blocked nose
    when: { minor-breathing-cause: nose }
    otherwise: true
  - code: BR-B3
    level: BLS
    label: Oxygen has run out
    when: { home-oxygen: empty }
    otherwise: true
  - code: BR-B4
    level: BLS
    label: Only needs a helping hand
    when: { minor-breathing-cause: assist }
    otherwise: true
  - code: BR-B5
    level: BLS
    label: Long-term trouble with no change
    when: { breathing-onset: unchanged }
    otherwise: true

instructions:
  - { id: keep-calm, when: { awake: yes } }
  - id: sit-comfortably
    when: &not-a-baby { awake: yes, any: [{ age: { atLeast: 1 } }, { age: unknown }] }
  - { id: no-effort, when: *not-a-baby }
  - { id: gather-medicines, when: { breathed-something-in: [no, unknown] } }
  - call-back-if-changed

prompts: [watch-for-arrest]

consider:
  - { card: choking, when: { awake: yes, breathing: [abnormal, none] } }
  - { card: chest-pain, when: { chest-pain: yes } }
  - { card: allergies, when: { known-allergies: yes } }
  - { card: co-inhalation, when: { breathed-something-in: yes } }
