- name: A prolapsed cord is D, in the knee-chest position
  source: 14, D1
  card: 14
  answers: { age: 25, sex: female, baby-showing: cord }
  then: [waiting]
  expect:
    level: D
    code: 14-D1
    steps: [childbirth.cord]
    asked: [weeks-pregnant, cord-appeared]

- name: An early prolapse is D too
  source: 14, D1
  card: 14
  answers: { age: 25, sex: female, baby-showing: cord, weeks-pregnant: middle }
  then: [waiting]
  expect: { level: D, code: 14-D1 }

- name: A head showing goes to the childbirth steps
  source: Departure added-childbirth
  card: 14
  answers: { age: 25, sex: female, baby-showing: head }
  expect: { level: D, code: birth-DX4, steps: [childbirth.deliver] }
