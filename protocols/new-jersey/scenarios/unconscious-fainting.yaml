- name: An unconscious patient is ALS, and goes on his side
  source: Unconscious or fainting, ALS 3
  card: unconscious-fainting
  answers: { age: 40, awake: no }
  then: [done, watching]
  expect: { level: ALS, code: UF-A3, steps: [airway-medical.side, airway-medical.watch] }

- name: An injured one is kept still, and rolled in one piece if he vomits
  source: Unconscious or fainting, ALS 3; departure injured-airway
  card: unconscious-fainting
  answers: { age: 40, awake: no, injured: yes }
  then: [vomited]
  expect: { level: ALS, code: UF-A3, steps: [airway-injury.still, airway-injury.roll] }

- name: One faint at 49 is BLS
  source: Unconscious or fainting, BLS 1
  card: unconscious-fainting
  answers: { age: 49 }
  expect: { level: BLS, code: UF-B1, instructions: [lie-down] }

- name: One faint at 50 is ALS
  source: Unconscious or fainting, ALS 6; departure thresholds
  card: unconscious-fainting
  answers: { age: 50 }
  expect: { level: ALS, code: UF-A6 }

- name: Repeated faints are ALS
  source: Unconscious or fainting, ALS 2
  card: unconscious-fainting
  answers: { age: 40, faints-today: repeated }
  expect: { level: ALS, code: UF-A2 }

- name: Drugs with alcohol are ALS, and get the overdose questions
  source: Unconscious or fainting, ALS 4
  card: unconscious-fainting
  answers: { age: 40, drugs: yes, drug-excess: yes, alcohol: yes }
  expect: { level: ALS, code: UF-A4, asked: [opioid-possible] }

- name: A faint with headache is ALS
  source: Unconscious or fainting, ALS 5a
  card: unconscious-fainting
  answers: { age: 40, pain-with-faint: [head] }
  expect: { level: ALS, code: UF-A5a }

- name: A faint with palpitations is ALS
  source: Unconscious or fainting, ALS 5b
  card: unconscious-fainting
  answers: { age: 40, racing-heart: yes }
  expect: { level: ALS, code: UF-A5b }

- name: A faint with diabetes is ALS
  source: Unconscious or fainting, ALS 5c
  card: unconscious-fainting
  answers: { age: 40, diabetic: yes }
  expect: { level: ALS, code: UF-A5c }

- name: A faint with gut bleeding is ALS
  source: Unconscious or fainting, ALS 5d
  card: unconscious-fainting
  answers: { age: 40, gut-bleeding: yes }
  expect: { level: ALS, code: UF-A5d }

- name: A faint with belly pain is ALS
  source: Unconscious or fainting, ALS 5e
  card: unconscious-fainting
  answers: { age: 40, pain-with-faint: [belly] }
  expect: { level: ALS, code: UF-A5e }

- name: A faint while seated is ALS
  source: Unconscious or fainting, ALS 5f
  card: unconscious-fainting
  answers: { age: 40, faint-with-posture: yes }
  expect: { level: ALS, code: UF-A5f }

- name: Awake with minor injuries is BLS
  source: Unconscious or fainting, BLS 3
  card: unconscious-fainting
  answers: { age: 40, injured: yes }
  expect: { level: BLS, code: UF-B3 }

- name: Drunk and awake is BLS
  source: Unconscious or fainting, BLS 4
  card: unconscious-fainting
  answers: { age: 40, alcohol: yes, faints-today: none }
  expect: { level: BLS, code: UF-B4 }

- name: A near faint is BLS
  source: Unconscious or fainting, BLS 5
  card: unconscious-fainting
  answers: { age: 40, faints-today: nearly }
  expect: { level: BLS, code: UF-B5 }

- name: A slumped driver who now responds is BLS
  source: Unconscious or fainting, BLS 2; departure unconfirmed-reports
  card: unconscious-fainting
  answers: { age: 40, slumped-at-wheel: yes }
  expect: { level: BLS, code: UF-B2 }

- name: A slumped driver whom nobody has checked is ALS
  source: Unconscious or fainting; departure unconfirmed-reports
  card: unconscious-fainting
  answers: { age: 40, awake: unknown, breathing: unknown, slumped-at-wheel: yes }
  expect: { level: ALS }

- name: Going faint again on sitting up is ALS
  source: Unconscious or fainting, ALS 5f and the question on sitting up
  card: unconscious-fainting
  answers: { age: 30, faint-sitting-up: yes }
  expect: { level: ALS, code: UF-A5f }

- name: Drugs in an unknown amount lead to naloxone
  source: Unconscious or fainting, question 3; departure naloxone
  card: unconscious-fainting
  answers:
    {
      age: 30,
      awake: no,
      drugs: yes,
      drug-excess: unknown,
      opioid-possible: yes,
      naloxone-at-hand: yes
    }
  then: [done, watching]
  expect: { level: ALS, steps: [naloxone.device] }
