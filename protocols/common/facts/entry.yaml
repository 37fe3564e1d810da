# What every call begins with.
location:
  type: text
  label: Location
  ask: Tell me exactly *where* you need help.
  prompt: Any words will do. Village, road, landmark, how to get in.
  confirm: I have you at *{answer}*. Is that right?
callback:
  type: text
  keyboard: tel
  label: Callback number
  ask: What *number* can I call you back on?
  confirm: I have your number as *{answer}*. Is that right?
complaint:
  type: text
  label: What happened
  ask: Tell me *what has happened*.
patients:
  type: choice
  label: People hurt or ill
  ask: '*How many* people need help?'
  prompt: If it is obvious, answer without asking. With several, ask the rest about the worst.
  options: { one: One, several: More than one }
  usual: one
  report: scene
age:
  type: age
  label: Age
  ask: How *old* is {he}?
awake:
  label: Awake
  ask: Is {he} *awake*?
  prompt: If they are unsure, have them shout and tap the shoulders. No response is No.
  usual: yes
  recheck: [breathing]
breathing:
  type: choice
  label: Breathing
  ask: Is {he} breathing *normally*?
  prompt: Gasps, snores and gurgles are not normal. If unsure, they watch the chest, 10 seconds at most.
  options: { normal: Normal, abnormal: Not normal, none: None at all }
  usual: normal
  # Shorter gaps give no answer: a rate alone cannot show that breathing is normal.
  tool: { name: breathing-timer, gives: [{ atLeast: 10, answer: abnormal }] }
sex:
  type: choice
  label: Sex
  ask: Is the patient *male or female*?
  prompt: If it is obvious, answer without asking.
  options: { male: Male, female: Female }
  usual: male
caller-name:
  type: text
  label: Caller
  ask: Who am I *speaking to*?
  report: scene
