- name: A caller in danger is sent away, and the agencies are told
  source: Hazmat incident guide; departure guides
  card: hazmat
  answers: { age: 40, caller-safe: no, hazmat-event: [spill] }
  expect:
    level: ALS
    instructions: [leave-now, keep-people-out]
    notify: [hazmat, environment, emergency-management]

- name: The level comes from the injured person's card
  source: Hazmat incident guide
  card: hazmat
  answers: { age: 40, anyone-hurt: yes, exposed-to: [skin] }
  then: [{ card: co-inhalation }]
  expect: { level: BLS, code: CO-B1, card: co-inhalation }
