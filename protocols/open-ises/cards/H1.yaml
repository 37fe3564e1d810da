id: H1
title: Aircraft or terrorism
group: hazard
nemsis: 2301051
complaints: [aircraft]
guide: true

facts:
  air-event:
    type: choice
    label: Aircraft report
    prompt: What is being reported?
    options:
      on-board: Emergency on board, in flight
      suspicious: Suspicious aircraft or object
      theft: Theft of an aircraft
      routine: Noise or routine flying
    usual: on-board
    report: danger
  flight:
    type: text
    label: Flight and seat
    ask: Tell me the *airline, flight number, route* and your *seat*.
    follows: { air-event: [on-board, unknown] }
    report: scene
  attacker-aims:
    type: text
    label: Intentions or target
    ask: Do you know *what they want*, or where they are heading?
    follows: { air-event: [on-board, theft, unknown] }
    report: danger
  able-to-help:
    label: Caller can help the injured
    ask: Can you *safely get to them* to help?
    follows: { anyone-hurt: yes }
    usual: yes
    report: scene

questions:
  - air-event
  - say: stay-on
    text: Try to stay calm. *Stay on the line* for as long as that is safe.
    when: { air-event: [on-board, unknown] }
  - flight
  - attacker-aims
  - { ask: anyone-hurt, when: { not: { injured: yes } } }
  - able-to-help
  - choose: Pick the card for the injury or illness.
    when: { anyone-hurt: yes, not: { injured: yes } }

prompts:
  - id: tell-air-defence
    text: Tell air defence now, and put the caller through if they ask. If unsure, tell them anyway.
    when: &report { air-event: [on-board, suspicious, theft, unknown] }
  - id: mobile-number
    text: Make sure that the callback number is the caller's mobile.
    when: { air-event: on-board }

notes:
  - id: purpose
    text: This card is chiefly for a hijacking or other attack, reported by someone on a flight.
  - id: when-to-tell
    text: Air defence needs to hear of any emergency call from the air, anything suspicious in the sky, and an aircraft that is being stolen or has just been.
  - id: when-not-to-tell
    text: It does not need to hear of sonic booms, noise near an airport, crop spraying, or military flights in their usual areas.

notify:
  - { agency: air-defence, when: *report }
