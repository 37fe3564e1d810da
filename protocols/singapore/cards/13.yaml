id: 13
title: Convulsions or fits
group: medical
nemsis: 2301025
complaints: [seizure]
assumes: { seizure: yes }

facts:
  several-seizures:
    label: More than one fit
    ask: Has there been *one fit after another*?
  child-fever:
    label: Fever
    ask: Does {he} have a *fever*?
    when: { age: { under: 6 } }

questions:
  - still-seizing
  - { say: hands-off, when: { still-seizing: [yes, unknown] } }
  - say: clear-space
    text: '*Move things away* from {him}, and slip something *soft* under the head.'
    when: { still-seizing: [yes, unknown] }
  - { say: report-end-of-fit, when: { still-seizing: [yes, unknown] } }
  - { ask: awake, when: { still-seizing: no } }
  - { ask: breathing, when: { still-seizing: no } }
  # These stand early so that they come up the moment the fit is known to be over.
  - responds-after-seizure
  - breathing-after-seizure
  - arrest: true
    when:
      any:
        - breathing-after-seizure: no
        - { breathing-after-seizure: unknown, responds-after-seizure: no }
        # Doubt alone does not undo a report that the patient is awake. A fit since then does.
        - breathing-after-seizure: unknown
          caller-party: second
          any: [{ still-seizing: yes }, { awake: unknown }, { not: { awake: yes } }]
  - script: airway
    when:
      any:
        - { awake: no, breathing: normal, still-seizing: no }
        - breathing-after-seizure: yes
  - alert
  - several-seizures
  - seizure-length
  - { ask: pregnant, when: { age: { atLeast: 12, under: 51 } } }
  - diabetic
  - earlier-seizures
  - child-fever
  - seizure-stopped

mentions:
  - seizure-stopped

determinants:
  - code: 13-1
    level: P1+
    label: Not breathing after the fit
    when:
      any:
        - breathing: none
        - { awake: no, breathing: [abnormal, unknown] }
        - breathing-after-seizure: no
  - code: 13-2
    level: P1+
    label: Still fitting
    when: { still-seizing: yes }
    inDoubt: skip
  - code: 13-3
    level: P1+
    label: Not alert
    when: { any: [{ awake: no }, { alert: no }, { responds-after-seizure: no }] }
    inDoubt: skip
  - code: 13-X1
    level: P1+
    label: End of the fit, or alertness, not confirmed at the scene
    when:
      caller-party: [first, second, unknown]
      any: [{ still-seizing: unknown }, { alert: unknown }]
    inDoubt: skip
  - code: 13-4
    level: P1
    label: More than one fit
    when: { several-seizures: yes }
    inDoubt: skip
  - { code: 13-5, level: P1, label: Fit in pregnancy, when: { pregnant: yes } }
  - code: 13-6
    level: P1
    label: Fit with diabetes
    when: { diabetic: yes }
    inDoubt: skip
  - code: 13-X2
    level: P1
    label: Fit of five minutes or more
    when: { seizure-length: long }
    inDoubt: skip
  - code: 13-X3
    level: P1
    label: First fit
    when: { earlier-seizures: no }
    inDoubt: skip
  - { code: 13-X4, level: P1, use: abnormal-breathing, inDoubt: skip }
  - code: 13-7
    level: P2
    label: Status not known
    when:
      any:
        - diabetic: unknown
        - still-seizing: unknown
        - several-seizures: unknown
        - seizure-length: unknown
        - alert: unknown
  - code: 13-9
    level: P3
    label: Fit with a fever, under six years old
    when: { child-fever: yes }
    inDoubt: skip
  - code: 13-8
    level: P3
    label: Fit has stopped, and the patient is breathing
    when: { still-seizing: no, diabetic: no }
    inDoubt: skip

instructions:
  - ambulance-coming
  - { id: side-when-it-stops, when: { seizure-stopped: [no, unknown] } }
  - id: rest-on-side
    when: { any: [{ awake: yes, still-seizing: no }, { responds-after-seizure: yes }] }
  - id: stay-down
    text: As {he} comes round, *comfort* {him}. {He} should *not get up* or walk.
  - { id: fever-care, when: { child-fever: yes } }
  - if-another-fit
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - id: stay-until-it-stops
    when:
      still-seizing: [yes, unknown]
      any: [{ seizure-stopped: unknown }, { not: { seizure-stopped: yes } }]
  - watch-for-arrest

notes:
  - id: arrest
    text: >-
      An arrest can begin with a short fit, above all over the age of 35. Presume one until the
      caller has checked the breathing. During a fit, breathing always looks wrong, so check
      carefully once it ends.
  - fits-first
  - id: terms
    text: >-
      A fit is abnormal firing of the brain's cells. It is continuous if it is still going on when
      the caller checks. Fits are multiple if the patient does not come round between them.
  - id: course
    text: >-
      A grand mal fit lasts about a minute. The patient then usually wakes within a quarter of an
      hour. When the history is unknown, there have probably been fits before.
  - id: febrile
    text: >-
      Fever can cause short fits from 6 months to 6 years. They are almost never fatal, but a
      doctor must rule out a brain infection. Five minutes or more is an emergency.
  - id: types
    text: >-
      Generalised fits may be absences, drop attacks, brief jerks, or stiffening and convulsing.
      In a simple partial fit, one part jerks and the patient stays awake. Complex partial fits
      come from the temporal lobe.
  - id: causes
    text: >-
      Causes include epilepsy, fever in a child, lack of oxygen, an arrest, high or low sugar,
      eclampsia, stimulant drugs, meningitis, injury and tumours.
  - id: problems
    text: >-
      Watch for a blocked airway, inhaled saliva, a bitten tongue, confusion afterwards, further
      fits, and CPR that is not needed.
