- name: An injury with no card is D, and a trapped patient gets the fire service
  source: Departure fallback-card
  card: injury
  answers: { age: 40, trapped: yes }
  expect: { level: D, code: injury-DX5, instructions: [leave-as-found], notify: [fire] }
