# What the source says for a hanging, drowning or crash, before any card is chosen.
id: general-instructions
title: General instructions
start: begin

steps:
  # CPR may open before a card does, and it reads these facts to decide on breaths.
  begin:
    routes:
      - { when: { incident: drowning }, to: sending, sets: { drowning: yes } }
      - when: { incident: [hanging, strangling, suffocation] }
        to: sending
        sets: { rescue-breaths: yes }
      - { to: sending }
  sending:
    say: '*An ambulance is being sent now.* If it is safe, stay with {him}.'
    also:
      - { id: cut-down, when: { incident: hanging } }
      - { id: free-the-neck, when: { incident: strangling } }
      - { id: uncover-the-face, when: { incident: suffocation } }
      - { id: water-only-if-safe, when: { incident: drowning } }
    exits:
      said: { label: Said, end: true }
