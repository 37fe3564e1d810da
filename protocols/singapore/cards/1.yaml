id: 1
title: Abdominal pain
group: medical
nemsis: 2301001
complaints: [abdominal-pain]

facts:
  stool:
    type: choice
    label: Stools
    ask: Are {his} *stools* normal?
    options:
      normal: Normal
      blood: Black, sticky or bloody
      other: Diarrhoea or constipation
    usual: normal

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: fainted, when: { awake: yes } }
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - { jump: 11, when: { pregnant: yes } }
  - vomited
  - vomit-blood
  - stool
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none, unknown] } }
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

determinants:
  - { code: 1-1, level: P1+, use: not-alert }
  - { code: 1-2, level: P1+, use: fainting, inDoubt: skip }
  - code: 1-3
    level: P1
    label: Bleeding from the stomach or bowel
    when: { any: [{ vomit-blood: yes }, { stool: blood }] }
    inDoubt: skip
  - code: 1-X1
    level: P1
    label: Not known whether blood was vomited
    when: { vomit-blood: unknown }
  - { code: 1-4, level: P2, label: Abdominal pain, when: { stool: [normal, other, unknown] } }

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - screening

notes:
  - aneurysm
  - id: heart
    text: >-
      A heart attack or angina can feel like indigestion or pain high in the belly, because the
      two areas share nerves.
  - id: ectopic
    text: >-
      Think of a burst ectopic pregnancy in any woman of 12 to 50 with pain low on one side. She
      may not know that she is pregnant. Shock shows the loss, even when no blood is seen.
  - id: gut-bleeding
    text: >-
      Red vomit or tarry stools can mean a dangerous loss, usually with shock. Vomit like coffee
      grounds suggests an ulcer, and is critical if the patient feels faint on sitting or
      standing.
  - id: lesser-causes
    text: >-
      Causes that are seldom critical: wind from constipation, reflux, gastroenteritis, kidney
      stones, gallbladder trouble, appendicitis, pelvic infection and a blocked bowel.
