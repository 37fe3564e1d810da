- id: come-round
  kind: reading
  where: [E2]
  source: Has no row for someone who collapsed and is awake again.
  pack: D.
  why: It is the card's lowest level.

- id: choking-rows
  kind: reading
  where: [E3]
  source: >-
    Its E row has the hands on the neck as well as no speech. Its only other row for an awake
    patient is coughing.
  pack: >-
    No speech and no cough is E, wherever the hands are. So is coughing with no speech while
    clutching the neck. Turning blue is D. A patient who can speak is A.
  why: Babies and many adults never clutch the neck.

- id: entry-response-stands
  kind: reading
  where: [entry, E4, E5]
  source: >-
    Sends to a hanging or drowning with a siren, then drops an awake patient to A. Drowning has no
    row for unconscious with normal breathing, or awake and struggling.
  pack: >-
    The entry's D stands, even if the hanging or drowning comes out later. The two missing cases are
    D. A is left for someone who was never in trouble in the water, or never had the neck or face
    covered.
  why: A survivor can worsen, and anyone who needed resuscitation must go to hospital.
  guidance: AHA/AAP drowning update 2024

- id: chest-pain-gaps
  kind: reading
  where: [1]
  source: >-
    Has no row for exactly 30 minutes, for shorter pain with sweating or dizziness or no relief at
    rest, or for a heart problem without pain.
  pack: Each is D. C needs every reassuring feature confirmed.
  why: Section 6.6 calls all chest pain very urgent.

- id: bleeding-gaps
  kind: reading
  where: [2]
  source: Covers only wounds, and grades them by their bleeding.
  pack: >-
    A stab or gunshot wound, bleeding that pressure does not stop, and blood from the mouth, stomach
    or bowel are D. Nosebleeds and vaginal bleeding go to their own cards.
  why: The blood that shows says little about these.

- id: burn-gaps
  kind: reading
  where: [3]
  source: >-
    Asks the area burned and does not use it. Trunk burns are C, though section 6.6 makes deep and
    massive burns very urgent. It does not define massive, severe or minor.
  pack: >-
    A burn of 20% or more, a white or charred one, an electrical one, and a chemical in the eyes are
    D. Blistering makes a contact burn severe. Minor means red or sore fingers, from heat. Anything
    else is C.
  why: The 20% comes from the Open ISES cards. A medical director may want less for children.

- id: poisoning-gaps
  kind: reading
  where: [5]
  source: Has no row for an unconscious patient with any other poison, and never defines "LOC".
  pack: >-
    It is read as loss of consciousness. Such a patient is D and gets card E2. A faint that has
    passed is D too.
  why: Row C is only for those who stayed conscious.

- id: poison-signs
  kind: open-question
  where: [5]
  source: Asks about secretions and temperature, and uses neither.
  pack: Reports them to the crew. They do not change the level.
  why: Heavy secretions may mean a pesticide that the caller has not named.

- id: breathing-gaps
  kind: reading
  where: [6]
  source: Single words are D only with asthma. Whole sentences, and babies, have no row.
  pack: Single words are D for anyone, and so is a baby under one. Whole sentences are C.
  why: Speech shows how hard breathing is whatever the cause, and a baby cannot be tested by it.

- id: childrens-cards
  kind: reading
  where: [8, 12]
  source: >-
    Does not say how old a child may be, and has no such cards for adults. On card 8, C2 overlaps
    the D rows.
  pack: From 12 the call goes to the fallback card, at D. The D rows outrank C2.
  why: Twelve is where the pack's adult care begins.

- id: fracture-findings
  kind: reading
  where: [10, 11]
  source: >-
    D1 seems to need three findings together. Open fractures, and most bones, have no row. Neither
    has a sprain that does not hurt.
  pack: >-
    Severe pain, several injuries or an unusable arm is D by itself. An unusable lower leg keeps its
    own C row. An open fracture is D, and so is the head, spine, hip or thigh on either card. Other
    bones, and painless swelling, are C. A sprain with neither pain nor swelling is A.
  why: An uncovered case takes the more urgent neighbouring level.

- id: unusable-leg
  kind: open-question
  where: [10]
  source: >-
    Lists being unable to use the part among the findings of D1, and also gives C to one injury of a
    leg that cannot be used.
  pack: >-
    Keeps C for the knee, lower leg or foot, if there is no severe pain, open wound over the break or
    second injury. It gets ALS and the siren, as D does.
  why: >-
    Making that finding D by itself would leave the published row with no patient. The result is
    that an unusable arm, which has no row, ranks above an unusable lower leg.

- id: sprain-above-fracture
  kind: open-question
  where: [10, 11]
  source: A swollen sprain is C with ALS, and a broken forearm is A with BLS.
  pack: Keeps both.
  why: The lesser injury gets the greater response.

- id: dehydration
  kind: reading
  where: [12]
  source: >-
    Severe dehydration is D but has lights only, and its row mentions fluids beside a child who is
    not alert. It is unclear which signs must occur together, and frequency has no figures.
  pack: >-
    It gets the siren. Any one of very frequent losses, less urine, drowsiness or being unable to
    drink is D. Any one sign of the C row is C. Only an alert child who can drink and breathes
    normally gets ORS.
  why: Section 6.6 makes it very urgent, and a drowsy child can choke.

- id: vaginal-bleeding-gaps
  kind: reading
  where: [13]
  source: Has rows only for severe bleeding, and does not use early pregnancy.
  pack: >-
    Heavy bleeding, faintness or pain at any stage is D, and so is any bleeding from 20 weeks. The
    rest is C. Pregnancy and a recent birth are asked about from 12 to 50.
  why: Light bleeding can hide an ectopic pregnancy or a separating placenta.

- id: abdominal-pain-gaps
  kind: reading
  where: [15]
  source: >-
    Has no row for pain under six hours, for vomiting or diarrhoea alone, or for pregnancy. It puts
    a vomiting patient in the shock position.
  pack: >-
    Six hours, either symptom, or pregnancy is D. The rest is C. A vomiting patient lies on one
    side.
  why: An uncovered case takes the more urgent level, and vomit has to drain.

- id: every-snake-bite
  kind: reading
  where: [16]
  source: >-
    D1 is for a bite of "short duration", which it does not define. An older bite without confusion
    has no row.
  pack: Every snake bite is D. The time is recorded.
  why: Venom can act hours later.

- id: broken-rows
  kind: reconstructed
  where: [entry, 1, 8, 12, 15, 16]
  source: >-
    In the copy used, 15 D4 has no response or instructions, 16 D2 has no response, and several rows
    are split across cells.
  pack: >-
    Both take the response of the row above, and 15 D4 its instructions too. Split rows are
    rejoined, so that 8 C1 is a feverish child who can still feed.
  why: The cells were probably merged in print.
