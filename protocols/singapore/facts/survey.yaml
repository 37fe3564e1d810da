# These replace the library's facts of the same id.
location:
  type: text
  label: Location
  ask: Tell me exactly *where* you need help.
  prompt: >-
    Postal code, building, junction, or lamp post or bus stop number. On an expressway, the
    direction, km and exit. At a station, the line and exit. At a clinic, the room.
  confirm: I have you at *{answer}*. Is that right?
caller-safe:
  label: Everyone is safe
  ask: Is *everyone there safe* now?
  usual: yes
  report: danger
choking:
  label: Choking
  ask: Is {he} *choking* on something?

# Breathing, on several cards.
hard-to-breathe:
  label: Trouble breathing
  ask: Is it *at all hard* for {him} to breathe?
  follows: { awake: yes, breathing: normal }
speech:
  type: choice
  label: Speaks in
  ask: Can {he} say a *whole sentence* in one breath?
  prompt: For a baby, a long cry is a sentence and short cries are a few words.
  follows: { awake: yes }
  options:
    sentences: Whole sentences
    words: A few words at a time
  usual: sentences
fighting-for-air:
  label: Fighting for air, or turning blue
  follows: { awake: yes }
