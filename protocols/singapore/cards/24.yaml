id: 24
title: Psychiatric or behavioural problem
group: medical
nemsis: 2301059
complaints: [psychiatric]

facts:
  self-harm:
    type: choice
    label: Suicide attempt
    ask: Has {he} tried to *end {his} life*, or threatened to? How?
    options:
      none: 'No'
      threat: Threatening to
      jump: About to jump
      cut: Cut
      overdose: Overdose
      fumes: Carbon monoxide
      stab: Stab or gunshot
      hanging: Hanging or suffocation
    usual: none

questions:
  - violent
  - say: keep-distance
    text: >-
      *Do not go near {him}* unless it is safe. Keep {him} *in sight*, and be ready for an attack.
    when: { violent: [yes, unknown] }
  - weapon
  - { say: stay-safe, when: { weapon: [yes, unknown] } }
  - self-harm
  - { jump: 9, when: { self-harm: hanging } }
  - { jump: 21, when: { self-harm: fumes } }
  - { jump: 23, when: { self-harm: overdose } }
  - { jump: 26, when: { self-harm: stab } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - alert
  - bleeding
  - bleeding-stopped
  - blood-lost
  - { script: bleeding, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { script: airway, when: { awake: no, breathing: normal } }
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none] } }

determinants:
  - { code: 24-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 24-2, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 24-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 24-X2
    level: P1+
    label: Hanging or suffocation
    when: { self-harm: hanging }
    inDoubt: skip
  - { code: 24-3, level: P1, use: light-bleeding, inDoubt: skip }
  - code: 24-4
    level: P1
    label: Threatening suicide
    when: { self-harm: [threat, jump] }
    inDoubt: skip
  - { code: 24-5, level: P2, use: stopped-bleeding, inDoubt: skip }
  - code: 24-6
    level: P2
    label: Status not known
    when: { any: [{ self-harm: unknown }, { alert: unknown }, { breathing: unknown }] }
  - code: 24-7
    level: P3
    label: Surface injury, with no bleeding reported
    when: { self-harm: cut, bleeding: [no, unknown] }
    inDoubt: skip
  - code: 24-8
    level: P3
    label: Not suicidal
    when: { self-harm: none }
    inDoubt: skip

instructions:
  - ambulance-coming
  - id: calm-and-protect
    text: If it is *safe* for you, keep {him} *calm* and away from anything that could do harm.
    when: { awake: yes, caller-party: [second, third, unknown] }
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: keep-on-line
    text: '*Keep the patient on the line* until the crew arrives.'
    when: { caller-party: first, self-harm: [threat, jump] }
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: police, when: { any: [{ violent: yes }, { weapon: yes }] } }

notes:
  - id: threat
    text: >-
      Threatening suicide means that no harm has been done yet. Treat someone who has done harm,
      and refuses help, as violent.
  - id: risk
    text: Any of these patients, however drowsy, may be a danger to themselves or others.
  - id: noose
    text: >-
      Get any rope, wire or bag off first. Cut or loosen a noose, but leave the knot tied, as
      evidence.
  - id: medical-cause
    text: >-
      Low sugar, blood loss, lack of oxygen, an overdose, or a failing liver or kidneys can all
      pass for drink or mental illness. Not to respond would be a grave mistake.
  - id: causes
    text: >-
      Other causes are alcohol, drugs, withdrawal, strong emotion, serious illness and psychiatric
      illness. Delirium tremens often kills, even in hospital.
  - non-stop-bleeding
  - superficial
