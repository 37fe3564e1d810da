id: infection
title: Infectious disease screening
intro: >-
  Screening never holds up an ambulance. The pack lists no outbreak areas or telephone numbers, so
  use your health ministry's current ones.
rows:
  - id: when-to-screen
    term: When to screen
    text: >-
      First on cards 1, 6, 19 and 25, and also on 7, 10 and 30. The ministry may change this. The
      questions can come in any order.
  - id: a-positive-screen
    term: A positive screen
    text: >-
      Travel to an affected area, or contact with such a traveller, within 21 days, together with
      any symptom. Keep others away and warn the crew.
  - id: fever
    term: Fever
    text: >-
      A reading of 38 °C or more, skin that is hot to touch, chills or unusual sweats. One is
      enough.
  - id: a-doctor-reports-a-suspected-case
    term: A doctor reports a suspected case
    text: >-
      Send an emergency ambulance if the patient is unconscious, breathes abnormally, has a blood
      pressure under 90 mmHg, or is breathless with SpO2 under 94%. Otherwise follow the
      ministry's current arrangements for transport.
  - id: ebola
    term: Ebola
    text: >-
      A severe and often fatal illness. It spreads when body fluids, or things soiled by them,
      reach broken skin, the eyes, nose or mouth. Symptoms begin after 2 to 21 days, and a person
      is not infectious before then.
  - id: the-course-of-ebola
    term: The course of Ebola
    text: >-
      Days 1 to 3 bring fever, tiredness, aches and a sore throat. Days 4 to 7 bring vomiting,
      diarrhoea, a rash and low pressure. Days 7 to 10 bring bleeding, and failing kidneys and
      liver. Early fluids and care improve survival, and antibody treatments now exist.
  - id: mers
    term: MERS
    text: >-
      A coronavirus caught from infected animals or people. Fever, cough and breathlessness can
      become severe lung disease. Treatment eases the symptoms.
  - id: standard-precautions
    term: Standard precautions
    text: >-
      Clean hands, covered coughs, and protective equipment against splashes and soiled material.
  - id: precautions-for-ebola
    term: Precautions for Ebola
    text: >-
      Add gloves, a clean gown with long sleeves, and a face shield or a mask with goggles. Avoid
      all contact with body fluids, clothes and bedding.
