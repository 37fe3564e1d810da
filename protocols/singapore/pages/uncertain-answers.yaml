id: uncertain-answers
title: When the caller is unsure
intro: How to read unclear answers about response and breathing.
rows:
  - id: eyes-open-staring-or-turned-aside
    term: Eyes open, staring or turned aside
    text: >-
      This does not show that the patient is awake. Have the caller call out, then tap the
      shoulder.
  - { id: awake-and-answering, term: Awake and answering, text: Conscious and alert. }
  - id: drowsy-or-half-awake
    term: Drowsy or half awake
    text: Conscious. Answer Yes to awake, and No to fully alert.
  - id: answers-or-moans-when-called
    term: Answers or moans when called
    text: >-
      Responds to voice. Awake, but not fully alert. Moaning that is not a reply may be agonal
      breathing.
  - id: moves-only-when-tapped
    term: Moves only when tapped
    text: Responds to touch or pain. Awake, but not fully alert.
  - { id: no-response-to-voice-or-tap, term: No response to voice or tap, text: Unconscious. }
  - id: shallow-slow-or-barely-breathing
    term: Shallow, slow or barely breathing
    text: >-
      Not normal. Nor is "cannot breathe" or "fighting for air". Agonal breaths can go on for
      minutes after the heart stops.
  - id: noisy-breathing
    term: Noisy breathing
    text: Gasps, gurgles, groans and moans are not normal.
  - { id: breathing-hard, term: Breathing hard, text: Not normal. }
  - { id: blue-purple-or-black, term: 'Blue, purple or black', text: Not breathing normally. }
  - id: timing-the-breaths
    term: Timing the breaths
    text: >-
      Have the caller say "now" at each breath. Under 12 a minute is slow for an adult. A gap of
      10 seconds or more is agonal. If the patient does not respond, start CPR without timing.
