# Used on the matching card of more than one pack.

# Allergies or stings.
fetch-injector: Get the pen *into your hand* now, while we talk.
use-any-injector: Check {his} bag and pockets for an *adrenaline pen*. If there is one, *use it now*. Safety cap off, then into the *outer thigh*.
second-injector: If {he} is no better *five minutes* after an injection, use a *second pen* if there is one.
lie-flat: Have {him} *lie flat*, and sit up only if breathing gets hard. *No standing or walking.*
sit-to-breathe: Let {him} *sit up* to breathe, or lie down if {he} feels faint. *No standing or walking.*
injector-ready: Keep the pen *in your hand*. If {he} struggles to breathe or swallow, swells in the face or goes faint, press it into the *outer thigh* at once.

# Back pain.
stay-put: '{He} must *stay still*, where {he} is. Move {him} only to escape danger.'

# Breathing problems.
leave-the-fumes: If there is still smoke or fumes, *everyone who can must get outside*, and stay out.
use-reliever: Help {him} take the *reliever* now, as prescribed. *One puff at a time*, through a spacer if there is one.

# Diabetic problems.
give-sugar: Stir *two or three teaspoons of sugar* into some *juice*, and let {him} drink it.

# Overdose or poisoning.
nothing-unless-told: Give {him} *nothing to eat or drink*, unless the poison centre tells you to.
no-home-cures: '*No coffee*, and *no shower* to bring {him} round.'
find-container: If there is a *packet or bottle*, keep it for the crew.

# Psychiatric or behavioural problems.
crisis-centre: The local *crisis centre* may be able to help.

# Seizures.
clear-space: '*Move things away* from {him}, so that {he} cannot hit them.'
hands-off: '*Do not hold {him} down.* Put *nothing* in {his} mouth.'
report-end-of-fit: '*Tell me the moment it stops*, so that we can check {his} breathing.'
rest-on-side: Have {him} rest *on one side*, and keep checking {his} breathing.
side-when-it-stops: When it stops, *check {his} breathing*. If it is normal, roll {him} *onto one side*.
if-another-fit: If another fit starts, clear a space. *Do not hold {him} down*, and put *nothing* in {his} mouth.
fever-care: Keep {him} in *light clothes*, neither stripped nor wrapped up. *No sponging* or cold packs.
stay-until-it-stops: Stay on the line. When the fit ends, tap *Seizure has stopped* to check the breathing.

# Sick person.
specific-card: 'If a *particular complaint* comes out, change to its card.'

# Unknown problem or person down.
unseen-danger: With several people down, there may be a *danger you cannot see*. *Keep back* unless you are sure.
go-and-check: '*Go to {him}*, with the phone if you can. Tell me if {he} is awake, breathing normally, or moving.'
flag-down: '*Look out for the ambulance*, and show the crew the way.'
update-answers: When the caller has looked, *correct* the answers on being awake and breathing.

# Cardiac arrest.
change-of-mind: If you feel able to *try CPR*, tell me or ring back, and I will guide you.
agonal: Gasps, snores, gurgles and moans after a collapse are *not breathing*. They mean CPR.

# Choking.
stay-and-watch: '*Stay with {him}*, and keep watching {his} breathing.'

# Drowning.
lift-out: If you can *reach {him} safely*, as in a bath or shallow water, *get {him} out now*.
wait-for-crew: Even if {he} seems better, {he} *must be seen* by the crew.
always-send: Always send. Anyone who was given breaths or compressions must go to hospital.

# Pregnancy or childbirth.
left-side: Help {him} to lie down *on {his} left side*.
keep-pads: '*Keep* any used pads for the crew, and *do not flush* anything away.'
mother-is-patient: On this card the patient is *the mother*. If the answers so far are about the baby, correct them.
stay-for-birth: '*Stay on the line* if the birth is close. Open *Childbirth* again when anything changes.'

# Unconscious or fainting.
lie-down: Have {him} *lie down*.
side-if-sick: If {he} vomits, roll {him} *onto one side*.
roll-together-if-sick: If {he} vomits, roll {him} *onto one side*, turning the head and body *together*.
stay-ready-for-cpr: '*Stay with {him}* and watch {his} breathing. If it stops or turns to gasps, tell me, and I will guide you through CPR.'

# Carbon monoxide, fumes or chemicals.
get-to-fresh-air: '*Everyone who can must get out into fresh air now, and stay out.* Nobody goes in, even to rescue someone.'
alarm-get-out: '*Get everyone outside now*, and let nobody go back in.'
leave-the-spill: If {he} can walk, call {him} *away from the chemical*. Do not go into it yourself.

# Hazardous materials incident.
leave-now: '*Get away from there now.* Ring me back as soon as you are safe.'
keep-people-out: '*Keep everyone out* of the area. Close it off only if you can do so safely.'
injured-clear: Get anyone who is hurt *away from it*, but *only* if that puts nobody at risk.

# Accident at work or with machinery.
do-not-enter: '*Do not go into an enclosed space* after {him}, and let nobody else go in.'
fetch-maintenance: If a machine is involved, send for *someone who maintains it*.

# Animal bite.
keep-from-animal: '*Keep everyone away* from the animal.'
snake-still: Keep {him} and the bitten part *completely still*. *Do not raise it.* Take off rings and anything tight.
snake-leave-wound: '*No ice* on the bite, *no cutting or sucking*, and *no tight band* to hold back the venom.'
shut-animal-away: If it can be done *without risk*, shut the animal away.

# Assault, domestic violence or sexual assault.
attacker-may-return: Stay somewhere *safe*, in case the attacker comes back.
lie-down-if-safe: If it is safe there, {he} should *lie down* and try to stay calm.

# Bleeding or cut.
pinch-nose: If the nose is still bleeding, sit {him} *leaning forward* and *pinch the soft part* without letting go.

# Burns.
put-it-out: '*Put out anything burning on {him} now.* Use water, or smother it. Keep yourself clear of the flames.'

# Eye injury.
leave-it-in-the-eye: If anything is stuck in the eye, *leave it there*.
leave-eye-alone: Leave the eye alone. *No touching, no rinsing and no bandage.*
sit-still: 'Keep {him} *sitting up* and *still*.'

# Heat or cold exposure.
out-of-heat: Get {him} *out of the heat*, and loosen {his} clothes.
cool-now: '*Cool {him} down now.* Soak {him} with cold water, fan {him}, and use ice packs if you have them.'
immerse: A *cold bath, up to the neck*, is better still, but only if someone can *hold {his} head clear* throughout.
out-of-cold: If you safely can, get {him} *out of the cold*.
wet-clothes-off: Take off any *wet clothes*, then wrap {him} in a *dry blanket*.
no-rubbing: '*Do not rub* hands, feet or any skin that may be frozen.'

# Road crash.
get-out-of-water: Anyone in a sinking vehicle must get out *now*. *Belts off, window open, out. Children first.*
keep-from-wires: '*Do not touch the vehicle.* Keep everyone well back from it and from the wires.'
stay-inside: Call out to the people in it to *stay inside*.
get-out-of-fire: Anyone who can must *get out* and *well away* from the fire.
keep-from-danger: '*Keep yourself clear* of any fire or spill. Give help only where it is safe.'
move-only-from-danger: Move {him} *only* to get away from a danger to life.
wires-and-more: With live wires as well as fire or water, neither staying nor leaving is safe. Get the fire service's advice now.
