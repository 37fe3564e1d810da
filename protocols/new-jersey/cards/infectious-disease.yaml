id: infectious-disease
title: Infectious disease
group: other
nemsis: 2301055
complaints: [infectious-disease]

facts:
  protective-equipment:
    label: Possible infection, so wear protective equipment
    prompt: Responders need *protective equipment*. Answer Yes to put that warning in the crew's report.
    usual: yes
    report: danger
  infection-symptoms:
    type: several
    label: Symptoms
    ask: Any *fever*, *aches*, *cough or cold*, or *upset stomach*?
    options:
      fever: Fever
      aches: Headache or body aches
      tired: Very tired, but can be roused
      cough: Cough or sore throat
      nose: Runny or blocked nose
      gut: Diarrhoea or vomiting
  rash:
    label: Rash or blisters
    ask: Does {he} have any *rash or blisters*?
  rash-place:
    type: text
    label: Rash on
    ask: '*Where* on the body?'
    follows: { rash: yes }
  light-hurts:
    label: Light hurts the eyes
    ask: Does *light* hurt {his} eyes?
    follows: { awake: yes }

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
  - hurts-to-breathe
  - full-sentences
  - bleeding
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - protective-equipment
  - infection-symptoms
  - rash
  - rash-place
  - light-hurts
  - travelled
  - travel-place
  - bleeding-details

determinants:
  - code: ID-A1
    level: ALS
    label: Trouble breathing
    when:
      { any: [{ breathing: [abnormal, none] }, { hurts-to-breathe: yes }, { full-sentences: no }] }
  - { code: ID-A2, level: ALS, use: uncontrolled-bleeding }
  - { code: ID-A3, level: ALS, use: not-alert }
  - { code: ID-AX1, level: ALS, use: unconscious }
  - { code: ID-B1, level: BLS, label: Possible infection with no critical signs, otherwise: true }

instructions:
  - { id: no-effort, when: { awake: yes } }
  - { id: isolate, text: 'Keep {him} *apart from other people*. Let nobody new come close.' }
  - nothing-by-mouth
  - id: contacts
    text: Note *who has been close* to {him}. Ask any who are there to *wait for the crew*.
  - gather-medicines
  - call-back-if-changed

prompts: [warn-responders, check-alerts, watch-for-arrest]

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider: [alerts]
