id: choking-child
title: Choking child
start: begin

anytime:
  out: { label: It has come out, to: cleared }
  collapsed: { label: Collapsed, arrest: true }
  panics: { label: Caller panics, to: calm }

steps:
  begin:
    routes:
      - {
          when: { awake: no, breathing: normal },
          because: 'unresponsive, but breathing normally',
          script: airway-medical,
          sets: { choking: yes }
        }
      - { when: { awake: no }, because: 'unresponsive', arrest: true, sets: { choking: yes } }
      - {
          when: { awake: unknown, breathing: [abnormal, none] },
          because: 'perhaps unresponsive, and not breathing normally',
          arrest: true,
          sets: { choking: yes }
        }
      - when: { any: [{ choking-voice: silent }, { breathing: none }, { choking-blue: yes }] }
        because: silent, not breathing or turning blue
        to: back-blows
        sets: { choking: yes }
      - {
          when: { choking-voice: [speaks, coughs] },
          because: 'able to speak or cough',
          to: cough,
          sets: { choking: yes }
        }
      - { to: check, sets: { choking: yes } }
  check:
    say: Can {he} *speak*, or *cough loudly*?
    exits:
      cannot: { label: 'No, or only weakly', to: back-blows, sets: { choking-voice: silent } }
      can: { label: 'Yes', to: cough }
  cough:
    say: Tell {him} to *keep coughing*, and watch closely. Do not slap {his} back.
    also: [report-weak-cough, no-airway-poking]
    exits:
      coughing: { label: Coughing well, end: true }
      worse: { label: Getting worse, to: back-blows, sets: { choking-voice: silent } }
  back-blows:
    say: Lean {him} *forward*. With the heel of your hand, give *5 hard blows* between the shoulder blades.
    drawing: back-blows
    also:
      - { id: sit-up, text: 'If {he} is lying, *sit {him} up* first.' }
      - use-speaker
    exits:
      stuck: { label: Still choking, to: which-thrusts }
  which-thrusts:
    routes:
      - { when: { needs-chest-thrusts: yes }, to: chest-thrusts }
      - { to: thrusts }
  thrusts:
    say: Kneel *behind*. Put your fist *just above the belly button*. Grip it, and pull sharply *in and up*, *5 times*.
    drawing: abdominal-thrusts
    prompt: Repeat blows and thrusts until it comes out.
    exits:
      stuck: { label: Still choking, to: back-blows }
      large: { label: Cannot reach round, to: chest-thrusts, sets: { needs-chest-thrusts: yes } }
  chest-thrusts:
    say: From *behind*, put your fist on the *middle of the breastbone*. Grip it, and pull sharply *straight back*, *5 times*.
    drawing: chest-thrusts
    also:
      - { id: under-arms, text: 'Reach *under the arms*. {He} can be sitting.' }
    prompt: Repeat blows and thrusts until it comes out.
    exits:
      stuck: { label: Still choking, to: back-blows }
  calm:
    say: '*Listen to me.* Help is coming. You can clear this, and I will tell you *how*.'
    prompt: Use their name. Repeat it in the same firm, calm voice.
    focus: true
    exits:
      listening: { label: Listening, to: begin }
      refuses: { label: Will not help, end: true }
  cleared:
    say: Is {he} *breathing normally* now?
    focus: true
    exits:
      normal:
        label: Breathing normally
        to: watch
        sets: { breathing: normal, choking-voice: speaks, blockage-out: yes }
        milestone: airway-cleared
      struggling: { label: Still struggling, to: check }
      collapsed: { label: Collapsed, arrest: true }
  watch:
    say: Well done. *Stay with {him}*, and watch {his} breathing.
    also: [check-after-choking]
    focus: true
    exits:
      watching: { label: Watching, end: true }
      again: { label: Choking again, to: check, sets: { blockage-out: no } }
      collapsed: { label: Collapsed, arrest: true }
