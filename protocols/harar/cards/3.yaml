id: 3
title: Burn or electric shock
group: trauma
nemsis: 2301015
complaints: [burn, electrocution]
assumes: { injured: yes }

facts:
  burned-by:
    type: choice
    label: Burned by
    ask: '*What* burned {him}?'
    options:
      flame: Flames
      scald: Hot liquid or steam
      contact: Something hot to touch
      chemical: A chemical
      electric: Electricity or lightning
    usual: contact
    report: danger
  burning-now:
    label: Still burning when called
    ask: Is it *still burning* {him} now?
    prompt: Flames, smouldering or hot wet clothes, or chemical on the skin.
    follows: { burned-by: [flame, scald, contact, chemical, unknown] }
    report: danger
  burn-site:
    type: choice
    label: Burned on
    ask: '*Which parts* of the body are burned?'
    prompt: Take the first that fits.
    options:
      face: Face, head or neck
      trunk: Chest, belly, back or groin
      limb: Arm, hand, leg or foot
      fingers: Fingers only
      none: No burn to be seen
    usual: limb
  burn-depth:
    type: choice
    label: Burned skin
    ask: Is the skin only *red or sore*, is it *blistered*, or is it *white or charred*?
    follows: { burn-site: [face, trunk, limb, fingers] }
    options: { sore: Only red or sore, blistered: Blistered or raw, deep: White or charred }
    usual: sore
  no-send:
    label: Call-taker confirms no ambulance
    prompt: >-
      A minor finger burn can go to a health facility by other means. Do you confirm that *no
      ambulance* is to be sent? If you have any doubt, answer No.
    follows:
      patients: one
      alert: yes
      breathing: normal
      burned-by: [flame, scald, contact]
      burning-now: no
      burn-site: fingers
      burn-depth: sore
    report: scene

questions:
  - burned-by
  # The power comes before any water.
  - { ask: live-contact, when: { burned-by: electric } }
  - { say: do-not-touch-live, when: { live-contact: [yes, unknown] } }
  - {
      ask: voltage,
      when:
        {
          any:
            [{ burned-by: electric, not: { burned-by: unknown } }, { live-contact: [yes, unknown] }]
        }
    }
  - { say: keep-from-high-voltage, when: { voltage: high } }
  - { say: avoid-wet-ground, when: { voltage: [low, mains, high, unknown] } }
  - { say: cut-the-power, when: { voltage: [low, mains, unknown] } }
  - power-off
  - { say: stay-clear-of-current, when: { power-off: [no, unknown] } }
  - burning-now
  - say: smother-flames
    text: '*Smother any flames* with a blanket, or have {him} *roll on the ground*. Keep yourself clear of them.'
    when:
      burned-by: [flame, unknown]
      burning-now: [yes, unknown]
      not: { power-off: [no, unknown] }
  - say: remove-hot-clothes
    text: Take the *hot, wet clothes off* {him} now. Leave anything that is stuck.
    when: { burned-by: scald, burning-now: [yes, unknown] }
  - say: away-from-heat
    text: Get {him} *away from the heat* now, without burning yourself.
    when: { burned-by: contact, burning-now: [yes, unknown] }
  - { say: avoid-the-chemical, when: &chemical { burned-by: chemical } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - script: airway-injury
    when: { awake: no, breathing: normal, not: { power-off: [no, unknown] } }
  - { ask: chemical-in-eyes, when: { burned-by: chemical, not: { burned-by: unknown } } }
  - { say: flush-eyes, when: { chemical-in-eyes: yes } }
  - { ask: chemical-powder, when: { burned-by: chemical, not: { burned-by: unknown } } }
  - { say: brush-off-powder, when: { chemical-powder: [yes, unknown] } }
  - { say: remove-soaked-clothes, when: *chemical }
  - { say: rinse-chemical, when: *chemical }
  - burn-site
  - say: cool-the-burn
    when: &cooled
      burned-by: [flame, scald, contact, electric, unknown]
      burn-site: [face, trunk, limb, fingers, unknown]
      not: { power-off: [no, unknown] }
  - { ask: burn-size, when: { burn-site: [face, trunk, limb] } }
  - burn-depth
  - no-send

determinants:
  - code: 3-D1
    level: D
    response: als-siren
    label: Burn to the face
    when: { any: [{ burn-site: face }, { chemical-in-eyes: yes }] }
  - code: 3-D2
    level: D
    response: als-siren
    label: Still burning
    when: { any: [{ burning-now: yes }, { live-contact: yes }] }
  - { code: 3-DX1, level: D, response: als-siren, use: unconscious }
  - { code: 3-DX2, level: D, response: als-siren, use: abnormal-breathing }
  - { code: 3-DX3, level: D, response: als-siren, use: not-alert }
  - code: 3-DX4
    level: D
    response: als-siren
    use: large-burn
  - code: 3-DX5
    level: D
    response: als-siren
    label: Deep burn
    when: { burn-depth: deep }
  - code: 3-DX6
    level: D
    response: als-siren
    label: Electrical burn or shock
    when: { burned-by: electric }
  - code: 3-C2
    level: C
    response: als-siren
    label: Severe contact burn
    when: { burned-by: contact, burn-depth: [blistered, deep] }
  - code: 3-C1
    level: C
    response: als-siren
    label: Burn to a limb, the trunk or the back
    when: { burn-site: [trunk, limb] }
  - code: 3-CX1
    level: C
    response: als-siren
    label: Blistered, chemical or unseen burn
    when: { any: [{ burn-depth: blistered }, { burned-by: chemical }, { burn-site: none }] }
    otherwise: true
  - code: 3-A1
    level: A
    response: bls-lights
    label: Minor heat burn to the fingers
    when:
      {
        burned-by: [flame, scald, contact],
        burn-site: fingers,
        burn-depth: sore,
        no-send: [no, unknown]
      }
    otherwise: true
  - code: 3-Omega1
    level: Omega
    response: no-ambulance
    label: Minor heat burn to the fingers, with no ambulance confirmed
    when: { no-send: yes }
    otherwise: true
    inDoubt: skip

instructions:
  - id: fresh-air
    text: If there is smoke, and it is safe for you, get {him} into *fresh air*.
    when: { burned-by: flame, any: [{ burn-site: face }, { breathing: [abnormal, none] }] }
  - { id: uncover-the-burn, when: *cooled }
  - id: cover-the-burn
    text: After the cooling, *cover the burn* with something clean.
    when:
      all: [*cooled]
      any:
        - burn-site: [trunk, limb]
        - { burn-site: fingers, burn-depth: [blistered, deep, unknown] }
  - id: finger-still-hurts
    text: If it *still hurts after 10 minutes*, finish the cooling, *cover it*, and have it seen at a *health facility*.
    when: { all: [*cooled], burn-site: fingers, burn-depth: sore }
  - { id: warm-the-rest, when: { all: [*cooled], burn-site: [face, trunk, limb, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest
  - id: say-no-ambulance
    text: If the level is Omega, tell the caller that *no ambulance is coming*, and where to be seen.
    when: { no-send: yes }

scripts:
  - { script: airway-injury, when: { awake: no, breathing: normal } }

notify:
  - { agency: fire, when: { burned-by: flame, burning-now: [yes, unknown] } }
  - { agency: power, when: { any: [{ voltage: high }, { power-off: no }] } }
