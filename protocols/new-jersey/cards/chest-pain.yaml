id: chest-pain
title: Chest pain or heart problems
group: medical
nemsis: 2301021
complaints: [chest-pain, heart-problem]

words: [LVAD, heart pump, ventricular assist device]

facts:
  aspirin-barred:
    label: Must not have aspirin
    ask: Is {he} *allergic to aspirin*, or has {he} been *told not to take it*?
    report: history
  mouth-or-rectal-bleeding:
    label: Bleeding from the mouth or back passage
    ask: Has there been any *blood* from {his} *mouth or back passage*?
    follows: { aspirin-barred: no }
  aspirin-cautions:
    type: several
    label: Against aspirin
    ask: Any *injury*, *trouble swallowing*, or *signs of a stroke*?
    prompt: Stroke signs are a dropped face, a weak arm or slurred speech.
    follows: { mouth-or-rectal-bleeding: no }
    options: { injury: Injury, swallowing: Trouble swallowing, stroke: Signs of a stroke }
  heart-device:
    type: choice
    label: Heart device
    ask: Does {he} have a *pacemaker*, or any other heart device?
    follows: { heart-history: yes }
    options: { none: None, pacemaker: Pacemaker or defibrillator, pump: Heart pump (VAD) }
    usual: none
    report: history
  pain-changes:
    label: Pain changes with breathing or moving
    ask: Is the pain *different* when {he} breathes or moves?
    follows: { chest-pain: yes }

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
  - { ask: chest-pain, when: { awake: yes } }
  - sweating
  - { ask: nausea, when: { awake: yes } }
  - { ask: dizzy, when: { awake: yes } }
  - { ask: fainted, when: { dizzy: no } }
  - { ask: racing-heart, when: { awake: yes } }
  - heart-history
  - drugs
  - cocaine
  - ask: aspirin-barred
    when: &may-have-aspirin
      chest-pain: yes
      alert: yes
      age: { atLeast: 18 }
      # What an earlier card has already found.
      not:
        any:
          - injured: yes
          - vomit-blood: yes
          - gut-bleeding: yes
          - stool: [black, bloody]
          - hard-to-swallow: yes
          - face-droop: yes
          - one-sided-weakness: yes
          - speech-changed: yes
  - mouth-or-rectal-bleeding
  - aspirin-cautions
  - say: take-aspirin
    text: If you have *aspirin*, have {him} *chew* one *325 mg* tablet, or four of *81 mg*, then swallow.
    when: { aspirin-cautions: none, all: [*may-have-aspirin] }
  - say: withhold-aspirin
    text: '*Do not* give {him} aspirin.'
    when:
      any:
        - aspirin-barred: [yes, unknown]
        - mouth-or-rectal-bleeding: [yes, unknown]
        - aspirin-cautions: [injury, swallowing, stroke, unknown]
  - nitro
  - { ask: erection-drug, when: { awake: yes } }
  - heart-device
  - { ask: pain-place, when: { chest-pain: yes } }
  - { ask: pain-began, when: { chest-pain: yes } }
  - pain-changes

determinants:
  - { code: CP-A2, level: ALS, use: not-alert }
  - { code: CP-A3a, level: ALS, label: Short of breath, when: { breathing: [abnormal, none] } }
  - { code: CP-A3b, level: ALS, label: Chest symptoms with nausea, when: { nausea: yes } }
  - { code: CP-A3c, level: ALS, label: Chest symptoms with heavy sweating, when: { sweating: yes } }
  - code: CP-A3d
    level: ALS
    label: Chest symptoms with a racing heart
    when: { racing-heart: yes }
  - code: CP-A3e
    level: ALS
    label: Chest symptoms with weakness or faintness
    when: { any: [{ dizzy: yes }, { fainted: yes }] }
  - { code: CP-A3f, level: ALS, label: Chest symptoms after cocaine, when: { cocaine: yes } }
  - code: CP-A1
    level: ALS
    label: 35 or older, with a critical symptom
    when:
      age: { atLeast: 35 }
      any:
        - breathing: [abnormal, none]
        - nausea: yes
        - sweating: yes
        - racing-heart: yes
        - dizzy: yes
        - fainted: yes
        - cocaine: yes
  - code: CP-AX1
    level: ALS
    label: Chest symptoms at 35 or older
    when: { age: { atLeast: 35 } }
  - code: CP-AX2
    level: ALS
    label: Chest symptoms with heart history
    when: { heart-history: yes }
  - { code: CP-AX3, level: ALS, use: unconscious }
  - code: CP-B1
    level: BLS
    label: Under 35 with no critical signs
    when: { age: { under: 35 } }
    otherwise: true

instructions:
  - id: take-nitro
    text: '*Sit {him} down*, then help {him} take the *nitroglycerin* the way the doctor said.'
    when: { nitro: ready, alert: yes, dizzy: no, fainted: no, erection-drug: no }
  - id: withhold-nitro
    text: '*Do not* give the nitroglycerin. Show it to the crew.'
    when:
      nitro: ready
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - dizzy: [yes, unknown]
        - fainted: [yes, unknown]
        - erection-drug: [yes, unknown]
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: keep-calm, when: { awake: yes } }
  - { id: loosen, text: 'Undo *tight clothing*, such as a collar or belt.' }
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: devices-and-cpr, when: { heart-device: [pacemaker, pump] } }

notes:
  - {
      id: centres,
      text: 'The state health department lists the *heart attack (STEMI and PCI) centres*.'
    }
