id: H4
title: Helicopter
group: hazard
nemsis: 2301083
complaints: [helicopter]
guide: true

facts:
  landing-place:
    type: text
    label: Landing zone
    ask: '*Where* will it land, and where is that from the incident?'
    report: scene
  landing-ground:
    type: text
    label: Ground and size
    ask: '*Describe* the spot. How big is it, and is it level?'
    report: scene
  landing-obstacles:
    type: several
    label: Obstacles at the landing zone
    ask: What is *in the way* of landing or taking off?
    options:
      wires: Wires
      poles: Poles or masts
      trees: Trees
      buildings: Buildings
      traffic: Traffic, people or animals
      other: Something else
    report: danger
  landing-marks:
    type: several
    label: Marked with
    ask: How will you *mark* it?
    options: { lights: Lights, cones: Cones or panels, vehicles: Vehicles, other: Something else }
    report: scene
  landing-approach:
    type: choice
    label: Best approach from
    ask: From which side is it *best to fly in*?
    options: { either: Any side, north: North, east: East, south: South, west: West }
    usual: either
    report: scene
  landing-contact:
    type: text
    label: Ground contact
    ask: '*Who* will talk to the pilot, and on what channel or number?'
    report: scene
  needs-own-card:
    label: Patient still needs a card
    prompt: Is there a patient whose injury or illness has not been through its own card?
    report: none

questions:
  - landing-place
  - landing-ground
  - landing-obstacles
  - wind-from
  - landing-marks
  - landing-approach
  - landing-contact
  - { ask: needs-own-card, when: { not: { injured: yes } } }
  - choose: Pick the card for the injury or illness.
    when: { needs-own-card: yes, not: { injured: yes } }

prompts:
  - id: who-decides
    text: A helicopter is worth considering once responders have assessed the patient and found anything in this card's notes.
  - id: hazmat-distance
    text: Keep the landing zone *1.6 km (a mile)* from explosives, poisonous gas, or chemicals that could blow up.

notes:
  - id: journey
    text: '*The journey.* Going by road would take long enough to endanger life or recovery; weather, roads or traffic would badly delay advanced care; or the patient needs a critical care team on the way.'
  - id: mechanism
    text: '*What happened.* A fall from 6 m (20 ft) or higher; a pedestrian hit at 32 km/h (20 mph) or faster; a crash at that speed with no seat belt; a rollover; someone thrown out; or another occupant killed.'
  - id: vehicle
    text: '*The vehicle.* Its front pushed in by 50 cm (20 in); the front axle pushed back; the cabin caved in; or a steering wheel, windscreen or dashboard bent by a body.'
  - id: vital-signs
    text: '*Vital signs.* Unconscious or becoming less alert; Glasgow Coma Scale below 10; systolic pressure below 90 mmHg; fewer than 10 or more than 30 breaths a minute; or an airway at risk.'
  - id: injuries
    text: '*Injuries.* A penetrating wound of the head, neck, chest, belly or groin; at least two long bones broken; a flail chest; a limb cut off; paralysis or damage to the spinal cord; or severe burns.'

notify: [helicopter, fire, rescue, police]
