id: T5
title: Eye injury
group: trauma
nemsis: 2301031
complaints: [eye]
assumes: { injured: yes }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal } }
  - chemical-in-eyes
  - { say: flush-eyes, when: { chemical-in-eyes: yes } }
  - { jump: T4, when: { chemical-in-eyes: yes } }
  - eye-cause
  - say: leave-it-in-the-eye
    when: { eye-cause: [sharp, grit, other, unknown] }
  - eye-open
  - other-injuries
  - other-injury-details

determinants:
  - { code: T5-R1, level: Red, use: unconscious }
  - { code: T5-R2, level: Red, use: abnormal-breathing }
  - { code: T5-R3, level: Red, use: not-alert }
  - { code: T5-Y1, level: Yellow, label: Eye injury, otherwise: true }

instructions:
  - id: leave-eye-alone
    when: { any: [{ eye-open: [yes, unknown] }, { eye-cause: [blow, sharp] }] }
  - { id: sit-still, when: { alert: yes } }
  - blanket-and-calm
  - nothing-by-mouth
  - gather-medicines
  - shut-pets-away
  - call-back-if-changed

prompts:
  - watch-for-arrest

consider:
  - { card: T9, when: { other-injuries: yes } }
