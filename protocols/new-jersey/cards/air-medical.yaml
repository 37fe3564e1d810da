id: air-medical
title: Air-medical dispatch
group: other
nemsis: 2301083
complaints: [helicopter]

words: [REMCS, aeromedical]

guide: true

facts:
  air-grounds:
    type: several
    label: Grounds for a helicopter
    prompt: What have responders on the scene found? Any one is enough. The card's notes give the limits.
    options:
      journey: Slow or unsafe road journey
      team: Critical care needed en route
      mechanism: Severe fall or crash
      vehicle: Severe vehicle damage
      vitals: Poor vital signs
      injuries: Severe injuries
    report: scene

questions:
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - air-grounds

prompts:
  - id: request
    text: Ask the state's air-medical dispatch centre, *REMCS* in Newark.
    when: &grounds { air-grounds: [journey, team, mechanism, vehicle, vitals, injuries] }
  - { id: own-card, text: The level comes from the *card for the injury or illness*. }

notes:
  - id: journey
    text: '*The journey.* More than 30 minutes by road to the right hospital would endanger life or recovery; weather, roads or traffic would badly delay advanced care; or the patient needs a critical care team on the way.'
  - id: mechanism
    text: '*What happened.* A fall from 20 feet or higher; a pedestrian hit at 20 mph or faster; a crash at that speed with no seat belt; a rollover; someone thrown out; or another occupant killed.'
  - id: vehicle
    text: '*The vehicle.* Its front pushed in by 20 inches; the front axle pushed back; the cabin or roof pushed in more than 12 inches where someone sat, or 18 inches anywhere; or a steering wheel, windscreen or dashboard bent by a body.'
  - id: vital-signs
    text: '*Vital signs.* Unconscious or becoming less alert; Glasgow Coma Scale below 10; systolic pressure below 90 mmHg; fewer than 10 or more than 29 breaths a minute; or an airway at risk.'
  - id: injuries
    text: '*Injuries.* A penetrating wound of the head, neck, chest, belly or groin; at least two breaks of thigh or upper arm bones; a flail chest; a limb cut off above the wrist or ankle; paralysis or damage to the spinal cord; or severe burns.'

notify:
  - { agency: helicopter, when: *grounds }
