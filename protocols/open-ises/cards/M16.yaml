id: M16
title: Stroke
group: medical
nemsis: 2301067
complaints: [stroke]

questions:
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - face-droop
  - one-sided-weakness
  - { ask: speech-changed, when: { awake: yes } }
  - last-seen-well
  - acting-normally
  - { ask: headache, when: { awake: yes } }
  - earlier-stroke
  - { ask: chest-pain, when: { awake: yes } }
  - jump: M5
    when: { chest-pain: yes, face-droop: no, one-sided-weakness: no, speech-changed: no }
  - other-pain
  - other-pain-place
  - behaviour-change

determinants:
  - { code: M16-R1, level: Red, use: unconscious }
  - { code: M16-R2, level: Red, use: abnormal-breathing }
  - { code: M16-R3, level: Red, use: not-alert }
  - code: M16-R4
    level: Red
    label: New stroke sign in the face, a limb or speech
    when: { any: [{ face-droop: yes }, { one-sided-weakness: yes }, { speech-changed: yes }] }
  - { code: M16-RX1, level: Red, label: Suspected stroke with headache, when: { headache: yes } }
  - { code: M16-RX2, level: Red, use: acting-strangely }
  - { code: M16-RX3, level: Red, label: Suspected first stroke, when: { earlier-stroke: no } }
  - { code: M16-RX4, level: Red, use: chest-pain-from-35 }
  - code: M16-Y1
    level: Yellow
    label: An earlier stroke, with nothing new
    when: { earlier-stroke: yes }
    otherwise: true

consider:
  - { card: M5, when: { chest-pain: yes } }

instructions:
  - { id: neck-straight, when: { awake: yes, breathing: [abnormal, none] } }
  - nothing-by-mouth
  - { id: no-effort, when: { awake: yes } }
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest
