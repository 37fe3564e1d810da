id: eye-problems
title: Eye problems or injuries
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
  - { ask: eye-cause, when: { chemical-in-eyes: no } }
  - { say: leave-it-in-the-eye, when: { eye-cause: [sharp, grit, other, unknown] } }
  - eye-open
  - say: leave-eye-alone
    when:
      chemical-in-eyes: [no, unknown]
      any: [{ eye-open: [yes, unknown] }, { eye-cause: [blow, sharp] }]
  - bleeding
  - say: spare-the-eye
    text: Press only on a wound that is *away from the eye*. *Never* press on the eyeball.
    when: { bleeding: yes }
  - bleeding-controlled
  - { script: bleeding, when: { bleeding: yes, bleeding-controlled: [no, unknown] } }
  - other-injuries
  - choose: Pick the card for the other injury.
    when: { other-injuries: yes }

determinants:
  - { code: EY-A1a, level: ALS, use: unconscious }
  - { code: EY-A1b, level: ALS, use: abnormal-breathing }
  - { code: EY-A2, level: ALS, use: not-alert }
  - { code: EY-A3, level: ALS, use: uncontrolled-bleeding }
  - { code: EY-B1, level: BLS, label: Eye injury, otherwise: true }

instructions:
  - { id: sit-still, when: { alert: yes, any: [{ age: { atLeast: 1 } }, { age: unknown }] } }
  - blanket-and-calm
  - nothing-by-mouth
  - watch-for-shock
  - gather-medicines
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: airway
    text: A large object in the eye can reach the *airway*. Keep checking the breathing.
    when: { eye-cause: [sharp, other, unknown] }

scripts:
  - { script: bleeding, when: { bleeding: yes } }

consider: [traumatic-injury, air-medical]
