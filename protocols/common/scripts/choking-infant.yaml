id: choking-infant
title: Choking infant
start: begin

anytime:
  out: { label: It has come out, to: cleared }
  collapsed: { label: Gone limp, arrest: true }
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
          because: 'able to cry or cough',
          to: cough,
          sets: { choking: yes }
        }
      - { to: check, sets: { choking: yes } }
  check:
    say: Can {he} *cry*, or *cough loudly*?
    exits:
      cannot: { label: 'No, or only weakly', to: back-blows, sets: { choking-voice: silent } }
      can: { label: 'Yes', to: cough }
  cough:
    say: Let the baby *keep coughing*, and watch closely. Do not slap the back.
    also: [report-weak-cough, no-airway-poking]
    exits:
      coughing: { label: Coughing well, end: true }
      worse: { label: Getting worse, to: back-blows, sets: { choking-voice: silent } }
  back-blows:
    say: Lay the baby *face down* along your forearm and thigh, *head low*. Give *5 firm slaps* between the shoulder blades.
    drawing: back-blows-infant
    also:
      - { id: support-jaw, text: 'Hold the *jaw*, not the throat.' }
      - { id: heel-of-hand, text: Use the *heel* of your hand. }
    exits:
      stuck: { label: Still choking, to: chest-thrusts }
  chest-thrusts:
    say: Turn the baby *face up*, holding the head. Give *5 sharp pushes* on the breastbone, just below the nipples.
    drawing: chest-thrusts-infant
    also:
      - { id: thrust-depth, text: '*Heel of one hand*, about *4 cm* deep.' }
      - { id: spare-the-belly, text: '*Never* press on the belly.' }
    prompt: Repeat until it comes out or the baby goes limp. Have them look in the mouth between rounds.
    exits:
      stuck: { label: Still choking, to: back-blows }
      look: { label: Look in the mouth, to: look }
  look:
    say: '*Look in the mouth.* If you can *see* something, lift it out with your little finger.'
    also: [no-blind-sweep]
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
    say: Is {he} *crying or breathing normally* now?
    focus: true
    exits:
      normal:
        label: Breathing normally
        to: watch
        sets: { breathing: normal, choking-voice: speaks, blockage-out: yes }
        milestone: airway-cleared
      struggling: { label: Still struggling, to: check }
      collapsed: { label: Gone limp, arrest: true }
  watch:
    say: Well done. Hold the baby *on one side*, and *watch the breathing*.
    also: [check-after-choking]
    focus: true
    exits:
      watching: { label: Watching, end: true }
      again: { label: Choking again, to: check, sets: { blockage-out: no } }
      collapsed: { label: Gone limp, arrest: true }
