- name: Carbon monoxide with drowsiness is ALS
  source: Carbon monoxide or inhalation, ALS 1b
  card: co-inhalation
  answers: { age: 40, exposed-to: [co], co-alarm: yes, alert: no }
  expect: { level: ALS, code: CO-A1b, notify: [fire] }

- name: Carbon monoxide with a headache is ALS, and everyone gets out
  source: Carbon monoxide or inhalation; departure nobody-goes-in
  card: co-inhalation
  answers: { age: 40, exposed-to: [co], fume-symptoms: yes }
  expect: { level: ALS, code: CO-AX1, instructions: [get-to-fresh-air], neverSays: [appliance] }

- name: Cleaner fumes with trouble swallowing are ALS
  source: Carbon monoxide or inhalation, ALS 2
  card: co-inhalation
  answers: { age: 40, exposed-to: [fumes], harsh-substance: yes, hard-to-swallow: yes }
  expect: { level: ALS, code: CO-A2 }

- name: Abnormal breathing gets the breathing card's questions too
  source: Carbon monoxide or inhalation, ALS 1a
  card: co-inhalation
  answers: { age: 40, exposed-to: [fumes], breathing: abnormal }
  expect:
    level: ALS
    code: CO-A1a
    asked: [lung-disease]
    notAsked: [breathed-something-in]
    notInstructions: [gather-medicines]

- name: A chemical on the skin is BLS
  source: Carbon monoxide or inhalation, BLS 1
  card: co-inhalation
  answers: { age: 40, exposed-to: [skin] }
  expect: { level: BLS, code: CO-B1, instructions: [rinse-chemical] }

- name: A second-hand report is BLS
  source: Carbon monoxide or inhalation, BLS 2
  card: co-inhalation
  answers: { age: 40, exposed-to: [fumes], with-patient: no }
  expect: { level: BLS, code: CO-B2 }

- name: CPR waits until the patient is out of the gas
  source: Carbon monoxide or inhalation; departure safe-before-cpr
  answers: { age: 40, awake: no, breathing: none, exposed-to: [co], clear-of-source: no }
  then: [{ card: co-inhalation }]
  expect: { level: ALS, code: ARREST, steps: [cpr-adult.danger], says: [nobody goes in] }
