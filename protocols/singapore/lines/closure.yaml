# Said to the caller on several cards.
ambulance-coming: An *ambulance* is being sent to you.
rest-and-stay-still: Let {him} rest however is easiest, and *keep still* until the crew comes.
stay-safe: '*Keep yourself safe* until help gets there.'
keep-pressing: >-
  *Keep pressing* on the wound, or around any bone or object. If a tourniquet is on, *leave it
  on*.
pinch-nose: >-
  If the nose bleeds, {he} should *lean forward* and *pinch the soft part* hard. No sniffing or
  blowing.
use-a-pad: Use a *pad* for the blood. *Keep* used pads, and *do not flush* anything away.
cold-on-swelling: Hold a *cold pack* on any swelling, and take off *tight jewellery* near it.
leave-on-floor: >-
  If {he} is on the ground, *leave {him} there*, unless there is danger or I ask you to move
  {him}.
go-and-check: If it is *safe*, go and look. Tell me whether {he} is *awake, breathing or moving*.
leave-the-body: The *police* are coming too. *Keep away* from {him}, and touch nothing.
staying-with-you: >-
  I will *stay with you* while I can. Tell me *at once* if {he} gets worse, or the crew arrives.

# For the call-taker.
must-hang-up: >-
  If you must leave for another call, say so. Tell them that help is coming, and to ring back if
  anything worsens.
