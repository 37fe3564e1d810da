id: 6
title: Bleeding or cut
group: trauma
nemsis: 2301045
complaints: [bleeding, nosebleed, vaginal-bleeding]
assumes: { bleeding: yes }

facts:
  bleeds-easily:
    label: Bleeding disorder or blood thinners
    ask: Does {he} take *blood thinners*, or have a *bleeding disorder*?
    report: history
  blood-brought-up:
    label: Vomiting or coughing blood
    ask: Is {he} *vomiting* blood, or *coughing* it up?

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - blood-from
  - { jump: 28, when: { blood-from: amputation } }
  - awake
  - breathing
  - alert
  - { ask: pregnant, when: { blood-from: vagina, age: { atLeast: 12, under: 51 } } }
  - { jump: 11, when: { blood-from: vagina, pregnant: yes } }
  - bleeding-stopped
  - blood-lost
  - script: bleeding
    when:
      bleeding-stopped: [no, unknown]
      any: [{ blood-from: [wound, unknown] }, { blood-from: nose, awake: yes }]
  - { script: airway-injury, when: { awake: no, breathing: normal, blood-from: [wound, unknown] } }
  - script: airway
    when: { awake: no, breathing: normal, blood-from: [nose, mouth, vomit, rectum, vagina, tube] }
  - bleeds-easily
  - { ask: blood-brought-up, when: { not: { blood-from: vomit } } }
  - { ask: injury-site, when: { blood-from: wound } }
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none, unknown] } }
  - { script: screening, when: { alert: yes, breathing: [normal, abnormal] } }

determinants:
  - { code: 6-1, level: P1+, use: not-alert }
  - { code: 6-2, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - code: 6-3
    level: P1
    label: Bleeding disorder or blood thinners
    when: { bleeds-easily: yes }
    inDoubt: skip
  - code: 6-4
    level: P1
    label: Internal bleeding
    when: { any: [{ blood-brought-up: yes }, { blood-from: [vomit, rectum, tube] }] }
    inDoubt: skip
  - { code: 6-X1, level: P1, use: light-bleeding, inDoubt: skip }
  - code: 6-X2
    level: P1
    label: Vaginal bleeding, and may be pregnant
    when: { blood-from: vagina, pregnant: unknown }
    inDoubt: skip
  - code: 6-5
    level: P2
    label: Bleeding from a central part of the body
    when: { any: [{ injury-site: central }, { blood-from: [nose, mouth, vagina] }] }
  - code: 6-6
    level: P3
    label: Minor bleeding from a limb
    when: { injury-site: [peripheral, none, unknown] }

instructions:
  - ambulance-coming
  - { id: use-a-pad, when: { blood-from: vagina } }
  - { id: keep-pressing, when: { blood-from: wound, bleeding-stopped: [no, unknown] } }
  - { id: pinch-nose, when: { blood-from: nose, alert: yes } }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { blood-from: [wound, nose, unknown] } }
  - screening

notes:
  - no-delay
  - id: pressure
    text: Pressure stops most outside bleeding, which usually looks worse than it is.
  - press-around
  - id: internal
    text: >-
      Bleeding inside is more serious, and can cause shock. It may show in vomit, in a cough, from
      the back passage, or from the vagina late in pregnancy.
  - id: tubes
    text: >-
      Blood that comes through a tube may be from inside. Blood from the skin around a tube is
      only a wound.
  - id: thinners
    text: >-
      Haemophilia, or a drug such as warfarin, can make bleeding hard to stop, so it raises the
      response.
  - non-stop-bleeding
  - body-areas
