id: 13
title: Vaginal bleeding
group: maternity
nemsis: 2301045
complaints: [vaginal-bleeding]
assumes: { vaginal-bleeding: yes }
words:
  - bleeding after birth
  - postpartum haemorrhage
  - bleeding in pregnancy
  - miscarriage

facts:
  after-a-birth:
    label: Gave birth recently
    ask: Has {he} *given birth* recently?
    when: &childbearing { age: { atLeast: 12, under: 51 } }
  afterbirth-out:
    label: Afterbirth is out
    ask: Has the *afterbirth* come out?
    follows: { after-a-birth: yes, heavy-maternal-bleeding: yes }
    usual: yes
  bleeding-now:
    label: Still bleeding
    ask: Is the blood *still coming*?
  low-belly-pain:
    label: Pain low in the belly
    ask: Does {he} have *pain low down* in the belly?
    follows: { awake: yes }

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - choose: The patient is recorded as male. Correct that, or pick another card.
    when: { sex: male }
  - alert
  - breathing
  # Early for an unconscious patient, since it decides which side she lies on.
  - { ask: pregnant, when: { awake: no, all: [*childbearing] } }
  - { script: airway-injury, when: { awake: no, breathing: normal, injured: yes } }
  - script: airway-medical
    when: { awake: no, breathing: normal, any: [{ injured: unknown }, { not: { injured: yes } }] }
  - heavy-maternal-bleeding
  - after-a-birth
  - afterbirth-out
  - say: massage
    text: '*Press* on {his} belly *just below the belly button*, and *rub firmly*. Keep on until the bleeding slows.'
    when: { afterbirth-out: yes }
  - { ask: pregnant, when: { after-a-birth: [no, unknown] } }
  - { ask: weeks-pregnant, when: { not: { after-a-birth: yes } } }
  - bleeding-now
  - oriented
  - { ask: dizzy, when: { awake: yes } }
  - low-belly-pain

determinants:
  - code: 13-D1
    level: D
    response: als-siren
    label: Severe bleeding after a birth
    when: { heavy-maternal-bleeding: yes, after-a-birth: yes }
  - code: 13-D2
    level: D
    response: als-siren
    label: Severe bleeding at term
    when: { heavy-maternal-bleeding: yes, weeks-pregnant: term }
  - code: 13-D3
    level: D
    response: als-siren
    label: Severe vaginal bleeding with confusion
    when: { heavy-maternal-bleeding: yes, any: [{ alert: no }, { oriented: no }] }
  - { code: 13-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 13-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - code: 13-DX3
    level: D
    response: als-siren
    use: not-alert-or-confused
  - code: 13-DX4
    level: D
    response: als-siren
    label: Heavy vaginal bleeding
    when: { heavy-maternal-bleeding: yes }
  - code: 13-DX5
    level: D
    response: als-siren
    label: Bleeding from 20 weeks of pregnancy
    when: { weeks-pregnant: [middle, term] }
  - code: 13-DX6
    level: D
    response: als-siren
    label: Vaginal bleeding with faintness or pain
    when: { any: [{ dizzy: yes }, { low-belly-pain: yes }] }
  - code: 13-CX1
    level: C
    response: bls-siren
    label: Light vaginal bleeding
    when: { heavy-maternal-bleeding: no }
    otherwise: true

instructions:
  - { id: left-side, when: { awake: yes, weeks-pregnant: [middle, term, unknown] } }
  - id: legs-raised
    when:
      awake: yes
      heavy-maternal-bleeding: yes
      not: { any: [{ weeks-pregnant: [middle, term, unknown] }, { injured: [yes, unknown] }] }
  - { id: leave-cord, when: { after-a-birth: yes, afterbirth-out: [no, unknown] } }
  - { id: keep-calm, when: { awake: yes } }
  - { id: no-effort, when: { awake: yes } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

scripts:
  - { script: childbirth, when: { weeks-pregnant: [middle, term, unknown] } }
