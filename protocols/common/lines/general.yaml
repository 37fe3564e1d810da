# Said to the caller on many cards.
gather-medicines: Put {his} *medicines* together, ready for the crew.
shut-pets-away: If there are *pets*, shut them in another room.
call-back-if-changed: If *anything changes*, ring me back *straight away*.
nothing-by-mouth: Give {him} *nothing to eat or drink*.
rest-comfortably: Let {him} *rest* in whatever position feels best.
sit-comfortably: Let {him} rest however is easiest. *Sitting up* is usually best.
no-effort: Keep {him} *from any effort*. No walking about.
keep-warm: Keep {him} *warm*.
keep-calm: Help {him} to stay *calm*.
keep-still: Keep {him} *still*.
blanket-and-calm: Put a *blanket* over {him}, and talk to {him} calmly.

# For the call-taker.
watch-for-arrest: If the patient stops responding and is not breathing normally, tap *Not breathing*.
