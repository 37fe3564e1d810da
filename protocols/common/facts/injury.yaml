# The injury.
injured-parts:
  type: several
  label: Hurt in
  ask: '*Where* on the body is {he} hurt?'
  prompt: The shoulder counts as the chest. Tick nothing only if there is no injury.
  options:
    head: Head, face or neck
    trunk: Chest, back, belly or groin
    thigh: Hip, thigh or knee
    upper-arm: Upper arm or elbow
    lower-limb: Forearm or lower leg
    hand-foot: Hand or foot
crushed:
  type: choice
  label: Crushed
  ask: Was any part of {him} *crushed*?
  prompt: If several parts were, take the one nearest the trunk.
  follows: &hurt { injured-parts: [head, trunk, thigh, upper-arm, lower-limb, hand-foot] }
  options: &depth
    none: 'No'
    digit: Fingers or toes only
    hand-foot: Hand or foot
    limb: Arm or lower leg
    central: Head, neck, trunk or thigh
  usual: none
pierced:
  type: choice
  label: Penetrating wound
  ask: Has anything *gone into* {his} body, like a spike or blade?
  prompt: If there are several wounds, take the one nearest the trunk.
  follows: *hurt
  options: *depth
  usual: none
fractures:
  type: choice
  label: Broken bones
  ask: Do you think any *bones are broken*?
  follows: *hurt
  options:
    none: 'No'
    limb: One, in an arm or lower leg
    thigh: Thigh or hip
    other: One, in the head or trunk
    several: More than one
  usual: none
amputation:
  type: choice
  label: Amputation
  ask: Has any part been *cut off*?
  follows: { injured-parts: [thigh, upper-arm, lower-limb, hand-foot] }
  options: { none: 'No', digit: Fingers or toes only, more: More than fingers or toes }
  usual: none
moves-digits:
  label: Can move fingers and toes
  ask: Without moving anything else, can {he} *wiggle fingers and toes*?
  prompt: With a baby, have the caller watch for movement in all four limbs.
  follows: { awake: yes }
  usual: yes
trapped:
  label: Trapped
  ask: Is anyone *trapped*?
  report: scene
other-injuries:
  label: Other injuries
  ask: Is {he} hurt *in any other way*?
other-injury-details:
  type: text
  label: The other injuries
  ask: Tell me *what else* is hurt.
  follows: { other-injuries: yes }
hurts-to-breathe:
  label: Breathless, or breathing hurts
  ask: Is {he} *out of breath*, or is breathing *painful*?
  follows: { awake: yes, breathing: normal }
blood-from:
  type: choice
  label: Bleeding from
  ask: '*Where* is the blood coming from?'
  options:
    junction: Neck, groin or armpit
    wound: A wound anywhere else
    nose: Nose
    mouth: Mouth
    vomit: Vomit (or coffee grounds)
    rectum: Back passage
    vagina: Vagina
  usual: wound

# Tapped if the caller brings them up.
minor-wounds:
  label: Cuts or bruises
spine-pain:
  label: Neck or back pain
tooth-out:
  label: Tooth knocked out
needs-rescue:
  label: Trapped or hard to reach
  report: scene

# Violence.
attacker-near:
  label: Attacker nearby
  ask: Is the *attacker* still around?
  report: danger
sexual-assault:
  label: Sexual assault
  ask: Was the attack *sexual* in any way?

# Burns and chemicals.
burned:
  label: Burned
  ask: Does {he} have any *burns*?
burn-places:
  type: several
  label: Burned on
  ask: '*Which parts* of the body are burned?'
  follows: { burned: yes }
  options:
    face: Head, face or neck
    hand-foot: Hands or feet
    groin: Groin
    trunk: Chest, back or belly
    limb: Arms or legs
airway-burn:
  type: several
  label: Signs of an airway burn
  ask: Any burns at the *mouth or nose*, singed nose hair, or *coughing*?
  follows: { burn-places: face }
  options: { mouth: Burns at the mouth or nose, hair: Singed nose hair, cough: Coughing }
burn-size:
  type: choice
  label: Area burned
  ask: '*How much* of the body is burned?'
  prompt: >-
    The patient's hand, with fingers, is about 1%. Count a whole leg, both arms, the whole front or
    back of the trunk, or a baby's whole head, as 20%.
  follows: { burned: yes }
  options: { small: Under 20%, large: 20% or more }
  usual: small
  # The areas that the prompt counts as 20% are 18% on the figure.
  tool:
    name: rule-of-nines
    gives: [{ atLeast: 18, answer: large }, { under: 18, answer: small }]
chemical-in-eyes:
  label: Chemical in the eyes
  ask: Did a *chemical* get into {his} *eyes*?
chemical-powder:
  label: The chemical is a powder
  ask: Is the chemical a *dry powder*?
  report: danger
chemical-name:
  type: text
  label: Substance
  ask: What is the substance *called*, and where is it coming from?
  prompt: A name or number from a label, placard or safety data sheet. Nobody goes closer to read it.
  report: danger

# Electricity.
live-contact:
  label: Found touching the current
  ask: Is {he} *still touching* whatever gave the shock?
  report: danger
power-off:
  label: Power now off
  ask: Is the power *definitely off* now?
  follows: { any: [{ live-contact: [yes, unknown] }, { voltage: [high, unknown] }] }
  usual: yes
  report: danger
voltage:
  type: choice
  label: Source of the shock
  ask: '*What* gave {him} the shock?'
  prompt: A cooker or dryer is 220 volts. So is every socket where the mains is 220 to 240 volts.
  options:
    low: Household, under 220 V
    mains: Household, 220 V or more
    high: Power line, rail or industry
    lightning: Lightning
  usual: low
  report: danger

# Incidents.
anyone-hurt:
  label: Anyone hurt or ill
  ask: Is anybody *hurt or ill*?
  report: scene
wind-from:
  type: choice
  label: Wind from
  ask: Which way is the *wind* coming *from*?
  options: { calm: No wind, north: North, east: East, south: South, west: West }
  usual: calm
  report: scene

# Places that a caller must not enter. The CPR scripts read these.
water-place:
  type: choice
  label: Patient is
  ask: Is {he} *out of the water*?
  options:
    land: Out, on land
    boat: Out, in a boat
    surface: In the water, head up
    under: Under, face down or missing
  usual: land
  report: scene
clear-of-source:
  label: Patient is clear of the source
  ask: Is {he} *away from it* now?
  prompt: After gas, smoke or fumes, only out in fresh air is Yes.
  usual: yes
  report: danger
confined-space:
  label: In a confined space
  ask: Is {he} in a *tank, pit, trench* or other enclosed space?
  report: danger
crash-hazards:
  type: several
  label: Hazards at the crash
  ask: Is there any *fire, water, spilled chemical* or *fallen power line*?
  options:
    fire: Fire
    water: Vehicle in water
    chemical: Fuel or chemicals
    wires: Power lines down
  report: danger
