# Safety.
stay-away-from-attacker: Get somewhere *safe*, away from the attacker. Give help only if that does not put you in danger.
leave-weapons: If a *weapon* was used, leave it where it is, and disturb nothing.
machines-off: If a machine is running, have it *switched off*, but only if that is safe.
no-water-rescue: '*Do not go into deep, cold or moving water* after {him}, unless you are trained in rescue.'
cold-can-look-dead: Someone who is very cold can *look dead and still be saved*.
do-not-touch-live: '*Do not touch {him}.* The current could pass into you.'
avoid-wet-ground: Stay off *wet ground* and away from spills. They can carry the current.
cut-the-power: '*Switch the power off*, but only if you can do it without risk.'
keep-from-high-voltage: '*Stay well away* from the line or equipment. Do not try to move it or switch it off.'
stay-clear-of-current: '*Keep everyone back* from {him} until the power is known to be off.'
avoid-the-chemical: '*Keep the chemical off yourself*, and do not breathe it in.'

# Injuries.
leave-as-found: '*Do not move {him}*, unless there is danger or I ask you to.'
leave-object-in: If anything is stuck in a wound, *leave it in*. Do not pull on it.
press-if-bleeding: Keep *firm pressure* on any wound that is still bleeding, with a clean cloth.
save-severed-part: >-
  If you can safely find the *severed part*, wrap it in a damp cloth and seal it in a clean bag. Keep
  the bag cool, but *not touching ice*.
tooth-in-milk: Keep the tooth in *milk*, not water.
do-not-wash: If possible, {he} should *not wash or change clothes* before help comes.

# Burns and chemicals.
cool-the-burn: Cool the burn under *cool running water* for *20 minutes*. No ice.
uncover-the-burn: Take off *jewellery and loose clothing* near the burn. Leave anything that is stuck.
warm-the-rest: Keep the rest of {his} body *warm*.
flush-eyes: '*Rinse the eyes with water now*, and keep rinsing until help comes. Take out any contact lenses.'
brush-off-powder: '*Brush the powder off* first, while it is dry. Do not use bare hands.'
remove-soaked-clothes: Get any *clothes with the chemical on them* off {him}.
rinse-chemical: >-
  Unless the label warns against water, *rinse the skin* with plenty of cool running water, for at
  least *20 minutes*.
keep-chemical-details: If it is safe to get, have the *label or safety data sheet* ready for the crew.

# For the call-taker.
report-scene-secure: Tell the crew as soon as the scene is known to be secure.
cpr-once-safe: No response and no normal breathing needs CPR as soon as the patient is safe to touch. Tap *Not breathing*.
