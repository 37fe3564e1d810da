- name: One weak arm is ALS, and the time is asked
  source: Stroke, ALS 3a
  card: stroke
  answers: { age: 40, one-sided-weakness: yes }
  expect: { level: ALS, code: ST-A3a, asked: [last-seen-well], instructions: [nothing-by-mouth] }

- name: A dropped face alone is ALS
  source: Stroke, ALS 3b; departure any-stroke-sign
  card: stroke
  answers: { age: 40, face-droop: yes, earlier-stroke: yes }
  expect: { level: ALS, code: ST-A3b }

- name: Slurred speech alone is ALS
  source: Stroke, ALS 3c; departure any-stroke-sign
  card: stroke
  answers: { age: 40, speech-changed: yes, earlier-stroke: yes }
  expect: { level: ALS, code: ST-A3c }

- name: Sudden loss of sight alone is ALS
  source: Stroke, ALS 3e; departure any-stroke-sign
  card: stroke
  answers: { age: 40, other-stroke-signs: [sight], earlier-stroke: yes }
  expect: { level: ALS, code: ST-A3e }

- name: Sudden unsteadiness alone is ALS
  source: Stroke, ALS 3f; departure any-stroke-sign
  card: stroke
  answers: { age: 40, other-stroke-signs: [balance], earlier-stroke: yes }
  expect: { level: ALS, code: ST-A3f }

- name: An old stroke with nothing new is BLS
  source: Stroke, BLS 1
  card: stroke
  answers: { age: 40, earlier-stroke: yes }
  expect: { level: BLS, code: ST-B1 }
