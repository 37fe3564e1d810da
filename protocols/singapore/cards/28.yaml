id: 28
title: Traumatic injury
group: trauma
nemsis: 2301073
complaints: [injury, fracture, sprain, head-injury, industrial]
assumes: { injured: yes }

facts:
  in-machine:
    label: Caught in a machine
    ask: Is {he} *caught in a machine*?
    prompt: If no machine is involved, answer No without asking.
    report: danger
  parts-found:
    label: Severed part found
    ask: Has the *severed part* been found?
    follows: { any: &severed [{ amputated: yes }, { blood-from: amputation }] }
  deformity:
    label: Broken bone or deformity
    ask: Does any bone look *broken or out of shape*?

questions:
  - in-machine
  - say: stop-machine
    text: '*Switch the machine off.* *Do not try to free {him}*, and tell {him} to keep still.'
    when: { in-machine: yes }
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
  # Heavy bleeding is P1+ already. Lighter bleeding waits for the answer that can make it so.
  - { script: bleeding, when: { bleeding: yes, blood-lost: [cup, unknown] } }
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injury-site
  - { script: bleeding, when: { blood-lost: less } }
  - { ask: amputated, when: { not: { blood-from: amputation }, bleeding: yes } }
  - parts-found
  - deformity

mentions:
  - tooth-out

determinants:
  - { code: 28-1, level: P1+, use: unconscious, inDoubt: skip }
  - { code: 28-2, level: P1+, label: Not alert, when: { alert: no } }
  - { code: 28-3, level: P1+, use: central-site }
  - { code: 28-4, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 28-X1, level: P1+, use: abnormal-breathing }
  - code: 28-X2
    level: P1
    label: Caught in a machine
    when: { in-machine: yes }
    response: industrial-rescue
  - { code: 28-5, level: P1, use: light-bleeding, inDoubt: skip }
  - { code: 28-6, level: P2, use: stopped-bleeding, inDoubt: skip }
  - code: 28-7
    level: P3
    label: Surface or limb injury, with no bleeding reported
    when: { bleeding: [no, unknown], injury-site: [peripheral, none, unknown] }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - id: limb-still
    text: Keep the injured part *still*, just as it lies.
    when: { deformity: [yes, unknown] }
  - id: cold-on-swelling
    when: { deformity: no, in-machine: no, awake: yes, not: { bleeding-stopped: no } }
  - { id: tooth-in-milk, when: { tooth-out: yes } }
  - { id: save-severed-part, when: { any: *severed } }
  - { id: rest-and-stay-still, when: { awake: yes } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: industrial-rescue, when: { in-machine: yes } }

notes:
  - id: scope
    text: >-
      This card covers accidents at work, in sport and at play. Entrapment means being unable to
      escape, with a growing risk of harm.
  - id: central
    text: >-
      Central injuries are far more serious than peripheral ones. Serious bleeding needs the
      nearest unit, fast.
  - body-areas
  - press-around
  - spinal-signs
  - old-injury
  - full-picture
  - non-stop-bleeding
  - superficial
