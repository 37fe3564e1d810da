- name: Pressure that holds needs no tourniquet
  source: I11, wounds 1, 3 and 4
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, pressing, held]
  expect: { level: Red, says: [on the wound, warm, nothing to eat], neverSays: [tourniquet] }

- name: A limb that pours despite hard pressure gets a tourniquet
  source: Departure tourniquets
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, pressing, soaking, limb, tight]
  expect: { level: Red, says: [leave the cloth, do not loosen], milestones: [tourniquet-on] }

- name: A groin wound is packed
  source: Departure tourniquets
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, pressing, soaking, junction]
  expect: { level: Red, steps: [bleeding.pack], neverSays: [tourniquet] }

- name: A nosebleed is pinched, leaning forward
  source: I11, nosebleed 1 to 4
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, nose]
  expect: { level: Red, says: [lean forward, pinch, spit, keep still] }

- name: A bleeding patient who stops breathing gets CPR
  source: Departure arrest-from-anywhere
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, pressing, unresponsive, abnormal]
  expect: { level: Red, code: ARREST, beat: continuous }

- name: Harder pressure never means leaning on a neck
  source: T1, instruction 3; departure tourniquets
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, pressing, soaking]
  expect:
    level: Red
    says: [keep off the windpipe]
    neverSays: [your weight]

- name: A nosebleed that ends in a collapse does not return to pressing on a wound
  source: I10; I11, nosebleed
  answers: { age: 30, breathing: abnormal }
  then: [{ script: bleeding }, nose, unresponsive, normal, normal, watching]
  expect:
    level: Red
    steps: [bleeding.nose, airway-injury.roll]
