id: overdose
title: Overdose or poisoning
group: medical
nemsis: 2301053
complaints: [overdose]

assumes: { overdose: yes }

facts:
  opioid-possible:
    label: Opioid possible
    ask: Could it be *heroin, fentanyl* or a *strong painkiller*?
    prompt: Suspicion is enough. The card's notes list the opioids.
  naloxone-used:
    label: Naloxone already given
    ask: Has anyone *given* it yet?
    follows: { naloxone-at-hand: yes }
  drug-kinds:
    type: several
    label: Kind taken
    ask: Was it *prescribed*, *bought in a shop*, *herbal* or a *street drug*?
    follows: { drugs: yes }
    options: { prescribed: Prescribed, shop: Over the counter, herbal: Herbal, street: Street drug }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - opioid-possible
  - { ask: naloxone-at-hand, when: { opioid-possible: yes } }
  - naloxone-used
  - script: naloxone
    when:
      naloxone-at-hand: yes
      any:
        [
          { awake: [no, unknown] },
          { alert: [no, unknown] },
          { breathing: [abnormal, none, unknown] }
        ]
  - say: naloxone-ready
    text: Keep the naloxone *beside you*. If {he} gets drowsy or {his} breathing slows, *give it* and tell me.
    when: { naloxone-at-hand: yes, alert: yes, breathing: normal }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - with-patient
  - harsh-substance
  - drugs
  - drug-excess
  - { ask: other-poison, when: { not: { drug-excess: yes } } }
  - { ask: cocaine, when: { drug-excess: yes } }
  - { ask: chest-pain, when: { cocaine: yes, awake: yes } }
  - alcohol
  - { ask: hard-to-swallow, when: { awake: yes } }
  - acting-normally
  - drug-kinds
  - substance-taken
  - behaviour-change

mentions: [denies-taking]

determinants:
  - { code: OD-A1f, level: ALS, use: drunk-and-unrousable }
  - code: OD-A1a
    level: ALS
    label: 'Unconscious, or not breathing normally'
    when: { any: [{ awake: no }, { breathing: [abnormal, none] }] }
  - code: OD-A1b
    level: ALS
    label: 'Drugs taken, and drowsy or not behaving as usual'
    when: { drugs: yes, any: [{ alert: no }, { drug-excess: yes, acting-normally: no }] }
  - code: OD-A1c
    level: ALS
    label: Chest pain after cocaine
    when: { cocaine: yes, chest-pain: yes }
  - code: OD-A1d
    level: ALS
    label: Swallowed a dangerous chemical
    when: { harsh-substance: yes }
    inDoubt: skip
  - { code: OD-A1e, level: ALS, label: Trouble swallowing, when: { hard-to-swallow: yes } }
  - { code: OD-A1g, level: ALS, use: drugs-with-alcohol, inDoubt: skip }
  - { code: OD-AX1, level: ALS, use: not-alert }
  - code: OD-AX2
    level: ALS
    label: Poisoning by some other substance
    when: { other-poison: yes }
    inDoubt: skip
  # Not the case of BLS 3, where nobody knows whether anything was taken.
  - code: OD-AX3
    level: ALS
    label: Drugs taken, and an overdose with alcohol is not ruled out
    when:
      with-patient: [yes, unknown]
      drugs: yes
      any:
        [{ drug-excess: [yes, unknown], alcohol: unknown }, { drug-excess: unknown, alcohol: yes }]
    inDoubt: skip
  - code: OD-B2
    level: BLS
    label: Caller is not with the patient
    when: { with-patient: no }
    inDoubt: skip
    otherwise: true
  - code: OD-B3
    level: BLS
    label: 'Denies taking anything, or nothing is known to be taken'
    when: { any: [{ denies-taking: yes }, { drugs: [no, unknown], alcohol: [no, unknown] }] }
    inDoubt: skip
    otherwise: true
  - { code: OD-B4, level: BLS, use: drunk-but-awake, inDoubt: skip, otherwise: true }
  - code: OD-B1
    level: BLS
    label: Drugs taken with no critical signs
    when: { drugs: yes }
    otherwise: true

instructions:
  - { id: nothing-unless-told, when: { alert: yes, hard-to-swallow: no } }
  - id: nothing-by-mouth
    when:
      any:
        - awake: [no, unknown]
        - alert: [no, unknown]
        - hard-to-swallow: [yes, unknown]
  - { id: no-ipecac, text: '*Do not make {him} vomit*, with ipecac or anything else.' }
  - id: no-home-cures
    when: { any: [{ drug-excess: [yes, unknown] }, { alcohol: [yes, unknown] }] }
  - id: keep-nearby
    when: { awake: yes, with-patient: yes, not: { any: [{ violent: yes }, { weapon: yes }] } }
  - { id: find-container, when: { with-patient: yes } }
  - { id: watch-chest-closely, when: { with-patient: yes } }
  - call-back-if-changed

prompts: [watch-for-arrest, police-if-needed]

notes:
  - id: opioids
    text: '*Opioids* include buprenorphine (Suboxone), codeine, fentanyl, heroin, hydrocodone (Vicodin), hydromorphone (Dilaudid), meperidine (Demerol), methadone, morphine, oxycodone (OxyContin, Percocet) and tramadol (Ultram).'

scripts: [naloxone]

consider:
  - { card: chest-pain, when: { chest-pain: yes } }

notify: [poison]
