- name: A cut eyeball is BLS, and is left alone
  source: Eye problems, BLS 1
  card: eye-problems
  answers: { age: 40, eye-cause: sharp, eye-open: yes }
  expect:
    level: BLS
    code: EY-B1
    instructions: [leave-it-in-the-eye, leave-eye-alone, sit-still]
    notInstructions: [flush-eyes]

- name: A chemical is rinsed out at once
  source: Eye problems, BLS 1
  card: eye-problems
  answers: { age: 40, chemical-in-eyes: yes }
  expect:
    level: BLS
    code: EY-B1
    instructions: [flush-eyes]
    notInstructions: [leave-eye-alone]

- name: An eye injury with drowsiness is ALS
  source: Eye problems, ALS 2
  card: eye-problems
  answers: { age: 40, alert: no }
  expect: { level: ALS, code: EY-A2 }

- name: Uncontrolled bleeding is ALS, and the eyeball is not pressed
  source: Eye problems, ALS 3
  card: eye-problems
  answers: { age: 40, bleeding: yes, bleeding-controlled: no }
  then: [leave]
  expect: { level: ALS, code: EY-A3, instructions: [eye-problems.spare-the-eye] }

- name: Another injury goes to its own card
  source: Eye problems
  card: eye-problems
  answers: { age: 40, other-injuries: yes, injured-parts: [thigh] }
  then: [{ card: traumatic-injury }]
  expect: { level: ALS, code: TR-A5, card: traumatic-injury }

- name: A baby is not sat up
  source: Eye problems, instructions
  card: eye-problems
  answers: { age: 3 months }
  expect: { level: BLS, notInstructions: [sit-still] }
