# Asked on several cards.
bleeding-rate:
  type: choice
  label: The bleeding
  ask: Is the blood *pouring or spurting*, flowing steadily, or only oozing?
  prompt: A lot of blood already lost is Serious, even if it has slowed.
  follows: { bleeding: yes }
  options:
    serious: 'Serious: pouring, spurting'
    active: Flowing steadily
    minor: Oozing, or stopped
  usual: minor
injury-site:
  type: choice
  label: Injury to
  ask: '*Which part* is hurt?'
  prompt: If several are, take the first that fits.
  options:
    spine: Head, neck or back
    thigh: Hip, pelvis or thigh
    ribs: Ribs or chest
    upper-arm: Shoulder, upper arm or elbow
    lower-leg: Knee, lower leg or foot
    hand: Hand or fingers
    forearm: Forearm or wrist
  usual: forearm
short-of-breath:
  label: Short of breath
  ask: Is {he} at all *short of breath*?
  follows: { awake: yes, breathing: normal }
feverish:
  label: Fever
  ask: Does {he} feel *hot* with fever?

# The library's question, without the "any burns?" that it follows there.
burn-size:
  type: choice
  label: Area burned
  ask: '*How much* of the body is burned?'
  prompt: >-
    The patient's hand, with fingers, is about 1%. Count a whole leg, both arms, the whole front or
    back of the trunk, or a baby's whole head, as 20%.
  options: { small: Under 20%, large: 20% or more }
  usual: small
  # The areas that the prompt counts as 20% are 18% on the figure.
  tool:
    name: rule-of-nines
    gives: [{ atLeast: 18, answer: large }, { under: 18, answer: small }]

# Never asked. Each added card assumes its own answer, and so is D as soon as it is picked.
other-problem:
  type: choice
  label: Problem
  prompt: Which fits *what the caller described*?
  options:
    birth: Pregnancy or childbirth
    sugar: Diabetes or low sugar
    allergy: Allergy or sting
    crash: Road crash
    violence: Attack or violence
    injury: Other injury
    other: Something else
  usual: other
  report: none
