id: 1
title: Chest pain
group: medical
nemsis: 2301021
complaints: [chest-pain, heart-problem]

facts:
  chest-pain-length:
    type: choice
    label: Chest pain for
    ask: For *how long* has {he} had the chest pain?
    options: { short: Under 30 minutes, long: 30 minutes or more, none: No chest pain }
    usual: short
  eases-at-rest:
    label: Pain eases with rest
    ask: Does the pain *go away* when {he} *rests*?
    follows: { awake: yes, chest-pain-length: short }
    usual: yes
  aspirin-barred:
    label: Must not have aspirin
    ask: Is {he} *allergic to aspirin*, or has {he} been told *not to take it*?
    # The source gives aspirin at level D only.
    follows:
      alert: yes
      age: { atLeast: 18 }
      chest-pain-length: [short, long, unknown]
      any:
        - chest-pain-length: long
        - breathing: abnormal
        - short-of-breath: yes
        - sweating: yes
        - dizzy: yes
        - fainted: yes
        - eases-at-rest: no
    report: history
  aspirin-risks:
    type: several
    label: Reasons against aspirin
    ask: Any recent *bleeding* or *injury*? A *drooping face*, *weak arm* or *slurred speech*?
    follows: { aspirin-barred: no }
    options:
      bleeding: Bleeding, or black stools
      injury: Injury
      stroke: Face, arm or speech
    report: history
  nitro:
    type: choice
    label: Own nitroglycerin
    ask: Does {he} have *nitroglycerin* prescribed, as a spray or tablets? Has {he} taken it?
    follows: { awake: yes, chest-pain-length: [short, long, unknown] }
    options: { none: Has none, ready: 'Has it, not taken', taken: Has taken it }
    usual: none
    report: history

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - chest-pain-length
  - short-of-breath
  - sweating
  - { ask: dizzy, when: { awake: yes } }
  - { ask: fainted, when: { dizzy: no } }
  - eases-at-rest
  - aspirin-barred
  - aspirin-risks
  - nitro
  - erection-drug

determinants:
  - code: 1-D1
    level: D
    response: either-siren
    label: Chest pain for 30 minutes or more
    when: { chest-pain-length: long }
  - code: 1-D2
    level: D
    response: either-siren
    label: Chest pain with difficulty breathing
    when: { any: [{ breathing: [abnormal, none] }, { short-of-breath: yes }] }
  - { code: 1-DX1, level: D, response: either-siren, use: unconscious }
  - { code: 1-DX3, level: D, response: either-siren, use: not-alert }
  - code: 1-DX4
    level: D
    response: either-siren
    label: Chest pain with heavy sweating
    when: { sweating: yes }
  - code: 1-DX5
    level: D
    response: either-siren
    label: Chest pain with dizziness or fainting
    when: { any: [{ dizzy: yes }, { fainted: yes }] }
  - code: 1-DX6
    level: D
    response: either-siren
    label: Chest pain that rest does not ease
    when: { eases-at-rest: no }
  - code: 1-DX7
    level: D
    response: either-siren
    label: Heart problem without chest pain
    when: { chest-pain-length: none }
    inDoubt: skip
  - code: 1-C1
    level: C
    response: bls-siren
    label: Pain under 30 minutes, eased by rest, with no sweating or dizziness
    when: { chest-pain-length: short, eases-at-rest: yes, sweating: no, dizzy: no }
    otherwise: true

instructions:
  - { id: sit-comfortably, when: { awake: yes } }
  - loosen-clothes
  - id: take-aspirin
    text: If there is *aspirin* and {he} can swallow, have {him} *chew one 300 mg tablet*, once only.
    when: &aspirin { aspirin-barred: no, aspirin-risks: none }
  - id: withhold-aspirin
    text: '*Do not* give aspirin.'
    when:
      any:
        - aspirin-barred: [yes, unknown]
        - aspirin-risks: [bleeding, injury, stroke, unknown]
  - id: take-nitro
    text: With {him} *sitting down*, help {him} take the *nitroglycerin* as the doctor prescribed.
    when: { nitro: ready, alert: yes, dizzy: no, fainted: no, erection-drug: no }
  - id: withhold-nitro
    text: '*Do not* give the nitroglycerin. Keep it ready to show the crew.'
    when:
      nitro: ready
      any:
        - alert: [no, unknown]
        - dizzy: [yes, unknown]
        - fainted: [yes, unknown]
        - erection-drug: [yes, unknown]
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: aspirin-dose
    text: With tablets of another strength, the whole dose of aspirin is *162 to 325 mg*.
    when: *aspirin

consider:
  - { card: 9, when: { aspirin-risks: stroke } }
