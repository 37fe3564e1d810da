id: 10
title: Chest or heart pain, with no injury
group: medical
nemsis: 2301021
complaints: [chest-pain, heart-problem]
words: [GTN, AICD, SVT]

facts:
  pale-and-clammy:
    label: Pale with a cold sweat
    ask: Is {he} *both pale and in a cold sweat*?
  heart-device:
    label: Pacemaker or implanted defibrillator
    ask: Does {he} have a *pacemaker* or an *implanted defibrillator*?
    report: history
  device-fired:
    label: Device fired in the last 30 minutes
    ask: Has it given a *shock* in the last *half hour*?
    follows: { heart-device: yes }
  past-heart-attack:
    label: Heart attack or angina before
    ask: Has {he} had a *heart attack*, angina or anything like this before?
    report: history
  heart-rate-off:
    label: Very slow or fast heart rate
    ask: Is {his} heartbeat *very slow or very fast*?
    prompt: Under 50 a minute, 130 or more, SVT or VT is Yes.
  own-gtn:
    label: Has own GTN
    ask: Has a doctor given {him} *GTN*, to go under the tongue?
    follows: { past-heart-attack: yes, alert: yes }
    report: history
  erection-drug:
    label: Erection medicine in the last two days
    ask: In the last *two days*, has {he} taken Viagra, Cialis, Levitra or anything like them?
    prompt: Ask women too. The same drugs are given for lung disease.
    follows: { own-gtn: yes, dizzy: no }
    report: history

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - speech
  - pale-and-clammy
  - heart-device
  - device-fired
  - past-heart-attack
  - heart-rate-off
  - own-gtn
  - { ask: dizzy, when: { own-gtn: yes, not: { own-gtn: unknown } } }
  - erection-drug
  - say: take-gtn
    text: >-
      With {him} *sitting down*, help {him} take the *GTN* as the doctor said. Watch for any
      change.
    when: { own-gtn: yes, dizzy: no, erection-drug: no, not: { fainted: [yes, unknown] } }
  - say: withhold-gtn
    text: '*Do not* give the GTN. Keep it ready to show the crew.'
    when:
      own-gtn: yes
      any:
        - dizzy: [yes, unknown]
        - erection-drug: [yes, unknown]
        - fainted: [yes, unknown]
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none] } }
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

determinants:
  - { code: 10-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 10-2, level: P1+, use: few-words, inDoubt: skip }
  - code: 10-3
    level: P1+
    label: Pale with a cold sweat, or a heart device may have fired
    when: { any: [{ pale-and-clammy: yes }, { heart-device: yes, device-fired: [yes, unknown] }] }
    inDoubt: skip
  - { code: 10-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 10-4
    level: P1
    label: Heart attack or angina before
    when: { past-heart-attack: yes }
    inDoubt: skip
  - code: 10-5
    level: P1
    label: Heart rate under 50, or 130 or more
    when: { heart-rate-off: yes }
    inDoubt: skip
  - code: 10-X2
    level: P1
    label: Has a heart device, which has not fired
    when: { device-fired: no }
    inDoubt: skip
  - code: 10-7
    level: P2
    label: Status not known
    when:
      any:
        - past-heart-attack: unknown
        - alert: unknown
        - breathing: unknown
        - speech: unknown
  - code: 10-6
    level: P2
    label: Chest pain
    when: { past-heart-attack: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: sit-comfortably, when: { alert: yes } }
  - { id: rest-comfortably, when: { alert: [no, unknown] } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: injury
    text: Chest pain from an *injury*, new or old, belongs on card 28.
  - watch-for-arrest

scripts:
  - screening

consider:
  - 28

notes:
  - id: over-30
    text: >-
      Over the age of 30, treat chest pain as a heart attack until shown otherwise. The patient
      can worsen at any moment.
  - id: disguises
    text: >-
      Callers may speak of aching, tightness, pressure, heaviness, numbness, a band or a crushing
      feeling, or of pain that has gone. It may be felt only in the arms, jaw, neck or upper back.
  - id: rate
    text: A very slow or very fast heart needs paramedics.
  - id: devices
    text: >-
      An implanted defibrillator shocks a racing heart back into rhythm. One shock may be normal.
      Several, or one with priority symptoms, may be an emergency.
  - own-medicines
  - id: causes
    text: >-
      Critical causes are a heart attack and a tearing aorta. Angina, a clot in the lung, a
      collapsed lung and pericarditis may be critical.
  - id: lesser-causes
    text: >-
      Less serious causes are viral illness, pleurisy, an inflamed gullet, a hiatus hernia under
      35, and pneumonia in someone who is neither a child nor old.
