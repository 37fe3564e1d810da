# For cards on which the patient may or may not be injured.
id: airway
title: Airway care
start: begin

steps:
  begin:
    routes:
      - { when: { injured: [yes, unknown] }, script: airway-injury }
      - { script: airway-medical }
