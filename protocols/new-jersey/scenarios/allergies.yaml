- name: Trouble breathing is ALS
  source: Allergies or stings, ALS 3
  card: allergies
  answers: { age: 40, breathing: abnormal }
  expect: { level: ALS, code: AL-A3, instructions: [sit-to-breathe], notInstructions: [lie-flat] }

- name: Trouble swallowing is ALS
  source: Allergies or stings, ALS 4
  card: allergies
  answers: { age: 40, hard-to-swallow: yes }
  expect: { level: ALS, code: AL-A4 }

- name: Broken sentences are ALS
  source: Allergies or stings, ALS 5
  card: allergies
  answers: { age: 40, full-sentences: no }
  expect: { level: ALS, code: AL-A5 }

- name: A swollen face is ALS
  source: Allergies or stings, ALS 6
  card: allergies
  answers: { age: 40, allergic-swelling: yes }
  expect: { level: ALS, code: AL-A6 }

- name: Fainting is ALS
  source: Allergies or stings, ALS 7
  card: allergies
  answers: { age: 40, fainted: yes }
  expect: { level: ALS, code: AL-A7, instructions: [lie-flat] }

- name: A severe reaction in the past is ALS, however late the call
  source: Allergies or stings, ALS 8; departure most-urgent-wins
  card: allergies
  answers: { age: 40, earlier-reaction: severe, reaction-age: earlier }
  expect: { level: ALS, code: AL-A8 }

- name: Hives in several places are ALS
  source: Allergies or stings, ALS 9
  card: allergies
  answers: { age: 40, hives: several }
  expect: { level: ALS, code: AL-A9 }

- name: A call after more than 30 minutes, with mild reactions before, is BLS
  source: Allergies or stings, BLS 1
  card: allergies
  answers: { age: 40, earlier-reaction: mild, reaction-age: earlier }
  expect: { level: BLS, code: AL-B1 }

- name: The same call within 30 minutes is ALS
  source: Allergies or stings; departure uncovered-cases
  card: allergies
  answers: { age: 40, earlier-reaction: mild }
  expect: { level: ALS, code: AL-AX1 }

- name: A sting with no history is BLS, and is brushed off
  source: Allergies or stings, BLS 2
  card: allergies
  answers: { age: 40, stung: yes }
  expect: { level: BLS, code: AL-B2, instructions: [allergies.stinger] }

- name: A reaction that has lasted hours is BLS
  source: Allergies or stings, BLS 3
  card: allergies
  answers: { age: 40, reaction-age: hours }
  expect: { level: BLS, code: AL-B3 }

- name: Hives in one place are BLS
  source: Allergies or stings, BLS 4
  card: allergies
  answers: { age: 40, hives: one }
  expect: { level: BLS, code: AL-B4 }
