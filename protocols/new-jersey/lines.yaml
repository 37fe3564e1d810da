# Said to the caller.
watch-for-shock: Tell me if {he} turns *cold and clammy*, breathes *fast*, or gets *drowsy or confused*.
save-tooth: Pick up the tooth *without touching the root*. Keep it in *milk*, not water.

# For the call-taker.
adrenal-crisis: An *adrenal crisis* can kill. It shows as dehydration, bad vomiting and diarrhoea, falling blood pressure or collapse.
devices-and-cpr: A pacemaker, defibrillator or heart pump is *no reason to hold back CPR*. With a pump, a second person checks its cables and battery.
fit-may-be-arrest: A *brief fit* can be the first sign of a cardiac arrest.
check-alerts: Compare the symptoms and travel with any *current outbreak alert*, and follow what it says.
warn-responders: Tell *every responding unit* the symptoms, and that they need *protective equipment*.
public-questions: Refer general questions about flu or an outbreak to the *state's infectious disease hotline*.
