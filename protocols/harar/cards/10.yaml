id: 10
title: Broken bone
group: trauma
nemsis: 2301073
complaints: [fracture, fall]
assumes: { injured: yes }

facts:
  bone-showing:
    label: Open fracture
    ask: Can you *see bone*, or a *wound over the break*?
  several-sites:
    label: Hurt in several places
    ask: Is {he} hurt in *more than one place*?
  severe-pain:
    label: Severe pain
    ask: Is the pain *severe*?
    follows: { awake: yes }
  can-use-part:
    label: Can use the injured part
    ask: Has {he} been *able to use* it since? Do not try it now.
    follows: { awake: yes, injury-site: [upper-arm, lower-leg, hand, forearm] }
    usual: yes

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - bleeding
  - { visit: 2, when: { bleeding: yes } }
  - bleeding-rate
  - injury-site
  - several-sites
  - bone-showing
  - severe-pain
  - can-use-part

determinants:
  - code: 10-D1
    level: D
    response: als-siren
    label: Severe pain, several injuries, or an arm that cannot be used
    when:
      any:
        - severe-pain: yes
        - several-sites: yes
        - { can-use-part: no, injury-site: [upper-arm, hand, forearm] }
  - code: 10-D2
    level: D
    response: als-siren
    label: Fracture with severe bleeding
    when: { any: [{ bleeding-rate: serious }, { bleeding-controlled: no }] }
  - { code: 10-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 10-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 10-DX3, level: D, response: als-siren, use: not-alert }
  - code: 10-DX4
    level: D
    response: als-siren
    label: Open fracture
    when: { bone-showing: yes }
  - code: 10-DX5
    level: D
    response: als-siren
    use: spine-or-thigh
  - code: 10-C1
    level: C
    response: als-siren
    label: One injury to a leg, which cannot be used
    when: { injury-site: lower-leg, can-use-part: no }
  - code: 10-C2
    level: C
    response: als-siren
    label: One injury to a leg, which can be used
    when: { injury-site: lower-leg, can-use-part: yes }
  - code: 10-CX1
    level: C
    response: als-siren
    label: Injury to the ribs, upper arm or hand
    when: { injury-site: [ribs, upper-arm, hand] }
  - code: 10-CX2
    level: C
    response: als-siren
    label: One injury to a leg, with its use not known
    when: { injury-site: lower-leg, can-use-part: unknown }
  - code: 10-A1
    level: A
    response: bls-lights
    label: One injury to a forearm, which can be used
    when: { injury-site: forearm, can-use-part: yes }
    otherwise: true

instructions:
  - { id: leave-as-found, when: { injury-site: [spine, thigh, unknown] } }
  - id: support-as-found
    text: '*Support* the injured part *just as it lies*, and keep it still. *Do not straighten it.*'
    when: { injury-site: [thigh, upper-arm, lower-leg, hand, forearm, unknown] }
  - { id: keep-calm, when: { awake: yes } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - { id: link-to-facility, when: { injury-site: forearm, can-use-part: yes } }
