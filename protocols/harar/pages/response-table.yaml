id: response-table
title: EMS response table
intro: >-
  The guideline's Table 1, *for reference only*. It appears to come from Ireland, and it disagrees
  with the guideline's own levels on crews, on a siren for Bravo and on an ambulance for Omega.
  Calls follow "Levels and responses".
rows:
  - id: echo
    term: Echo
    text: >-
      Status 1: cardiac or respiratory arrest. An ambulance with at least a paramedic, on lights and
      siren. Add an advanced paramedic and responders, to make at least 3 or 4 people on scene.
      Community first responders go only if there is no hazard, injury or order against CPR.
  - id: delta
    term: Delta
    text: >-
      Status 1: any other threat to life. An ambulance with at least a paramedic, on lights and
      siren. Add an advanced paramedic for certain codes, and responders (emergency first responder
      or above) if they can get there first.
  - id: charlie
    term: Charlie
    text: >-
      Status 2: serious and immediate, with no threat to life. An ambulance with at least a
      paramedic, on lights and siren. Add an advanced paramedic for certain codes.
  - id: bravo
    term: Bravo
    text: >-
      Status 2: serious and urgent, with no threat to life. An ambulance with at least a paramedic,
      on lights and siren.
  - id: alpha
    term: Alpha
    text: >-
      Status 3: not serious, or no threat to life. An ambulance or intermediate care vehicle with at
      least an EMT. Lights and siren are discretionary.
  - id: omega
    term: Omega
    text: >-
      Status 3: a minor illness or injury. An ambulance or intermediate care vehicle with at least
      an EMT. Lights and siren are discretionary.
  - id: every-level
    term: At every level
    text: >-
      As needed: an ambulance officer, a helicopter, the fire service, the police (Garda), the coast
      guard and the utilities.
