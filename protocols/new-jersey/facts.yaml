# History.
addisons:
  label: Addison's disease or adrenal insufficiency
  ask: Does {he} have *Addison's disease*, or other adrenal gland trouble?
  report: history
blood-thinners:
  label: Blood thinners
  ask: Is {he} on *blood thinners*?
  report: history
travelled:
  label: Recent travel
  ask: Has {he} *travelled* in the last month, out of the area or abroad?
  report: history
travel-place:
  type: text
  label: Travelled to
  ask: '*Where* did {he} go?'
  prompt: Compare it with any current outbreak alert.
  follows: { travelled: yes }
  report: history

# Signs.
racing-heart:
  label: Racing heart
  ask: Is {his} heart *racing or pounding*?
was-unconscious:
  label: Was unconscious
  ask: Was {he} *knocked out*, even for a moment?
  follows: { awake: yes }
shock-seen:
  type: several
  label: Signs of shock
  ask: Is {his} skin *clammy or blotchy*, breathing *fast*, or are the *pupils wide*?
  options:
    skin: Clammy, blotchy or sweaty
    breaths: Fast, shallow breaths
    pupils: Wide pupils
shock-felt:
  type: several
  label: Symptoms of shock
  ask: Is {he} *confused*, *weak* or *thirsty*?
  when: { age: { atLeast: 3 } }
  follows: { awake: yes }
  options: { confused: Confused, weak: Weak or exhausted, thirsty: Thirsty or dry-mouthed }

# Assumed by the cards where the spine may be hurt.
stays-as-found:
  label: Must not be moved
  report: none
