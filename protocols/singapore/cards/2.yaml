id: 2
title: Allergy or sting
group: medical
nemsis: 2301003
complaints: [allergy, sting, snake-bite]
words: [hornet]

facts:
  reaction-cause:
    type: choice
    label: Reacting to
    ask: Was {he} *stung or bitten*, or is it something else?
    options:
      allergy: Food, medicine or other
      sting: Bee, wasp or hornet
      bite: Other insect, or spider
      snake: Snake
    usual: allergy
  creature-near:
    label: Insect, spider or snake nearby
    ask: Is the creature *still near* you?
    follows: { reaction-cause: [sting, bite, snake] }
    report: danger
  shock-signs:
    label: Faint, giddy or low blood pressure
    ask: Is {he} *faint or giddy*, or is {his} blood pressure low?
    prompt: A rash, hives, itching or local swelling alone is No.
  past-severe-reaction:
    label: Severe reaction in the past
    ask: Has {he} ever had a *severe* allergic reaction?
    report: history
  reaction-began:
    type: choice
    label: Began
    ask: '*How long ago* did it happen?'
    options:
      hour: An hour or less
      day: Over an hour, up to a day
      older: Over a day
    usual: hour

questions:
  - reaction-cause
  - creature-near
  - say: keep-from-creature
    text: Keep *quiet* and *away from it*. Stay safe until the crew comes.
    when: { reaction-cause: [sting, bite, snake], creature-near: [yes, unknown] }
  - awake
  - breathing
  # These stand early so that they come up the moment any answer below shows a severe reaction.
  - ask: auto-injector
    when:
      any: &severe
        - awake: no
        - breathing: [abnormal, none]
        - fighting-for-air: yes
        - alert: no
        - hard-to-breathe: yes
        - hard-to-swallow: yes
        - shock-signs: yes
  - say: use-injector
    text: >-
      *Use the pen now.* Safety cap off, press it into the *outer thigh*, and hold it as the label
      says.
    when: { auto-injector: ready, any: *severe }
  - { say: use-any-injector, when: { auto-injector: unknown, any: *severe } }
  - { say: second-injector, when: { auto-injector: [ready, used, unknown], any: *severe } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - { script: airway, when: { awake: no, breathing: normal } }
  - alert
  - hard-to-breathe
  - { ask: hard-to-swallow, when: { awake: yes } }
  - { ask: shock-signs, when: { awake: yes } }
  - past-severe-reaction
  - reaction-began

mentions:
  - fighting-for-air
  - swelling

determinants:
  - { code: 2-1, level: P1+, use: ineffective-breathing, inDoubt: skip }
  - { code: 2-2, level: P1+, use: not-alert, inDoubt: skip }
  - code: 2-3
    level: P1+
    label: Trouble breathing or swallowing
    when: { any: [{ breathing: abnormal }, { hard-to-breathe: yes }, { hard-to-swallow: yes }] }
    inDoubt: skip
  - { code: 2-X1, level: P1+, use: signs-unconfirmed, inDoubt: skip }
  - code: 2-4
    level: P1
    label: Faint, giddy or low blood pressure
    when: { shock-signs: yes }
    inDoubt: skip
  - code: 2-5
    level: P1
    label: A severe reaction in the past
    when: { past-severe-reaction: yes }
    inDoubt: skip
  - code: 2-6
    level: P2
    label: Began within the hour, or status not known
    when:
      any:
        - reaction-began: [hour, unknown]
        - shock-signs: unknown
        - alert: unknown
        - hard-to-breathe: unknown
        - hard-to-swallow: unknown
    inDoubt: skip
  - code: 2-7
    level: P3
    label: Began over an hour ago
    when: { reaction-began: day }
    inDoubt: skip
  - code: 2-8
    level: P4
    label: Began over a day ago
    when: { reaction-began: older }
    inDoubt: skip

instructions:
  - ambulance-coming
  - id: snake-still
    text: >-
      Keep {him} *still*, with the bite *lower than the heart* if you can. Take off rings and
      anything tight.
    when: { reaction-cause: snake }
  - id: snake-never
    text: '*No ice*, *no tourniquet*, and *no alcohol*.'
    when: { reaction-cause: snake }
  - id: scrape-sting
    text: If you can see the sting, *scrape it off*.
    when: { reaction-cause: sting }
  - id: cold-on-swelling
    when: { not: { reaction-cause: snake }, any: [{ reaction-cause: sting }, { swelling: yes }] }
  - id: sit-to-breathe
    when:
      alert: yes
      any: &breathless [{ breathing: [abnormal, none] }, { hard-to-breathe: yes }]
  - id: legs-up
    text: Have {him} *lie flat*, with the *legs raised*. *No standing or walking.*
    when:
      shock-signs: yes
      reaction-cause: [allergy, sting, bite, unknown]
      not: { any: *breathless }
  - id: lie-flat
    when:
      awake: yes
      any:
        - alert: no
        - hard-to-swallow: yes
        - { shock-signs: yes, reaction-cause: snake }
      not: { any: *breathless }
  - { id: rest-comfortably, when: { awake: yes, not: { any: *severe } } }
  - id: injector-ready
    text: >-
      If {he} has an *adrenaline pen*, keep it at hand. Use it at once if {he} goes faint, or
      struggles to breathe or swallow.
    when: { not: { auto-injector: [none, ready, used, unknown] } }
  - { id: side-if-sick, when: { alert: [no, unknown] } }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notes:
  - severe-distress
  - id: anaphylaxis
    text: >-
      Almost anything that is eaten, injected, breathed in or touched can set off an allergy. Most
      reactions are mild. Anaphylaxis is sudden and can kill.
  - id: critical
    text: >-
      Critical signs are low blood pressure, faintness on sitting or standing, and a swollen
      throat or tight airways that make breathing or swallowing hard.
  - id: mild
    text: >-
      A rash, hives, itching, swelling in one place, and a long time since the exposure are not
      critical.
  - id: speed
    text: >-
      The faster the symptoms come, the worse the reaction tends to be. They can take an hour.
      Someone who has reacted badly before usually does worse the next time.
