- name: A dog bite on the arm is BLS, and is rinsed
  source: Animal bites, BLS 3
  card: animal-bites
  answers: { age: 40, biter: mammal }
  expect:
    level: BLS
    code: AN-B3
    instructions: [animal-bites.rinse-bite]
    notify: [police, animal-control]

- name: A bite to the face is ALS
  source: Animal bites, ALS 4
  card: animal-bites
  answers: { age: 40, bite-place: head }
  expect: { level: ALS, code: AN-A4 }

- name: A venomous snake bite is ALS, and is not pressed or rinsed
  source: Animal bites, ALS 5; departure bites-and-stings
  card: animal-bites
  answers: { age: 40, biter: snake, biter-venomous: yes }
  expect:
    level: ALS
    code: AN-A5
    instructions: [snake-still, snake-leave-wound]
    notInstructions: [animal-bites.rinse-bite, press-if-bleeding]

- name: A snake of unknown kind is ALS
  source: Animal bites, ALS 5; departure unknown-is-not-no
  card: animal-bites
  answers: { age: 40, biter: snake, biter-venomous: unknown }
  expect: { level: ALS, code: AN-A5 }

- name: A jellyfish sting gets sea water and heat, not vinegar
  source: Animal bites, BLS 3; departure bites-and-stings
  card: animal-bites
  answers: { age: 40, biter: jellyfish }
  expect: { level: BLS, code: AN-B3, says: [sea water], neverSays: [vinegar] }

- name: A bite that keeps bleeding is ALS
  source: Animal bites, ALS 3
  card: animal-bites
  answers: { age: 40, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: ALS, code: AN-A3, steps: [bleeding.press] }

- name: Controlled bleeding is BLS, after the bleeding card's questions
  source: Animal bites, BLS 1
  card: animal-bites
  answers: { age: 40, bleeding: yes }
  expect: { level: BLS, code: AN-B1, card: animal-bites, asked: [haemophilia, bite-place] }

- name: A swollen bite is BLS
  source: Animal bites, BLS 2
  card: animal-bites
  answers: { age: 40, bite-swelling: yes }
  expect: { level: BLS, code: AN-B2 }

- name: A bitten patient who is breathless is ALS
  source: Animal bites; departure asked-but-unused
  card: animal-bites
  answers: { age: 40, hurts-to-breathe: yes }
  expect: { level: ALS, code: AN-AX1 }
