id: 17
title: Eye problem
group: trauma
nemsis: 2301031
complaints: [eye]

facts:
  eye-cause:
    type: choice
    label: Eye problem
    ask: '*How* did it happen?'
    options:
      medical: Allergy, infection or tears
      blow: A direct blow
      flying: A flying object
      pierced: Pierced or cut open
      chemical: A chemical
      speck: A speck or scratch
      welding: Welding flash
      lens: Contact lens
    usual: medical

questions:
  - eye-cause
  - awake
  - say: flush-eye
    text: '*Rinse the eye gently* with plenty of water now, and keep going until help comes.'
    when: { eye-cause: chemical, awake: [yes, unknown] }
  - breathing
  - alert
  - script: airway-injury
    when: { awake: no, breathing: normal, eye-cause: [blow, flying, pierced, unknown] }
  - script: airway
    when: { awake: no, breathing: normal, eye-cause: [medical, chemical, speck, welding, lens] }
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none, unknown] } }

determinants:
  - { code: 17-1, level: P1+, use: not-alert }
  - code: 17-2
    level: P1
    label: Severe eye injury
    when: { eye-cause: [blow, flying, pierced] }
  - code: 17-3
    level: P1
    label: Chemical in the eye
    when: { eye-cause: chemical }
    inDoubt: skip
  - code: 17-4
    level: P2
    label: Minor eye injury
    when: { eye-cause: [speck, welding] }
    inDoubt: skip
  - code: 17-5
    level: P3
    label: Medical eye problem, or a contact lens
    when: { eye-cause: [medical, lens] }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: leave-eye-alone, when: { eye-cause: [blow, flying, pierced] } }
  - { id: leave-it-in-the-eye, when: { eye-cause: [flying, pierced] } }
  - id: head-up
    text: Keep {his} *head higher* than {his} chest.
    when: { eye-cause: pierced, awake: yes }
  - id: keep-flushing
    text: '*Keep rinsing* the eye until the crew takes over.'
    when: { eye-cause: chemical, any: [{ awake: [yes, unknown] }, { breathing: normal }] }
  - { id: rest-comfortably, when: { awake: yes, not: { eye-cause: pierced } } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

consider:
  - 8

notes:
  - id: severe
    text: >-
      A severe injury gets no treatment before the crew comes. A blow can break the socket, bleed
      inside the eye or detach the retina. A pierced eyeball needs very gentle care.
  - id: burns
    text: A bad heat burn to the eye nearly always involves the face. Use card 8.
  - id: chemicals
    text: Chemicals need rinsing at once, and without a break. Alkalis do more harm than acids.
  - id: minor
    text: >-
      Welding flash is seldom serious, and the pain often comes late. Scratches from grit or a
      lens are shallow, but hurt a great deal.
  - id: fluid
    text: >-
      Tell tears, or weeping from allergy or infection, apart from jelly leaking out of a cut
      eyeball.
