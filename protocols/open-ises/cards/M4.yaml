id: M4
title: Breathing problems
group: medical
nemsis: 2301013
complaints: [breathing]

facts:
  other-problems:
    type: text
    label: Other problems
    ask: Is *anything else* wrong at the moment?

questions:
  - alert
  - breathing
  - breathed-something-in
  - say: leave-the-fumes
    when: { breathed-something-in: yes }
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
  - say: use-reliever
    when: { reliever: yes, awake: yes }
  - drooling
  - tingling
  - { ask: chest-pain, when: { awake: yes, age: { atLeast: 1 } } }
  - jump: M5
    when: { chest-pain: yes, any: [{ breathing: [abnormal, none] }, { age: { atLeast: 35 } }] }
  - breathing-onset
  - upright-to-breathe
  - ask: recent-broken-leg
    when: &possible-clot { any: [{ breathing-onset: sudden }, { breathing: [abnormal, none] }] }
  - { ask: recent-birth, when: *possible-clot }
  - home-oxygen
  - { ask: minor-breathing-cause, when: { awake: yes, breathing: normal } }
  # A younger patient can be Yellow on M5, so this card's own Red criteria are settled first.
  - { jump: M5, when: { chest-pain: yes } }
  - contraceptive-pill
  - other-problems
  - medical-history
  - medic-alert
  - medic-alert-text
  - caller-name

determinants:
  - { code: M4-R1, level: Red, use: unconscious }
  - { code: M4-R2, level: Red, use: not-alert }
  - code: M4-R3a
    level: Red
    label: Abnormal breathing with chest pain
    when: { breathing: [abnormal, none], chest-pain: yes }
  - code: M4-R3b
    level: Red
    label: Too breathless for a whole sentence
    when: { full-sentences: no }
  - code: M4-R3c
    level: Red
    label: Abnormal breathing with asthma or lung disease
    when: { breathing: [abnormal, none], lung-disease: yes }
  - code: M4-R3d
    level: Red
    label: Abnormal breathing after inhaling something
    when: { breathing: [abnormal, none], breathed-something-in: yes }
  - code: M4-R3e
    level: Red
    label: Abnormal breathing after childbirth or a broken leg
    when: { breathing: [abnormal, none], any: [{ recent-birth: yes }, { recent-broken-leg: yes }] }
  - { code: M4-R3f, level: Red, label: Breathing trouble with drooling, when: { drooling: yes } }
  - code: M4-R4
    level: Red
    label: Tingling or numbness at 35 or older
    when: { tingling: yes, age: { atLeast: 35 } }
  - { code: M4-RX1, level: Red, use: abnormal-breathing }
  - code: M4-RX2
    level: Red
    label: New breathing trouble with no minor cause
    when:
      breathing-onset: [sudden, gradual, worse]
      home-oxygen: [none, working]
      minor-breathing-cause: none
  - { code: M4-RX3, level: Red, use: chest-pain-from-35 }
  - code: M4-Y1
    level: Yellow
    label: A cold
    when: { minor-breathing-cause: cold }
    otherwise: true
  - code: M4-Y2
    level: Yellow
    label: Blocked nose
    when: { minor-breathing-cause: nose }
    otherwise: true
  - code: M4-Y3
    level: Yellow
    label: Oxygen has run out
    when: { home-oxygen: empty }
    otherwise: true
  - code: M4-Y4
    level: Yellow
    label: Only needs a helping hand
    when: { minor-breathing-cause: assist }
    otherwise: true
  - code: M4-Y5
    level: Yellow
    label: Long-term trouble with no change
    when: { breathing-onset: unchanged }
    otherwise: true

consider:
  - { card: C2, when: { awake: yes, breathing: none } }
  - { card: H2, when: { any: [{ breathed-something-in: yes }, { patients: several }] } }

instructions:
  - id: sit-comfortably
    when: &not-a-baby { awake: yes, any: [{ age: { atLeast: 1 } }, { age: unknown }] }
  - { id: no-effort, when: *not-a-baby }
  - { id: rest-comfortably, when: { awake: yes, age: { under: 1 } } }
  - id: gather-medicines
    when: &no-fumes { breathed-something-in: [no, unknown] }
  - { id: shut-pets-away, when: *no-fumes }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: several-ill, when: { patients: several } }
