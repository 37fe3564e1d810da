id: 25
title: Sick person
group: medical
nemsis: 2301061
complaints:
  [
    sick-person,
    fever,
    child-fever,
    diarrhoea-vomiting,
    infectious-disease,
    transfer,
    home-equipment
  ]

facts:
  any-blood:
    label: Bleeding or vomiting blood
    ask: Is {he} *bleeding*, or vomiting blood?
  sickness-area:
    type: several
    label: Kind of complaint
    ask: '*What* is troubling {him}?'
    options:
      general: Fever, weak, or generally ill
      gut: Stomach or bowels
      skin: Skin, wound or swelling
      pain: Pain, ears, throat or teeth
      urinary: Urine, catheter or genitals
    report: none
  general-complaint:
    type: several
    label: Complaint
    prompt: Tick what the caller describes.
    follows: { sickness-area: general }
    options:
      fever: Fever or chills
      weak: Weak all over
      immobile: Newly unable to get about
      meningitis: May be meningitis
      pressure: Blood pressure high or low
      unwell: Feels ill
      nervous: Nervous
      sleepless: Cannot sleep
  gut-complaint:
    type: several
    label: Stomach or bowels
    prompt: Tick what the caller describes.
    follows: { sickness-area: gut }
    options:
      vomiting: Vomiting
      nausea: Nausea
      diarrhoea: Diarrhoea
      constipation: Constipation
      piles: Piles
      hepatitis: Hepatitis
      hiccups: Hiccups
      swallowed: Swallowed an object
  skin-complaint:
    type: several
    label: Skin
    prompt: Tick what the caller describes.
    follows: { sickness-area: skin }
    options:
      boils: Boils
      wound: Infected wound
      itching: Itching
      rash: Rash or skin disorder
      swelling: Swelling with no injury
  pain-complaint:
    type: several
    label: Pain or discomfort
    prompt: Tick what the caller describes.
    follows: { sickness-area: pain }
    options:
      joints: Cramp or joint pain
      gout: Gout
      ear: Earache
      deafness: Deafness
      throat: Sore throat
      tooth: Toothache
      other: Other pain
  urinary-complaint:
    type: several
    label: Urine or genitals
    prompt: Tick what the caller describes.
    follows: { sickness-area: urinary }
    options:
      catheter: Catheter dislodged
      urine: Cannot pass urine, or it hurts
      penis: Penis problem or pain
      infection: Sexually transmitted disease

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - hard-to-breathe
  - { jump: 7, when: { any: [{ breathing: [abnormal, none] }, { hard-to-breathe: yes }] } }
  - { ask: chest-pain, when: { awake: yes } }
  - { jump: 10, when: { chest-pain: yes } }
  - any-blood
  - { jump: 6, when: { any-blood: yes } }
  - { ask: trouble-walking, when: { awake: yes } }
  - sickness-area
  - general-complaint
  - gut-complaint
  - skin-complaint
  - pain-complaint
  - urinary-complaint
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

determinants:
  - { code: 25-1, level: P1+, use: not-alert, inDoubt: skip }
  - code: 25-X1
    level: P2
    label: Trouble walking
    when: { trouble-walking: yes }
    inDoubt: skip
    lifts: true
  - code: 25-3
    level: P2
    label: Abnormal blood pressure
    when: { general-complaint: pressure }
    inDoubt: skip
  - code: 25-4
    level: P2
    label: Diarrhoea
    when: { gut-complaint: diarrhoea }
    inDoubt: skip
  - code: 25-5
    level: P2
    label: Fever or chills
    when: { general-complaint: fever }
    inDoubt: skip
  - code: 25-6
    level: P2
    label: General weakness
    when: { general-complaint: weak }
    inDoubt: skip
  - code: 25-7
    level: P2
    label: Nausea
    when: { gut-complaint: nausea }
    inDoubt: skip
  - code: 25-8
    level: P2
    label: Newly unable to get about
    when: { general-complaint: immobile }
    inDoubt: skip
  - code: 25-9
    level: P2
    label: Possible meningitis
    when: { general-complaint: meningitis }
    inDoubt: skip
  - code: 25-10
    level: P2
    label: Feels ill
    when: { general-complaint: unwell }
    inDoubt: skip
  - code: 25-11
    level: P2
    label: Vomiting
    when: { gut-complaint: vomiting }
    inDoubt: skip
  - code: 25-12
    level: P2
    label: Boils
    when: { skin-complaint: boils }
    inDoubt: skip
  - code: 25-2
    level: P2
    label: Status not known
    when:
      any:
        - trouble-walking: unknown
        - awake: unknown
        - hard-to-breathe: unknown
        - chest-pain: unknown
        - any-blood: unknown
        - general-complaint: unknown
        - gut-complaint: unknown
        - skin-complaint: unknown
        - pain-complaint: unknown
        - urinary-complaint: unknown
  - code: 25-13
    level: P3
    label: Catheter dislodged
    when: { urinary-complaint: catheter }
    inDoubt: skip
  - code: 25-14
    level: P3
    label: Constipation
    when: { gut-complaint: constipation }
    inDoubt: skip
  - code: 25-15
    level: P3
    label: Cramp or joint pain, with no injury
    when: { pain-complaint: joints }
    inDoubt: skip
  - code: 25-16
    level: P3
    label: Deafness
    when: { pain-complaint: deafness }
    inDoubt: skip
  - code: 25-17
    level: P3
    label: Earache
    when: { pain-complaint: ear }
    inDoubt: skip
  - code: 25-18
    level: P3
    label: Gout
    when: { pain-complaint: gout }
    inDoubt: skip
  - code: 25-19
    level: P3
    label: Piles
    when: { gut-complaint: piles }
    inDoubt: skip
  - code: 25-20
    level: P3
    label: Hepatitis
    when: { gut-complaint: hepatitis }
    inDoubt: skip
  - code: 25-21
    level: P3
    label: Hiccups
    when: { gut-complaint: hiccups }
    inDoubt: skip
  - code: 25-22
    level: P3
    label: Infected wound
    when: { skin-complaint: wound }
    inDoubt: skip
  - code: 25-23
    level: P3
    label: Itching
    when: { skin-complaint: itching }
    inDoubt: skip
  - code: 25-24
    level: P3
    label: Nervous
    when: { general-complaint: nervous }
    inDoubt: skip
  - code: 25-25
    level: P3
    label: Swallowed an object
    when: { gut-complaint: swallowed }
    inDoubt: skip
  - code: 25-26
    level: P3
    label: Other pain
    when: { pain-complaint: other }
    inDoubt: skip
  - code: 25-27
    level: P3
    label: Penis problem or pain
    when: { urinary-complaint: penis }
    inDoubt: skip
  - code: 25-28
    level: P3
    label: Rash or skin disorder
    when: { skin-complaint: rash }
    inDoubt: skip
  - code: 25-29
    level: P3
    label: Sexually transmitted disease
    when: { urinary-complaint: infection }
    inDoubt: skip
  - code: 25-30
    level: P3
    label: Sore throat
    when: { pain-complaint: throat }
    inDoubt: skip
  - code: 25-31
    level: P3
    label: Swelling with no injury
    when: { skin-complaint: swelling }
    inDoubt: skip
  - code: 25-32
    level: P3
    label: Toothache
    when: { pain-complaint: tooth }
    inDoubt: skip
  - code: 25-33
    level: P3
    label: Cannot sleep
    when: { general-complaint: sleepless }
    inDoubt: skip
  - code: 25-34
    level: P3
    label: Cannot pass urine, or it hurts
    when: { urinary-complaint: urine }
    inDoubt: skip
  - { code: 25-X2, level: P3, label: 'Sick, with no priority symptoms', otherwise: true }

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: meningitis
    text: Meningitis can *kill within hours*. Consider a higher level.
    when: { general-complaint: meningitis }
  - watch-for-arrest

scripts:
  - screening

consider:
  - { card: 30, when: { caller-party: third } }

notes:
  - id: scope
    text: >-
      Look for a more exact card first. This one is for a patient who is with or near the caller,
      with no abnormal breathing, chest pain, drowsiness or bleeding that goes on.
  - id: diagnosis
    text: >-
      Callers often name an illness, such as cancer, an infection or dehydration, because they do
      not know what is wrong now. It may have nothing to do with today's trouble. Ask every
      question, and go by the symptoms.
