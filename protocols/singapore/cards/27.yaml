id: 27
title: Stroke
group: medical
nemsis: 2301067
complaints: [stroke]
words: [CVA, TIA, brain attack]

facts:
  other-stroke-signs:
    type: several
    label: Other signs
    ask: '*What else* makes you think of a stroke?'
    options:
      paralysis: Cannot move one side
      balance: Unsteady or clumsy
      vision: Trouble seeing
      headache: Sudden, severe headache

questions:
  - awake
  - breathing
  - alert
  - { script: airway, when: { awake: no, breathing: normal } }
  - face-droop
  - one-sided-weakness
  - speech-changed
  - other-stroke-signs
  - last-seen-well
  - earlier-stroke
  - { visit: 7, when: { awake: yes, breathing: [abnormal, none] } }

determinants:
  - { code: 27-1, level: P1+, use: not-alert, inDoubt: skip }
  - { code: 27-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 27-2
    level: P1
    label: Speech problem
    when: { speech-changed: yes }
    inDoubt: skip
  - code: 27-3
    level: P1
    label: Weak or numb on one side
    when: { one-sided-weakness: yes }
    inDoubt: skip
  - code: 27-4
    level: P1
    label: Paralysed on one side, or the face droops
    when: { any: [{ face-droop: yes }, { other-stroke-signs: paralysis }] }
    inDoubt: skip
  - code: 27-5
    level: P1
    label: Loss of balance or co-ordination
    when: { other-stroke-signs: balance }
    inDoubt: skip
  - code: 27-6
    level: P1
    label: Trouble seeing
    when: { other-stroke-signs: vision }
    inDoubt: skip
  - code: 27-7
    level: P1
    label: Sudden, severe headache
    when: { other-stroke-signs: headache }
    inDoubt: skip
  - code: 27-8
    level: P1
    label: Stroke in the past
    when: { earlier-stroke: yes }
    inDoubt: skip
  - code: 27-9
    level: P2
    label: Status not known
    when:
      any:
        - earlier-stroke: unknown
        - face-droop: unknown
        - one-sided-weakness: unknown
        - speech-changed: unknown
        - other-stroke-signs: unknown
        - alert: unknown
        - breathing: unknown
  - code: 27-10
    level: P3
    label: No signs of a stroke
    when: { other-stroke-signs: none, earlier-stroke: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: rest-comfortably, when: { awake: yes } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notes:
  - id: what
    text: >-
      A stroke, also called a CVA or brain attack, is a clot or a bleed that cuts off blood to
      part of the brain. A caller who says "stroke" may be wrong.
  - id: time
    text: >-
      Clots can be dissolved for about four and a half hours, and removed for up to a day. Record
      when the patient was last well. The time never lowers the level.
  - id: hearing
    text: A patient who cannot speak may still hear and understand. Reassurance helps.
  - id: again
    text: Someone who has had one stroke is more likely to have another.
  - berry-aneurysm
