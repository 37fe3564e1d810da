id: 2
title: Bleeding
group: trauma
nemsis: 2301045
complaints: [bleeding, stab-gunshot]
assumes: { bleeding: yes }
words:
  - amputation
  - laceration

facts:
  stabbed-or-shot:
    label: Stabbed or shot
    ask: Was {he} *stabbed or shot*?
    follows: &wound { blood-from: [junction, wound, unknown] }
    report: danger
  part-cut-off:
    label: Amputation
    ask: Has any part of the body been *cut off*?
    follows: *wound
  several-wounds:
    label: Bleeding in several places
    ask: Is {he} bleeding from *more than one place*?
    follows: { bleeding-rate: [serious, active] }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - blood-from
  - { jump: 7, when: { blood-from: nose } }
  - { jump: 13, when: { blood-from: vagina } }
  - stabbed-or-shot
  - { say: stay-away-from-attacker, when: { stabbed-or-shot: yes } }
  - bleeding-rate
  - { script: bleeding, when: { all: [*wound], bleeding-rate: [serious, active, unknown] } }
  - alert
  - breathing
  - {
      script: airway-injury,
      when: { awake: no, breathing: normal, any: [*wound, { injured: yes }] }
    }
  - script: airway-medical
    when:
      awake: no
      breathing: normal
      blood-from: [mouth, vomit, rectum]
      any: [{ injured: unknown }, { not: { injured: yes } }]
  - { ask: bleeding-controlled, when: { all: [*wound], bleeding-rate: [serious, active] } }
  - part-cut-off
  - several-wounds

determinants:
  - code: 2-D1
    level: D
    response: either-siren
    label: Serious active bleeding
    when: { bleeding-rate: serious }
  - code: 2-D2
    level: D
    response: either-siren
    label: Amputation
    when: { part-cut-off: yes }
  - code: 2-D3
    level: D
    response: either-siren
    label: Active bleeding in several places
    when: { several-wounds: yes }
  - { code: 2-DX1, level: D, response: either-siren, use: unconscious }
  - { code: 2-DX2, level: D, response: either-siren, use: abnormal-breathing }
  - { code: 2-DX3, level: D, response: either-siren, use: not-alert }
  - code: 2-DX4
    level: D
    response: either-siren
    use: uncontrolled-bleeding
  - code: 2-DX5
    level: D
    response: either-siren
    label: Stabbed or shot
    when: { stabbed-or-shot: yes }
  - code: 2-DX6
    level: D
    response: either-siren
    label: Blood from the mouth, in vomit or from the back passage
    when: { blood-from: [mouth, vomit, rectum] }
  - code: 2-C1
    level: C
    response: bls-siren
    label: Active bleeding in one place
    when: { bleeding-rate: active, several-wounds: no }
    otherwise: true
  - code: 2-A1
    level: A
    response: bls-lights
    label: Minor bleeding or cut
    when: { bleeding-rate: minor }
    otherwise: true

instructions:
  - { id: press-if-bleeding, when: *wound }
  - { id: leave-object-in, when: { stabbed-or-shot: [yes, unknown] } }
  - { id: save-severed-part, when: { part-cut-off: yes } }
  - { id: nothing-by-mouth, when: { blood-from: [mouth, vomit, rectum] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: *wound }

notify:
  - { agency: police, when: { stabbed-or-shot: yes } }
