- name: A tourniquet goes 2 to 3 inches above a spurting wound
  source: Tourniquet page
  card: bleeding-laceration
  answers: { age: 40, blood-spurting: yes, tourniquet-at-hand: yes }
  then: [bleeding, placed, tight, stopped, done]
  expect:
    level: ALS
    code: BL-A2
    says: [2 to 3 inches above, never loosen]
    notSteps: [bleeding.press]
    milestones: [tourniquet-on]

- name: A second goes above the first if the bleeding goes on
  source: Tourniquet page
  card: bleeding-laceration
  answers: { age: 40, blood-spurting: yes, tourniquet-at-hand: yes }
  then: [bleeding, placed, tight, bleeding]
  expect: { level: ALS, code: BL-A2, steps: [tourniquet.second], says: [above the first] }

- name: None is used when pressure is enough
  source: Tourniquet page
  card: bleeding-laceration
  answers: { age: 40, blood-spurting: yes, tourniquet-at-hand: yes }
  then: [held, holding]
  expect: { level: ALS, code: BL-A2, notSteps: [tourniquet.place] }
