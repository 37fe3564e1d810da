# Asked on cards of every kind.
alert:
  label: Fully alert
  ask: Is {he} *fully alert*, and answering you as usual?
  follows: { awake: yes }
  usual: yes
acting-normally:
  label: Behaving as usual
  ask: Is {he} *behaving* as {he} usually does?
  follows: { awake: yes }
  usual: yes
with-patient:
  label: Caller is with the patient
  ask: Are you *with* {him} now?
  usual: yes
  report: scene
chest-pain:
  label: Chest pain
  ask: Does {he} have any *pain or tightness in the chest*?
sweating:
  label: Sweating heavily
  ask: Is {he} *sweating* a lot?
dizzy:
  label: Weak, dizzy or faint
  ask: Does {he} feel *weak, dizzy or faint*?
fainted:
  label: Fainted or nearly fainted
  ask: Has {he} *fainted*, or come close to it?
headache:
  label: Headache
  ask: Does {he} have a *headache*?
seizure:
  label: Seizure
  ask: Has {he} had a *fit or seizure*?
hard-to-swallow:
  label: Trouble swallowing
  ask: Is it *hard* for {him} to *swallow*?
vomited:
  label: Vomited
  ask: Has {he} *vomited*?
vomit-blood:
  label: Blood in the vomit
  ask: Did the vomit have *blood* in it, or look like coffee grounds?
  follows: { vomited: yes }
heart-history:
  label: Heart problems
  ask: Has {he} ever had a *heart attack* or other heart trouble?
  report: history
diabetic:
  label: Diabetes
  ask: Does {he} have *diabetes*?
  report: history
pregnant:
  label: Pregnant
  ask: Could {he} be *pregnant*?
  # Not "female": the entry can put off asking the sex.
  when: { not: { sex: male } }
  report: history
weeks-pregnant:
  type: choice
  label: Weeks pregnant
  ask: How many *weeks* pregnant is {he}?
  prompt: 20 weeks is about four and a half months. 36 weeks is a month before the due date.
  follows: { pregnant: yes }
  options: { early: Under 20, middle: 20 to 36, term: 37 or more }
  usual: term
  report: history
vaginal-bleeding:
  label: Vaginal bleeding
  ask: Is there any *bleeding from the vagina*?
  when: { not: { sex: male } }
drugs:
  label: Drugs or medicines taken
  ask: Has {he} taken any *drugs* or medicines in the last day?
  report: history
cocaine:
  label: Cocaine or crack
  ask: Was any of it *cocaine or crack*?
  follows: { drugs: yes }
  report: history
alcohol:
  label: Alcohol
  ask: Has {he} been drinking *alcohol*?
  report: history
medical-history:
  type: text
  label: Other history
  ask: Does {he} have any other *illnesses*, or has {he} had operations?
  report: history
medic-alert:
  label: Medical alert tag
  ask: Is {he} wearing a *medical alert* bracelet or tag?
  report: history
medic-alert-text:
  type: text
  label: The tag says
  ask: Read me what is *on the tag*.
  follows: { medic-alert: yes }
  report: history
injured:
  label: Injured
  ask: Is {he} *injured*?
bleeding:
  label: Bleeding
  ask: Is {he} *bleeding*?
bleeding-controlled:
  label: Bleeding controlled
  ask: Has it *stopped*, or does it stop when you press on it?
  prompt: Spurting, or soaking through despite pressure, is No.
  follows: { bleeding: yes }
  usual: yes
bleeding-details:
  type: text
  label: The bleeding
  ask: '*Where* is the blood coming from, how much is there, and since when?'
  follows: { bleeding: yes }
violent:
  label: Violent
  ask: Is {he} being *violent*, or threatening anyone?
  report: danger
weapon:
  label: Weapon
  ask: Is there a *weapon* there, or within reach?
  report: danger
caller-safe:
  label: Caller is safe
  ask: Are *you safe* where you are?
  usual: yes
  report: danger
harsh-substance:
  label: Cleaner, antifreeze, solvent, methanol, cyanide or insecticide
  ask: Was it a *cleaning product, antifreeze, solvent, methanol, cyanide or insect killer*?
police-request:
  label: Police ask for a stand-by or check
  report: scene
assist-only:
  label: Only needs a helping hand
  report: scene

# Cards assume these, or scripts set them, so that a script can fit the patient.
choking:
  label: Choking
drowning:
  label: Drowning
overdose:
  label: Overdose or poisoning suspected
birth-under-way:
  label: Birth under way
