id: levels
title: Levels and responses
intro: What each level sends on an emergency call. A row on a card may ask for ALS as well.
rows:
  - {
      id: e,
      term: E (Ertale),
      text: 'ALS or BLS, with lights and siren. BLS goes when there is no ALS.'
    }
  - { id: d, term: D (Derash), text: 'ALS or BLS, with lights and siren.' }
  - { id: c, term: C (Chamo), text: 'BLS, with lights and siren.' }
  - { id: b, term: B (Belay), text: 'BLS, with lights only.' }
  - id: a
    term: A (Awash)
    text: BLS, with lights only. The guideline lets the dispatcher send nothing if the patient's condition allows.
  - id: omega
    term: Omega
    text: No ambulance, once the call-taker confirms it. The caller is advised to go to a health facility.
  - { id: als, term: ALS, text: 'Advanced life support: a paramedic crew.' }
  - {
      id: bls,
      term: BLS,
      text: 'Basic life support: a crew of emergency medical technicians (EMTs).'
    }
  - id: nearest
    term: Which ambulance
    text: The most urgent call gets the nearest free ambulance. Never wait for ALS.
  - id: delay
    term: If help will be late
    text: Tell the caller when to expect it, keep checking on the patient, and give first-aid advice or suggest other transport.
