id: H5
title: Accident at work or with machinery
group: hazard
nemsis: 2301047
complaints: [industrial]
assumes: { injured: yes }

questions:
  - { say: machines-off }
  - confined-space
  - say: do-not-enter
    when: { confined-space: [yes, unknown] }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when: { awake: no, breathing: normal, confined-space: [no, unknown] }
  - bleeding
  - bleeding-controlled
  - script: bleeding
    when: { bleeding: yes, bleeding-controlled: [no, unknown], confined-space: [no, unknown] }
  - trapped
  - trapped-by-digits
  - injured-parts
  - amputation
  - crushed
  - pierced
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - moves-digits
  - has-severed-part
  - bleeding-details

mentions: [spine-pain, tooth-out, assist-only]

determinants:
  - { code: H5-R1, level: Red, use: unconscious }
  - { code: H5-R2, level: Red, use: abnormal-breathing }
  - { code: H5-R3, level: Red, use: not-alert }
  - { code: H5-R4, level: Red, use: central-crush-or-wound }
  - { code: H5-R5, level: Red, label: Trapped, when: { trapped: yes, trapped-by-digits: no } }
  - { code: H5-R6, level: Red, use: major-amputation }
  - { code: H5-R7, level: Red, use: paralysed }
  - { code: H5-R8, level: Red, use: uncontrolled-bleeding }
  - { code: H5-R9, level: Red, use: several-fractures }
  - { code: H5-R10, level: Red, use: thigh-fracture }
  - code: H5-RX1
    level: Red
    label: Arm, lower leg, hand or foot crushed or pierced
    when: { any: [{ crushed: [hand-foot, limb] }, { pierced: [hand-foot, limb] }] }
  - { code: H5-RX2, level: Red, label: One broken bone, when: { fractures: [limb, other] } }
  - { code: H5-RX3, level: Red, label: In a confined space, when: { confined-space: yes } }
  - code: H5-Y1
    level: Yellow
    label: Fingers or toes cut off or caught
    when: { any: [{ amputation: digit }, { trapped-by-digits: yes }, { crushed: digit }] }
    inDoubt: skip
  - { code: H5-Y2, level: Yellow, use: neck-or-back-pain, otherwise: true }
  - { code: H5-Y3, level: Yellow, use: controlled-bleeding, inDoubt: skip }
  - { code: H5-Y5, level: Yellow, use: needs-a-hand }
  - code: H5-Y4
    level: Yellow
    label: Cuts, bumps or bruises
    when: { injured-parts: [head, trunk, thigh, upper-arm, lower-limb, hand-foot] }
    inDoubt: skip
    otherwise: true
  - { code: H5-Y6, level: Yellow, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - fetch-maintenance
  - { id: leave-as-found, when: { confined-space: no } }
  - { id: press-if-bleeding, when: { bleeding-controlled: yes, confined-space: no } }
  - { id: keep-still, when: { awake: yes, confined-space: no } }
  - { id: blanket-and-calm, when: { confined-space: no } }
  - { id: save-severed-part, when: { amputation: [digit, more], confined-space: no } }
  - { id: tooth-in-milk, when: { tooth-out: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { confined-space: yes } }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - { script: bleeding, when: { bleeding: yes } }

consider: [T4, T6]

notify:
  - { agency: rescue, when: { any: [{ trapped: yes }, { confined-space: yes }] } }
