# Asked on several of the cards for illness.
oriented:
  label: Knows who and where they are
  ask: Does {he} know *who* {he} is, and *where* {he} is?
  when: { age: { atLeast: 3 } }
  follows: { alert: yes }
  usual: yes
behaviour-change:
  type: text
  label: What is different
  ask: '*What is different* about {him}?'
  follows: { acting-normally: no }
other-pain:
  label: Pain elsewhere
  ask: Does it *hurt anywhere else*?
  when: { age: { atLeast: 1 } }
  follows: { awake: yes }
other-pain-place:
  type: text
  label: Where else it hurts
  ask: '*Where* does it hurt?'
  follows: { other-pain: yes }
doing-at-onset:
  type: text
  label: Doing at the time
  ask: What was {he} *doing* when it began?
  report: history
drug-excess:
  label: Overdose or street drugs
  ask: Was it a *street drug*, or *more* than the proper dose?
  prompt: Either one is Yes.
  follows: { drugs: yes }
  report: history
can-go-near:
  label: Safe for the caller to go near
  ask: Can you go near {him} with *no danger to you*?
  usual: yes
  report: danger
flank-pain:
  label: Flank pain or kidney stone
