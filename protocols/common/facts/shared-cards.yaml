# Asked on the matching card of more than one pack.

# Abdominal pain.
belly-pain-place:
  type: choice
  label: Abdominal pain
  ask: Does it hurt *higher or lower* than the belly button?
  options: { upper: Upper belly, lower: Lower belly, both: Around it or all over }
  usual: upper
stool:
  type: choice
  label: Stools
  ask: Have {his} *stools* changed? Are they *black or bloody*?
  options:
    usual: As usual
    black: Black or tarry
    bloody: Bloody
    loose: Diarrhoea
    other: Another change
  usual: usual
faint-sitting-up:
  label: Faint when sitting up
  ask: Does {he} go faint when {he} *sits up*?
  prompt: Do not have them sit the patient up to find out.
  when: { age: { atLeast: 1 } }
  follows: { awake: yes }

# Allergies or stings.
allergic-swelling:
  label: Swollen face or throat
  ask: Is {his} *face, tongue or throat* swelling?
hives:
  type: choice
  label: Rash, hives or itching
  ask: Is there a *rash or itching*? In one place, or several?
  options: { none: None, one: One place, several: Several places }
  usual: none
earlier-reaction:
  type: choice
  label: Earlier reactions
  ask: Has {he} had an allergic reaction *before*? How bad was it?
  prompt: Trouble breathing, collapse, adrenaline or a hospital visit means severe.
  options: { none: Never, mild: Mild only, severe: Severe }
  usual: none
  report: history
reaction-worsening:
  label: Getting worse
  ask: Is it *getting worse*?
allergen:
  type: text
  label: Reacting to
  ask: '*What* do you think set it off, and when?'
auto-injector:
  type: choice
  label: Adrenaline auto-injector
  ask: Does {he} have an *adrenaline pen*, such as an EpiPen? Has it been used?
  options: { none: Has none, ready: 'Has one, not used', used: Already used }
  usual: none
  report: history

# Back pain.
chronic-back-pain:
  label: Long-standing back pain
  report: history

# Breathing problems.
full-sentences:
  label: Speaks in full sentences
  ask: Can {he} say a *whole sentence* in one breath?
  when: { age: { atLeast: 3 } }
  follows: { awake: yes }
  usual: yes
lung-disease:
  label: Asthma or lung disease
  ask: Does {he} have *asthma*, or another lung condition?
  report: history
reliever:
  label: Own reliever inhaler at hand
  ask: Is {his} own *reliever inhaler* there? It is often blue.
  follows: { lung-disease: yes }
  report: history
drooling:
  label: Drooling or trouble swallowing
  ask: Is {he} *drooling* more than usual, or struggling to swallow?
upright-to-breathe:
  label: Must sit up to breathe
  ask: Does {he} *need to be upright* to get enough air?
  when: { age: { atLeast: 1 } }
  follows: { awake: yes }
tingling:
  label: Tingling or numbness
  ask: Any *tingling or numbness* in {his} hands, feet or lips?
  when: { age: { atLeast: 3 } }
  follows: { awake: yes }
breathed-something-in:
  label: Breathed in a substance
  ask: Has {he} *breathed in* smoke, fumes or anything else?
  report: danger
breathing-onset:
  type: choice
  label: Breathing trouble
  ask: '*How long* has {his} breathing been like this?'
  options:
    sudden: Came on suddenly
    gradual: Over hours or days
    worse: Long-term, now worse
    unchanged: Long-term, no change
  usual: gradual
recent-broken-leg:
  label: Recent broken leg
  ask: Has {he} *broken a leg* in the last three months?
  when: { age: { atLeast: 1 } }
  report: history
recent-birth:
  label: Recently gave birth
  ask: Has {he} *had a baby* in the last three months?
  when: { sex: female, age: { atLeast: 12, under: 51 } }
  report: history
contraceptive-pill:
  label: Contraceptive pill
  ask: Is {he} on the *contraceptive pill*?
  when: { sex: female, age: { atLeast: 12, under: 51 } }
  report: history
home-oxygen:
  type: choice
  label: Home oxygen
  ask: Does {he} use *oxygen*? Is there any left?
  options: { none: Does not use it, working: On oxygen, empty: It has run out }
  usual: none
  report: history
minor-breathing-cause:
  type: several
  label: Also
  ask: Does {he} have a *cold*, or a *blocked nose*?
  options: { cold: A cold, nose: Blocked nose, assist: Only needs a helping hand }

# Chest pain or heart problems.
nausea:
  label: Nausea or vomiting
  ask: Does {he} *feel sick*, or has {he} been vomiting?
pain-place:
  type: text
  label: Pain
  ask: '*Where* is the pain? Does it spread anywhere else?'
pain-began:
  type: time
  label: Pain began
  ask: '*When* did the pain start?'
nitro:
  type: choice
  label: Own nitroglycerin
  ask: Does {he} have *nitroglycerin* prescribed, as a spray or tablets? Has {he} taken it?
  follows: { heart-history: yes }
  options:
    none: Has none
    ready: Has it, not taken
    helped: Took it, and it helped
    no-help: Took it, no better
  usual: none
  report: history
erection-drug:
  label: Erection medicine in the last two days
  ask: In the last *two days*, has {he} taken Viagra, Cialis, Levitra or anything like them?
  prompt: Ask women too. The same drugs are given for lung disease.
  follows: { nitro: ready }
  report: history

# Diabetic problems.
can-drink-unaided:
  label: Can drink unaided
  ask: Can {he} *hold a cup and swallow* without help?
  follows: { alert: yes }
  usual: yes
insulin:
  label: Takes insulin
  ask: Does {he} use *insulin*?
  report: history
last-insulin:
  type: time
  label: Last insulin
  ask: When was {his} *last dose*?
  follows: { insulin: yes }
  report: history
last-meal:
  type: time
  label: Last ate
  ask: When did {he} last have *food*?
  report: history

# Headache.
headache-sudden:
  label: Came on suddenly
  ask: Did the headache hit *all at once*?
headache-compared:
  type: choice
  label: This headache
  ask: Is it {his} *worst ever* headache, or unlike any before?
  options: { same: Nothing new, different: 'Different, not the worst', worst: Worst ever }
  usual: same
sight-disturbed:
  label: Sight disturbed
  ask: Is anything wrong with {his} *sight*?
  follows: { awake: yes }
headache-history:
  type: choice
  label: Earlier headaches
  ask: Does {he} get *migraines*, or other headaches?
  options: { none: None, migraine: Migraines, other: Other headaches }
  usual: none
  report: history

# Overdose or poisoning.
naloxone-at-hand:
  label: Naloxone at hand
  ask: Is there any *naloxone*, or Narcan, there?
  report: scene
other-poison:
  label: Some other poison
  ask: Was it any *other poison*, such as berries, mushrooms or a chemical?
  follows: { harsh-substance: no }
denies-taking:
  label: Denies taking anything
  ask: Does {he} say that {he} has *taken nothing*?
  when: { age: { atLeast: 3 } }
  follows: { awake: yes }
substance-taken:
  type: text
  label: Taken
  ask: '*What* exactly did {he} take, and *how much*?'
  prompt: For a medicine, have them read the name from the packet.

# Psychiatric or behavioural problems.
physical-violence:
  label: Violence beyond threats
  ask: Is it *more than words*? Has {he} hit out, or tried to?
  follows: { violent: yes }
  report: danger
self-harm:
  type: choice
  label: Self-harm
  ask: Has {he} done anything to *harm* {his} own body?
  options: { none: None, wrist: Cut wrist, overdose: Overdose or poison, other: Another way }
  usual: none
may-self-harm:
  label: May try self-harm
  ask: Do you fear that {he} *might try*?
  follows: { self-harm: none }
psychiatric-history:
  label: Mental illness
  ask: Has {he} had *mental health* problems before?
  report: history
out-of-medicine:
  label: Out of psychiatric medicine
  report: history

# Seizures.
still-seizing:
  label: Seizing during the call
  ask: Is the fit *still going on*?
seizure-length:
  type: choice
  label: Length of the seizure
  ask: '*How long* has it lasted?'
  options: { short: Under 5 minutes, long: 5 minutes or more }
  usual: short
  tool:
    name: seizure-timer
    stops: seizure-stopped
    gives: [{ atLeast: 5, answer: long }, { under: 5, answer: short }]
several-seizures:
  label: More than one seizure
  ask: Has there been *more than one fit* today?
earlier-seizures:
  label: Seizures in the past
  ask: Has {he} had fits *before today*?
  usual: yes
  report: history
seizure-different:
  label: Unlike the usual seizures
  ask: Is this one *different* from {his} usual fits?
  follows: { earlier-seizures: yes }
recent-head-injury:
  label: Recent head injury
  ask: Has {he} *hit {his} head* lately?
  report: history
child-illness:
  type: choice
  label: Recent illness
  ask: Has {he} been *ill*? Does {he} feel *hot*?
  when: { age: { under: 18 } }
  options: { well: Has been well, ill: 'Ill, not hot', fever: Hot or feverish }
  usual: well
seizure-stopped:
  label: Seizure has stopped
  ask: Has the fit *stopped* now?
  follows: { still-seizing: [yes, unknown] }
responds-after-seizure:
  label: Responds after the seizure
  ask: Tap {his} shoulder and call out. Does {he} *respond*?
  when: { any: [{ seizure-stopped: yes }, { still-seizing: no, awake: unknown }] }
  usual: yes
breathing-after-seizure:
  label: Breathing normally after the seizure
  ask: Watch {his} chest. Is {he} breathing *normally* now?
  prompt: Ten seconds at most. Gasping is No.
  follows: { responds-after-seizure: [no, unknown] }
  usual: yes
  tool: { name: breathing-timer, gives: [{ atLeast: 10, answer: no }] }

# Stroke.
face-droop:
  label: New facial droop
  ask: Has one side of {his} *face dropped*?
  prompt: A sign that came and went is Yes. An old one that has not changed is No.
  tool:
    name: stroke-check
    records:
      face: face-droop
      arm: one-sided-weakness
      speech: speech-changed
      lastWell: last-seen-well
one-sided-weakness:
  label: New one-sided weakness
  ask: Is an *arm or leg* weak, numb or limp on *one side*?
  prompt: A sign that came and went is Yes. An old one that has not changed is No.
speech-changed:
  label: New speech trouble
  ask: Is {his} *speech* slurred, muddled or gone?
  prompt: A sign that came and went is Yes. An old one that has not changed is No.
last-seen-well:
  type: time
  label: Last seen well
  ask: When was {he} *last seen well*?
  prompt: If the patient woke like this, give the time they went to sleep.
earlier-stroke:
  label: Earlier stroke
  ask: Has {he} had a *stroke in the past*?
  report: history

# Unknown problem or person down.
seen-talking:
  label: Talking
  ask: Can {he} *talk*?
  usual: yes
seen-moving:
  label: Moving, sitting or standing
  ask: Is {he} *moving* at all, or sitting or standing?
  usual: yes

# Drowning.
water-activity:
  type: choice
  label: Was
  ask: What was {he} *doing* when it happened?
  options:
    swimming: Swimming or bathing
    diving: Diving or jumping in
    scuba: Scuba diving
    other: Boating, or fell in
  usual: swimming
  report: scene
time-under:
  type: choice
  label: Time under water
  ask: For *how long* was {he} under?
  options:
    brief: Under a minute
    minutes: 1 to 5 minutes
    long: Over 5 minutes
  usual: brief
coughing-after-water:
  label: Coughing

# Electric shock.
said-to-be-dead:
  label: Reported dead
  prompt: Does the caller say that the patient is dead? Do not ask. It is no reason to withhold CPR.
  follows: { awake: [no, unknown], breathing: [abnormal, none, unknown] }

# Pregnancy or childbirth.
waters-broken:
  label: Waters have broken
  ask: Have {his} *waters broken*?
pregnancy-risks:
  type: several
  label: Pregnancy risks
  ask: Is it *twins*? Any *problems* with this pregnancy, or an earlier birth?
  options:
    multiple: Twins or more
    earlier: An earlier difficult birth
    expected: Problems expected this time
  report: history
pregnant-belly-injury:
  label: Injury to the belly
  ask: Has {he} had a *fall, or a blow to the belly*?
pelvic-symptoms:
  type: several
  label: Symptoms
  ask: Does {he} have *cramps*, *pain low down*, or *spotting*?
  options:
    cramps: Cramps
    pain: Pelvic pain
    spotting: Spotting
    passing: Says the baby is coming out

# Unconscious or fainting.
faints-today:
  type: choice
  label: Passed out
  ask: '*How many times* has {he} passed out today?'
  options:
    once: Once
    repeated: More than once
    nearly: Only nearly
    none: Not faint at all
  usual: once
pain-with-faint:
  type: several
  label: Pain before or since
  ask: Before or since, any *chest pain*, *headache* or *belly pain*?
  prompt: Tightness in the chest counts, and so does a pain that has gone.
  when: { age: { atLeast: 1 } }
  options: { chest: Chest, head: Head, belly: Belly }
gut-bleeding:
  label: Blood in vomit or stools
  ask: Any *blood* in {his} vomit or stools, or *black* stools?
faint-with-posture:
  label: Faint while seated or on rising
  ask: Did it happen while {he} was *sitting*, or *getting up*?
  prompt: Either one is Yes.
  when: { age: { atLeast: 1 } }
injury-is-minor:
  label: Only minor injuries
  ask: Is it *only* small cuts or bruises?
  follows: { injured: yes }
  usual: yes
slumped-at-wheel:
  label: Driver seen slumped, unconfirmed
  report: scene

# Carbon monoxide, fumes or chemicals.
exposed-to:
  type: several
  label: Exposure
  ask: Was something *breathed in*, *spilled on* {him}, or *swallowed*?
  options:
    co: Carbon monoxide suspected
    fumes: Other gas, smoke or fumes
    skin: Chemical on skin or eyes
    swallowed: Chemical swallowed
  report: danger
co-alarm:
  label: Carbon monoxide alarm
  ask: Has a *carbon monoxide alarm* gone off?
  follows: { exposed-to: [co, fumes, none] }
  report: danger

# Hazardous materials incident.
hazmat-state:
  type: choice
  label: Form
  ask: Is it a *gas*, a *liquid* or a *solid*?
  options: { gas: Gas, liquid: Liquid, solid: Solid }
  usual: liquid
  report: danger
hazmat-release:
  type: several
  label: Release
  ask: Is it *still escaping*? Is it getting into *water or drains*?
  options:
    continuous: Escaping all the time
    intermittent: Escaping on and off
    contained: Contained
    waterway: Into a river, lake or sea
    drain: Into a drain or sewer
    other: Some other way
  report: danger
hazmat-access:
  type: text
  label: Way in
  ask: What is the *safest way in* for the crews?
  prompt: For a vehicle, add which way it was travelling. Add the weather if it matters.
  report: scene
hazmat-amount:
  type: text
  label: Amount and container
  ask: '*How much* has got out, and from what kind and size of *container*?'
  report: danger
hazmat-evacuated:
  label: Area cleared of people
  ask: Has *everyone left* the area?
  usual: yes
  report: scene
hazmat-responders:
  type: several
  label: Already there
  ask: Are any *emergency teams* there already?
  options:
    fire: Fire service
    hazmat: Hazardous materials team
    police: Police
    ambulance: Ambulance
    site: The site's own team
  report: scene
hazmat-sheet:
  label: Safety data sheet at hand
  ask: Does anyone have the *safety data sheet*, or papers for the load?
  report: scene

# Accident at work or with machinery.
trapped-by-digits:
  label: Only fingers or toes are caught
  ask: Are *only fingers or toes* caught?
  follows: { trapped: yes }
has-severed-part:
  label: Severed part found
  ask: Has the part been *found*?
  follows: { amputation: [digit, more] }

# Animal bite.
animal-place:
  type: choice
  label: The animal is
  ask: Is the *animal* still there?
  options: { secured: Shut away or tied up, gone: Gone, loose: Still loose nearby }
  usual: secured
  report: danger
bite-place:
  type: choice
  label: Bitten on
  ask: '*Where* on the body is the bite?'
  prompt: With several bites, take the highest.
  options: { limb: Arm or leg, trunk: 'Chest, back or belly', head: 'Head, face or neck' }
  usual: limb
bite-time:
  type: time
  label: Bitten
  ask: '*When* did it happen?'
bite-swelling:
  label: Bite is swelling

# Assault, domestic violence or sexual assault.
assault-kind:
  type: choice
  label: Attacked by
  ask: '*How* was {he} attacked?'
  options:
    blows: Fists or feet
    object: Blows with an object
    stab-shot: Stabbing or shooting
    other: Some other way
  usual: blows
  report: danger

# Bleeding or cut.
blood-spurting:
  label: Spurting
  ask: Is it *spurting* or pumping out?
  follows: { blood-from: [junction, wound, nose, mouth] }
heavy-blood-loss:
  label: Heavy blood loss
  ask: Has {he} lost *a lot* of blood?
still-flowing:
  label: Still flowing
  ask: Is blood *still flowing* out?
  follows: { blood-from: [rectum, vagina] }
haemophilia:
  label: Haemophilia
  ask: Does {he} have *haemophilia*, where the blood does not clot?
  report: history
pain-low-in-belly:
  label: Pain low in the belly
  ask: Does {he} have *pain low down* in the belly?
  follows: { blood-from: vagina }

# Burns.
burn-cause:
  type: choice
  label: Burned by
  ask: '*What* burned {him}?'
  options:
    heat: Fire or something hot
    scald: Hot liquid or steam
    chemical: A chemical
    electric: Electricity
    battery: An exploding battery
    cold: Something frozen
  usual: heat
  report: danger
still-burning:
  label: Still burning when called
  ask: Is anything on {him} *still alight* or smouldering?
  follows: { burn-cause: [heat, battery] }
  report: danger
voice-hoarse:
  label: Hoarse, or trouble talking
  ask: Is {his} voice or cry *hoarse*, or is it hard to get sounds out?
  follows: { awake: yes }
burn-deep:
  label: Deep burn to hand, foot or groin
  ask: On the hands, feet or groin, is skin *blistered, raw, white or charred*?
  follows: { burn-places: [hand-foot, groin] }
tiny-burn:
  label: Match or cigarette burn

# Eye injury.
eye-cause:
  type: choice
  label: Eye hurt by
  ask: '*What* hurt the eye?'
  options:
    blow: A blow
    sharp: Something sharp
    grit: Dust or grit
    other: Something else
  usual: blow
eye-open:
  label: Eyeball cut or leaking
  ask: Does the *eyeball itself* look cut, or is fluid coming out?

# Fall.
fall-height:
  type: choice
  label: Fell
  ask: From *what height* did {he} fall?
  prompt: 3 metres is about one storey, or a full flight of stairs.
  options:
    ground: From standing, bed or chair
    low: Under 3 m (10 ft)
    high: 3 m (10 ft) or more
  usual: ground
before-fall:
  type: several
  label: Before the fall
  ask: Just *before* falling, did {he} have any pain, or feel ill?
  options:
    chest: Chest pain or discomfort
    dizzy: Dizzy or faint
    headache: Headache
    pain: Other pain
landed-on:
  type: choice
  label: Landed on
  ask: What did {he} *land on*?
  options: { hard: Something hard, soft: Something soft, sharp: An edge or an object }
  usual: soft
  report: scene

# Heat or cold exposure.
heat-or-cold:
  type: choice
  label: Exposed to
  ask: Has {he} been in *heat*, in *cold*, or in *cold water*?
  prompt: If it is obvious, answer without asking.
  options: { heat: Heat, cold: Cold, water: Cold water }
  usual: heat
muddled:
  label: Confused or disoriented
  ask: Does {he} seem *confused*, or unsure of the place or the day?
  when: { age: { atLeast: 3 } }
  follows: { alert: yes }
shivering:
  label: Shivering
  ask: Is {he} *shivering*, and unable to stop?
  follows: { heat-or-cold: [cold, water] }
skin-feel:
  type: choice
  label: Skin
  ask: Feel {his} *skin*. Is it hot or cold, wet or dry?
  options:
    normal: Normal
    hot-dry: Hot and dry
    hot-wet: Hot and sweating a lot
    cold-dry: Cold and dry
    cold-wet: Cold and wet
  usual: normal
exposure-details:
  type: text
  label: Exposure and complaints
  ask: '*Where* has {he} been, and what is {he} complaining of?'
