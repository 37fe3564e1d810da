- name: The alerts card leaves the complaint and level alone
  source: Alerts; departure alerts-are-local
  card: sick-person
  answers: { age: 40, sick-with: [flu], travelled: yes }
  then: [{ card: alerts }]
  expect: { level: BLS, code: SP-B3, card: sick-person }
