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
feverish:
  label: Fever
  ask: Does {he} feel *hot* with fever?

# The library's questions, with a tool beside them.
burn-size:
  type: choice
  label: Area burned
  ask: '*How much* of the body is burned?'
  prompt: >-
    The patient's hand, with fingers, is about 1%. Count a whole leg, both arms, the whole front or
    back of the trunk, or a baby's whole head, as 20%.
  options: { small: Under 20%, large: 20% or more }
  usual: small
  tool:
    name: rule-of-nines
    gives: [{ under: 20, answer: small }, { atLeast: 20, answer: large }]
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
    gives: [{ atMost: 2, answer: two }, { atMost: 5, answer: five }, { over: 5, answer: longer }]
