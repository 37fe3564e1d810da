# Background that several cards share.
aneurysm: >-
  An aortic aneurysm usually causes severe belly pain that spreads to the back, side, groin or
  legs, often with shock.
berry-aneurysm: >-
  Even the young can have a fatal stroke, when a weak vessel that they were born with swells and
  bursts. A sudden, severe headache is an early sign.
severe-distress: >-
  Severe respiratory distress includes being unable to finish a sentence in one breath, and
  turning pale or blue at the lips, nails or soles. Colour shows more in children.
breathing-rates: >-
  Normal breaths a minute are 22 to 34 from age 3 to 5, 18 to 30 from 6 to 12, and 12 to 18 after
  that. Under 3, take the caller's word. In an adult, a gap of 3 seconds or less, or 6 or more, is
  abnormal. Time three gaps at most.
agonal-gap: Ten seconds or more between breaths is agonal breathing. Never let timing hold up CPR.
odd-noises: >-
  Odd noises from someone unconscious are often the dying breaths of an arrest. Callers mistake
  them for breathing.
unverified: >-
  If a caller who is beside an unconscious patient cannot confirm breathing, it is an arrest until
  shown otherwise.
fits-first: >-
  When a call begins as a fit, use card 13, whatever the patient's response and breathing seem to
  be.
airway-always: Keep an unconscious patient's airway open the whole time.
own-medicines: If asked whether to give a medicine, say only what this card says.
priority-symptoms: >-
  The priority symptoms are trouble breathing, a change in consciousness, serious bleeding, and
  chest pain over the age of 30.
non-stop-bleeding: >-
  Non-stop bleeding spurts or flows, from anywhere. The amount matters, as losing over a cup can
  bring on an arrest sooner.
body-areas: >-
  Peripheral means the forearm, wrist, hand, fingers, lower leg, ankle, foot and toes. Everything
  else is central, including the elbow and knee.
superficial: A superficial injury is minor and shallow, with no priority symptoms.
bleeding-arrest: >-
  When very heavy bleeding has caused an arrest, stopping it before CPR may improve the chance of
  survival.
press-around: Never press on a bone or an object that sticks out. Press around it.
no-delay: Do nothing that delays transport after a serious injury.
old-injury: When an injury is over six hours old, the symptoms now matter more than where it is.
full-picture: >-
  Get the full picture, even when the police ask only for a paramedic. The symptoms decide the
  response.
spinal-signs: >-
  Suspect the spine after a dive, a fall of over 2 m, a massive head or face injury, or
  unconsciousness after an injury. Other signs are abnormal breathing, tingling or numb limbs, and
  no feeling or movement below the injury.
electrical-burns: An electrical burn is always worse than it looks.
