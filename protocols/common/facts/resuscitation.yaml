# The CPR and AED scripts set these, so that they can pick up where they left off.
cpr-in-progress:
  label: CPR in progress
  ask: Is anyone *doing CPR* now?
cpr-refused:
  label: Caller will not or cannot do CPR
  report: scene
unsafe-to-reach:
  label: Caller cannot reach the patient safely
  report: danger
crew-has-patient:
  label: The crew has taken over
  report: none
rescue-breaths:
  label: Giving rescue breaths
  report: none
aed-pads-on:
  label: AED pads on
  report: none
naloxone-in-cpr:
  label: Naloxone given during CPR
  report: none

# Whether to withhold CPR.
expected-death:
  label: Death was expected
  ask: Was {he} *expected to die*, from an illness?
  prompt: If it is plainly sudden, answer No without asking.
  report: history
hospice-care:
  label: In hospice care
  ask: Is {he} in *hospice* or end-of-life care?
  follows: { expected-death: yes }
  report: history
no-cpr-order:
  label: Order or recorded wish against CPR
  ask: Is there a *do-not-resuscitate* order, or did {he} refuse CPR in advance?
  prompt: Hospice care alone is No.
  report: history
death-sign:
  type: choice
  label: Sign of death
  ask: What tells you that {he} has *died*?
  prompt: Cold without stiffness, or any doubt, is Not sure.
  options:
    unsure: Not sure
    stiff: Cold and stiff
    decomposed: Decomposing
    injuries: Injuries nobody could survive
    earlier: Expected, and some time ago
    order: Hospice, or a DNR order
  usual: unsure
  recheck: [no-cpr-order, withhold-cpr]
chilled-before-collapse:
  label: Hypothermia possible
  ask: Could {he} have been *out in the cold*, in cold water, or in a cold room?
  prompt: If it is obvious, answer without asking. Deep cold can look like death.
  recheck: [withhold-cpr]
withhold-cpr:
  label: Call-taker confirms no CPR
  prompt: Do you confirm that *CPR is not to be given*? If you have any doubt, answer No.
  follows:
    awake: no
    any:
      - { breathing: none, death-sign: [decomposed, injuries] }
      - { breathing: none, death-sign: [stiff, earlier], chilled-before-collapse: no }
      - { breathing: [abnormal, none], no-cpr-order: yes, chilled-before-collapse: no }

# Choking.
choking-voice:
  type: choice
  label: Voice
  ask: Can {he} *speak, cry or cough*?
  prompt: A weak or silent cough is None of these.
  options: { speaks: Speaks or cries, coughs: Only coughs, silent: None of these }
  usual: speaks
choking-blue:
  label: Turning blue
  ask: Are {his} lips or face turning *blue or grey*?
blockage-out:
  label: Blockage has come out
  ask: Has it *come out*, or gone down?
  usual: yes
needs-chest-thrusts:
  label: Chest thrusts in place of abdominal
  report: none

# Birth. The patient is the mother throughout.
baby-showing:
  type: choice
  label: Baby showing
  ask: Can you see *any part of the baby*, or the cord?
  options:
    nothing: Nothing yet
    head: The head
    born: Baby is out
    cord: The cord
    other: Bottom, foot or arm
  usual: nothing
just-given-birth:
  label: Has just given birth
  ask: Has {he} *just given birth*?
  follows: { pregnant: no }
labour-pains:
  label: Contractions
  ask: Is {he} having *contractions*?
labour-pain-gap:
  type: choice
  label: Contractions apart
  ask: How many *minutes apart* are they?
  prompt: From the start of one to the start of the next.
  follows: { labour-pains: yes }
  options: { two: 2 or less, five: 'Over 2, up to 5', longer: More than 5 }
  usual: longer
  tool:
    name: contraction-timer
    gives:
      - { atMost: 2, answer: two }
      - { atMost: 5, answer: five }
      - { over: 5, answer: longer }
first-baby:
  label: First baby
  ask: Is this {his} *first baby*?
  report: history
urge-to-push:
  label: Strong urge to push
  ask: Does {he} feel that {he} *has to push*?
baby-breathing:
  label: Newborn is breathing
  ask: Is *the baby* crying, or breathing steadily?
  prompt: Gasps are No. A quiet baby who breathes steadily is Yes.
  usual: yes
newborn-compressions:
  label: Compressions on the newborn
  report: none
heavy-maternal-bleeding:
  label: Heavy vaginal bleeding
  ask: Is it *heavy*, soaking through pads or clothes?
  follows: { vaginal-bleeding: yes }
