id: 20
title: Heat or cold exposure
group: trauma
nemsis: 2301043
complaints: [heat-cold]

facts:
  skin-temperature:
    type: choice
    label: Skin
    ask: Feel {his} *skin*. Is it hotter or colder than usual?
    options:
      normal: As usual
      hot: Hotter
      cold: Colder
    usual: normal

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - awake
  - breathing
  - alert
  - heat-or-cold
  - skin-temperature
  - say: out-of-heat
    text: Get {him} *into the shade*, away from the heat, and take off the outer clothes.
    when: &overheated
      any: [{ heat-or-cold: heat }, { heat-or-cold: unknown, skin-temperature: hot }]
  - say: cool-now
    text: '*Soak {his} skin* with cool water and *fan* {him}. Turn on any fan or air conditioner.'
    when:
      all: [*overheated]
      any: [{ skin-temperature: hot }, { awake: no }, { alert: no }]
  - say: heat-stroke
    text: '*Cool {him} as fast as you can.* Use cold water, and *ice packs* if you have them.'
    when:
      all: [*overheated]
      any: [{ awake: no }, { alert: no }, { alert: unknown, skin-temperature: hot }]
  - { script: airway, when: { awake: no, breathing: normal } }
  - { ask: speech, when: { breathing: [abnormal, none], not: { breathing: unknown } } }

mentions:
  - fighting-for-air

determinants:
  - { code: 20-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 20-2, level: P1+, use: severe-distress, inDoubt: skip }
  - { code: 20-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - { code: 20-3, level: P1, use: abnormal-breathing, inDoubt: skip }
  - code: 20-4
    level: P2
    label: Skin hotter or colder than usual
    when: { skin-temperature: [hot, cold] }
    inDoubt: skip
  - code: 20-5
    level: P2
    label: Status not known
    when: { any: [{ skin-temperature: unknown }, { alert: unknown }, { breathing: unknown }] }
  - code: 20-6
    level: P3
    label: Alert, with no priority symptoms
    when: { skin-temperature: normal, alert: yes }
    inDoubt: skip

instructions:
  - ambulance-coming
  - id: out-of-cold
    text: Get {him} *out of the cold*, and take off any *wet clothes*.
    when: &chilled
      any: [{ heat-or-cold: [cold, water] }, { heat-or-cold: unknown, skin-temperature: cold }]
  - id: warm-gently
    text: '*Warm {him} gently*, but *do not rub* the skin.'
    when: *chilled
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notes:
  - id: heat
    text: >-
      Heat exhaustion is like flu, with pallor, sweating and sickness. Hot and confused is heat
      stroke, which can kill, whether the skin is wet or dry.
  - id: cold
    text: >-
      Hypothermia makes a person slow, drowsy, and pale or blue. Frostbitten skin is cold, numb
      and pale or grey, and hard if it is deep. Slow rewarming saves the most tissue.
  - id: not-dead
    text: >-
      A very cold patient can look dead even to a trained eye. Never treat it as an obvious death.
      It is P1+, with CPR.
  - id: other-causes
    text: >-
      Heat or cold can set off other illness, or have nothing to do with it. Exposure that
      threatens life usually shows priority symptoms, and a change of colour may matter.
  - breathing-rates
