id: script-panels
title: Scripts A to F, panel by panel
intro: >-
  Where each panel of the printed scripts is found. "Caller panics" also serves a caller who does
  not understand.
rows:
  - id: a-to-c-panels-1-to-3
    term: A to C, panels 1 to 3
    text: The phone, the speaker and the patient's position are the first step of CPR.
  - id: a-to-c-panels-4-to-6
    term: A to C, panels 4 to 6
    text: Hand position, then compressions, counted with the beat.
  - id: a-to-c-panel-7
    term: A to C, panel 7
    text: >-
      Breaths, with a look in the mouth after choking. Adults get them after choking, drowning, an
      overdose or lightning.
  - id: a-and-b-8-to-10-c-9-to-11
    term: A and B 8 to 10, C 9 to 11
    text: The repeating step, which ends with "Crew has taken over".
  - { id: c-8, term: C 8, text: '"AED is here", offered throughout, at any age.' }
  - { id: a-and-b-11-c-12, term: 'A and B 11, C 12', text: '"Vomited".' }
  - id: a-and-b-12-c-15
    term: A and B 12, C 15
    text: '"Caller panics". For a caller who slows down, count aloud with the beat.'
  - id: a-to-c-panels-13-and-14
    term: A to C, panels 13 and 14
    text: >-
      "Breathing normally" checks the breathing, then turns the patient on one side. "Stopped
      again" restarts CPR.
  - { id: a-and-b-15-c-16, term: 'A and B 15, C 16', text: '"Two minutes up" changes rescuer.' }
  - id: d-1-and-2
    term: D 1 and 2
    text: The check for a voice or a strong cough. "Collapsed" leads to CPR from any step.
  - id: d-3-to-6-8-and-9
    term: D 3 to 6, 8 and 9
    text: Back blows, then abdominal or chest thrusts, repeated.
  - id: d-10-to-12
    term: D 10 to 12
    text: 'For a baby: back slaps and chest thrusts, repeated, with "Look in the mouth" between.'
  - { id: d-7-and-13, term: D 7 and 13, text: 'Watching, with a way back if the choking returns.' }
  - { id: e-1-to-7, term: E 1 to 7, text: 'Switching on, pads, analysis and shock.' }
  - id: e-8-to-10
    term: E 8 to 10
    text: Back in CPR at once. "AED is analysing" returns to the machine.
  - id: aed-models
    term: AED models
    text: >-
      All switch on, take pads, analyse and advise. To reach the pads, pull the green tab on a
      HeartSine Samaritan or the handle on a Philips HeartStart. On a ZOLL AED Plus, attach the
      cable.
  - id: f-1-to-4-and-10
    term: F 1 to 4, and 10
    text: Looking, the urge to push, getting ready, and waiting on the left side.
  - id: f-5-to-7
    term: F 5 to 7
    text: >-
      The head, a cord round the neck, the body, and drying the baby. A baby who does not breathe
      has a script of its own.
  - { id: f-8, term: F 8, text: Separate steps for a cord and for a breech. }
  - { id: f-9, term: F 9, text: The afterbirth. }
