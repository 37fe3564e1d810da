id: sick-person
title: Sick person
group: medical
nemsis: 2301061
complaints:
  [sick-person, fever, child-fever, diarrhoea-vomiting, lift-assist, transfer, home-equipment]

words: [Addisons, adrenal crisis]

facts:
  adrenal-signs:
    type: several
    label: Signs of an adrenal crisis
    ask: Is {he} *dried out*, or badly *vomiting*, or is {his} *blood pressure low*?
    follows: { addisons: yes }
    options:
      dry: Dehydrated
      gut: Severe vomiting or diarrhoea
      pressure: Low blood pressure
  sick-with:
    type: several
    label: Complaint
    ask: Is {he} *weak all over* or *feverish*? Any *flu*, or an *upset stomach*?
    prompt: Aches, tiredness, a cough or a cold count as flu. Do not ask about the other options, but tick any that fit.
    options:
      weak: Weak all over
      fever: High temperature
      flu: Flu, vomiting or diarrhoea
      pressure: High blood pressure
      alarm: Alarm company's call
      assist: Only needs a helping hand
  appearance:
    type: text
    label: Looks
    ask: How does {he} *look* to you?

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
  - addisons
  - adrenal-signs
  - { ask: chest-pain, when: &can-tell { awake: yes, age: { atLeast: 1 } } }
  - { ask: fainted, when: { awake: yes } }
  - { ask: faints-today, when: { fainted: yes } }
  - { jump: chest-pain, when: { chest-pain: yes } }
  - { jump: unconscious-fainting, when: { faints-today: [once, repeated, nearly] } }
  - sick-with
  - { ask: dizzy, when: *can-tell }
  - diabetic
  - other-pain
  - other-pain-place
  - appearance
  - medical-history
  - medic-alert
  - medic-alert-text
  - travelled
  - travel-place

determinants:
  - { code: SP-A1, level: ALS, use: not-alert }
  - code: SP-A2
    level: ALS
    label: Adrenal insufficiency with signs of a crisis
    when: { adrenal-signs: [dry, gut, pressure] }
  - { code: SP-A3, level: ALS, use: repeated-faints }
  - { code: SP-AX1, level: ALS, use: unconscious }
  - { code: SP-AX2, level: ALS, use: abnormal-breathing }
  - { code: SP-AX3, level: ALS, use: chest-pain-from-35 }
  - code: SP-AX4
    level: ALS
    label: Illness that is none of the minor kinds
    when: { sick-with: none }
    otherwise: true
  - { code: SP-B1, level: BLS, label: Weak all over, when: { sick-with: weak }, otherwise: true }
  - code: SP-B2
    level: BLS
    label: Call from an alarm company
    when: { sick-with: alarm }
    otherwise: true
  - { code: SP-B3, level: BLS, label: Flu-like illness, when: { sick-with: flu }, otherwise: true }
  - code: SP-B4
    level: BLS
    label: High blood pressure with no critical signs
    when: { sick-with: pressure }
    otherwise: true
  - code: SP-B5
    level: BLS
    label: High temperature
    when: { sick-with: fever }
    otherwise: true
  - code: SP-B6
    level: BLS
    label: Only needs a helping hand
    when: { sick-with: assist }
    otherwise: true

instructions:
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - specific-card
  - id: insulin
    text: '*Insulin in the fridge* points to diabetes. Have the caller look.'
    when: { diabetic: unknown }

notes: [adrenal-crisis, public-questions]

consider:
  - { card: infectious-disease, when: { sick-with: [flu, fever] } }
  - { card: diabetic-problems, when: { diabetic: yes } }
  - { card: abdominal-pain, when: { other-pain: yes } }
  - { card: back-pain, when: { other-pain: yes } }
  - { card: alerts, when: { travelled: yes } }
