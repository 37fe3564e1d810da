# The general instructions.
ambulance-coming: '*An ambulance is being sent now.* If it is safe, stay with {him}.'
get-away: If you are *in danger* and can leave safely, *get away*. Call us from a safe place.
cut-down: '*Cut {him} down now*, and *loosen the noose*.'
free-the-neck: '*Loosen* whatever is *round {his} neck*.'
uncover-the-face: Take away anything *over {his} face*, or that you can *see* in the mouth.
water-only-if-safe: '*Stay out of the water* unless it is safe for you.'

# Said on several cards.
loosen-clothes: Undo any *tight clothes*.
legs-raised: Have {him} *lie flat*, with the *legs raised*.

# For the call-taker.
link-to-facility: Put the patient in touch with the *nearest health facility*.
added-card: This card is an addition to the guideline, and needs *local approval*.
