- name: The one-piece spray goes in one nostril
  source: Naloxone pages
  card: overdose
  answers: { age: 40, awake: no, opioid-possible: yes, naloxone-at-hand: yes }
  then: [spray, ready, given]
  expect: { level: ALS, says: [into one nostril, onto his side], milestones: [naloxone-given] }

- name: The three-piece syringe gives half in each nostril
  source: Naloxone pages
  card: overdose
  answers: { age: 40, awake: no, opioid-possible: yes, naloxone-at-hand: yes }
  then: [syringe, ready, ready, given]
  expect:
    level: ALS
    says: [yellow caps, red cap, half, other nostril]
    milestones: [naloxone-given]

- name: The injector is held on the thigh for 5 seconds
  source: Naloxone pages
  card: overdose
  answers: { age: 40, awake: no, opioid-possible: yes, naloxone-at-hand: yes }
  then: [injector, ready, given]
  expect: { level: ALS, says: [thigh, 5 seconds], milestones: [naloxone-given] }

- name: A dose that was already given is timed and repeated
  source: Naloxone pages; departure naloxone
  card: overdose
  answers: { age: 40, alert: no, opioid-possible: yes, naloxone-at-hand: yes, naloxone-used: yes }
  then: [again]
  expect: { level: ALS, steps: [naloxone.watch, naloxone.device] }

- name: In an arrest the dose leads back to CPR with breaths
  source: Naloxone pages; departure naloxone
  answers: { age: 40, awake: no, breathing: none }
  then: [ready, placed, started, { script: naloxone }, spray, ready, given, already]
  expect:
    level: ALS
    code: ARREST
    steps: [naloxone.spray-give, cpr-adult.position, cpr-adult.breaths]
    milestones: [naloxone-given]
    beat: '30:2'

- name: A dose leads back to CPR when nobody could say whether he was awake
  source: Naloxone pages; departures naloxone and arrest-from-anywhere
  answers: { age: 40, awake: unknown, breathing: none }
  then: [ready, placed, started, { script: naloxone }, spray, ready, given]
  expect:
    { level: ALS, steps: [naloxone.spray-give, cpr-adult.position], notSteps: [naloxone.watch] }
