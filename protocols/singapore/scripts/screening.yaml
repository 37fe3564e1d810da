# A script, not questions, so that the level is final before it opens and it can be left at any time.
id: screening
title: Infectious disease screening
start: travel

facts:
  infection-link:
    label: Travel or contact with an outbreak area, or not ruled out
    report: history
  infection-risk:
    label: Possible infectious disease, so wear protection
    report: danger

steps:
  travel:
    say: Has {he} been *abroad* in the past *three weeks*?
    prompt: Send the ambulance first. Screening never holds it up.
    exits:
      home: { label: 'No', to: contact }
      abroad: { label: 'Yes', to: where }
      unsure: { label: Not known, to: chest, sets: { infection-link: yes } }
  where:
    say: '*Which countries* did {he} visit?'
    prompt: Check them against the health ministry's current list.
    exits:
      elsewhere: { label: Not an affected area, to: contact }
      affected: { label: 'Affected, or not sure', to: chest, sets: { infection-link: yes } }
  contact:
    say: In that time, has {he} been *near anyone* who came from an area with an *outbreak*?
    exits:
      no-contact: { label: 'No', end: true }
      contact: { label: 'Yes, or not sure', to: chest, sets: { infection-link: yes } }
  chest:
    say: Any *fever*, *cough*, breathlessness, sore throat, or a runny or blocked nose?
    prompt: Fever is 38 °C or more, or hot to touch. Count what you have already heard.
    exits:
      none: { label: None of these, to: body }
      some: { label: 'Yes, or not sure', to: isolate, sets: { infection-risk: yes } }
  body:
    say: Any *chills*, sweats, aches, headache, belly pain, *vomiting*, diarrhoea or odd *bleeding*?
    prompt: Count what you have already heard.
    exits:
      none: { label: None of these, end: true, sets: { infection-risk: no } }
      some: { label: 'Yes, or not sure', to: isolate, sets: { infection-risk: yes } }
  isolate:
    say: Keep *everyone else away* from {him} until the crew comes.
    prompt: Warn the crew now. Care that saves life goes on.
    exits:
      warned: { label: Crew is warned, end: true }
