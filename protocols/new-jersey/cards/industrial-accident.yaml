id: industrial-accident
title: Industrial accident
group: trauma
nemsis: 2301047
complaints: [industrial]

assumes: { injured: yes, stays-as-found: yes }

facts:
  shock-or-burn:
    type: several
    label: The accident involved
    ask: Was there an *electric shock*, or a *burn*?
    options: { electric: Electric shock, burn: Burn }
    report: danger

questions:
  - { say: machines-off }
  - confined-space
  - { say: do-not-enter, when: { confined-space: [yes, unknown] } }
  - shock-or-burn
  - { visit: electrocution, when: { shock-or-burn: electric, confined-space: [no, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when:
      awake: no
      breathing: normal
      all: [&reachable { confined-space: [no, unknown], not: { power-off: [no, unknown] } }]
  - bleeding
  # The burns card can ask about the power too, and its answer must not undo these visits.
  - visit: bleeding-laceration
    when:
      bleeding: yes
      confined-space: [no, unknown]
      any: [{ shock-or-burn: burn }, { not: { power-off: [no, unknown] } }]
  - { visit: burns, when: { shock-or-burn: burn, confined-space: [no, unknown] } }
  - trapped
  - trapped-by-digits
  - injured-parts
  - amputation
  - has-severed-part
  - crushed
  - pierced
  - { say: leave-object-in, when: { pierced: [digit, hand-foot, limb, central, unknown] } }
  - fractures
  - moves-digits
  - was-unconscious

mentions: [spine-pain, tooth-out, assist-only]

determinants:
  - { code: IA-A1, level: ALS, use: not-alert }
  - { code: IA-A2, level: ALS, use: central-crush-or-wound }
  - { code: IA-A3, level: ALS, label: Trapped, when: { trapped: yes, trapped-by-digits: no } }
  - { code: IA-A4, level: ALS, use: major-amputation }
  - { code: IA-A5, level: ALS, use: paralysed }
  - { code: IA-A6, level: ALS, use: uncontrolled-bleeding }
  - { code: IA-A7, level: ALS, use: several-fractures }
  - { code: IA-A8, level: ALS, use: thigh-fracture }
  - { code: IA-AX1, level: ALS, use: unconscious }
  - { code: IA-AX2, level: ALS, use: abnormal-breathing }
  - code: IA-AX3
    level: ALS
    label: 'Arm, lower leg, hand or foot crushed or pierced'
    when: { any: [{ crushed: [hand-foot, limb] }, { pierced: [hand-foot, limb] }] }
  - { code: IA-AX4, level: ALS, label: One broken bone, when: { fractures: [limb, other] } }
  - { code: IA-AX5, level: ALS, label: In a confined space, when: { confined-space: yes } }
  - { code: IA-B1, level: BLS, use: came-round, inDoubt: skip, otherwise: true }
  - code: IA-B2
    level: BLS
    label: Fingers or toes cut off or caught
    when: { any: [{ amputation: digit }, { trapped-by-digits: yes }, { crushed: digit }] }
    inDoubt: skip
  - { code: IA-B3, level: BLS, use: neck-or-back-pain, otherwise: true }
  - { code: IA-B4, level: BLS, use: controlled-bleeding, inDoubt: skip }
  - { code: IA-B6, level: BLS, use: needs-a-hand }
  - code: IA-B5
    level: BLS
    label: 'Cuts, bumps or bruises'
    when: { injured-parts: [head, trunk, thigh, upper-arm, lower-limb, hand-foot] }
    inDoubt: skip
    otherwise: true
  - { code: IA-B7, level: BLS, use: no-injury, inDoubt: skip, otherwise: true }

instructions:
  - fetch-maintenance
  - { id: leave-as-found, when: *reachable }
  - { id: keep-still, when: { awake: yes, all: [*reachable] } }
  - { id: blanket-and-calm, when: *reachable }
  - nothing-by-mouth
  - { id: save-severed-part, when: { amputation: [digit, more], all: [*reachable] } }
  - { id: save-tooth, when: { tooth-out: yes } }
  - { id: meet-crew, text: 'Send someone to *meet the ambulance* and lead the crew in.' }
  - watch-for-shock
  - call-back-if-changed

prompts:
  - { id: cpr-once-safe, when: { confined-space: yes } }
  - watch-for-arrest

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

consider: [falls, traumatic-injury, air-medical]

notify:
  - { agency: rescue, when: &stuck { any: [{ trapped: yes }, { confined-space: yes }] } }
  - { agency: fire, when: *stuck }
