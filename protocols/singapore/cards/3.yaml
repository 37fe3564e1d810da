id: 3
title: Animal bite or attack
group: trauma
nemsis: 2301005
complaints: [animal-bite]
assumes: { injured: yes }

facts:
  animal:
    type: choice
    label: Animal
    ask: '*What kind* of animal was it?'
    prompt: Exotic means poisonous, dangerous, or of unknown risk.
    options:
      other: Pet or other animal
      large: Large or exotic
      small: Insect, spider or snake
    usual: other
    report: danger
  animal-near:
    label: Animal nearby
    ask: Is the animal *still near* you?
    report: danger

questions:
  - animal
  - { jump: 2, when: { animal: small } }
  - animal-near
  - say: keep-from-animal
    text: Stay *quiet* and *hidden* from it. Shut it away only if that is *safe*.
    when: { any: [{ animal: large }, { animal-near: [yes, unknown] }] }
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
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - injury-site
  - { visit: 28, when: { serious-injury: yes } }

mentions:
  - amputated
  - serious-injury

determinants:
  - { code: 3-1, level: P1+, use: not-alert }
  - { code: 3-2, level: P1+, use: heavy-bleeding, inDoubt: skip }
  - { code: 3-X1, level: P1+, use: abnormal-breathing }
  - { code: 3-3, level: P1, use: light-bleeding, inDoubt: skip }
  - { code: 3-4, level: P2, use: central-site }
  - { code: 3-5, level: P3, use: peripheral-site }

instructions:
  - ambulance-coming
  - { id: keep-pressing, when: { bleeding: yes, bleeding-stopped: [no, unknown] } }
  - { id: save-severed-part, when: { amputated: yes } }
  - { id: rest-comfortably, when: { awake: yes, not: { alert: yes, breathing: abnormal } } }
  - { id: sit-comfortably, when: { alert: yes, breathing: abnormal } }
  - { id: roll-together-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: bleeding, when: { bleeding: yes } }

notify:
  - { agency: animal-control, when: { any: [{ animal: large }, { animal-near: yes }] } }

notes:
  - id: big-animals
    text: >-
      Few bites by mammals are emergencies. Large or exotic animals, horses, and dogs such as pit
      bulls and Rottweilers can do serious harm.
  - non-stop-bleeding
  - body-areas
  - superficial
  - bleeding-arrest
