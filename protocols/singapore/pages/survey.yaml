id: survey
title: The initial survey
intro: What surrounds the questions that every caller gets.
rows:
  - id: calls-passed-on-by-the-police
    term: Calls passed on by the police
    text: >-
      Say that you are the ambulance service, and that the police told you help is needed. Then
      confirm what happened.
  - { id: first-party, term: First party, text: The caller is the patient. }
  - { id: second-party, term: Second party, text: The caller is beside the patient. }
  - id: third-party
    term: Third party
    text: The caller is somewhere else. Get a number for someone at the scene, and ring it.
  - id: age
    term: Age
    text: >-
      If the caller is unsure, ask for a rough age. Under one year, or an age that is not known,
      is at least P1.
  - id: several-patients
    term: Several patients
    text: Ask about the worst, and move on to the card quickly.
  - id: straight-to-the-card
    term: Straight to the card
    text: >-
      A fit, a drowning, fumes, an electric shock or a hanging opens its card first. The card asks
      about response and breathing.
  - id: absent-or-uncertain-breathing
    term: Absent or uncertain breathing
    text: Send at P1+ at once. If the patient does not respond, coach CPR before anything else.
