- name: Fighting for air is ineffective breathing
  source: Protocol 2, code 2-1
  card: 2
  answers: { age: 40, breathing: abnormal, fighting-for-air: yes }
  expect: { level: P1+, code: 2-1 }

- name: Not alert is P1+
  source: Protocol 2, code 2-2
  card: 2
  answers: { age: 40, alert: no }
  expect: { level: P1+, code: 2-2 }

- name: Trouble swallowing gets the pen at once
  source: Protocol 2, question 3; departure adrenaline
  card: 2
  answers: { age: 40, hard-to-swallow: yes, auto-injector: ready }
  expect: { level: P1+, code: 2-3, says: [outer thigh, second pen] }

- name: A giddy patient lies with the legs raised
  source: Protocol 2, code 2-4
  card: 2
  answers: { age: 40, shock-signs: yes }
  expect: { level: P1, code: 2-4, instructions: [2.legs-up] }

- name: A past severe reaction is P1
  source: Protocol 2, code 2-5
  card: 2
  answers: { age: 40, past-severe-reaction: yes }
  expect: { level: P1, code: 2-5 }

- name: A sting within the hour is scraped and cooled
  source: Protocol 2, code 2-6
  card: 2
  answers: { age: 40, reaction-cause: sting }
  expect:
    level: P2
    code: 2-6
    instructions: [2.scrape-sting, cold-on-swelling]
    notAsked: [auto-injector]

- name: An unknown time is P2
  source: Protocol 2, code 2-6
  card: 2
  answers: { age: 40, reaction-began: unknown }
  expect: { level: P2, code: 2-6 }

- name: A snake bite over an hour old is kept still, with no ice
  source: Protocol 2, code 2-7
  card: 2
  answers: { age: 40, reaction-cause: snake, reaction-began: day, swelling: yes }
  expect:
    level: P3
    code: 2-7
    instructions: [2.snake-still, 2.snake-never]
    notInstructions: [cold-on-swelling]

- name: A rash over a day old is P4
  source: Protocol 2, code 2-8
  card: 2
  answers: { age: 40, reaction-began: older }
  expect: { level: P4, code: 2-8 }

- name: A patient who turns blue during the call gets the pen
  source: Protocol 2, code 2-1; departure adrenaline
  card: 2
  answers: { age: 40, fighting-for-air: yes, auto-injector: ready }
  expect: { level: P1+, code: 2-1, instructions: [2.use-injector] }
