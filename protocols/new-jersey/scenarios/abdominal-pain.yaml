- name: Plain abdominal pain is BLS
  source: Abdominal pains, BLS 3
  card: abdominal-pain
  answers: { age: 40 }
  expect: { level: BLS, code: AB-B3, instructions: [nothing-by-mouth] }

- name: Vomiting blood is ALS
  source: Abdominal pains, ALS 1
  card: abdominal-pain
  answers: { age: 40, vomited: yes, vomit-blood: yes }
  expect: { level: ALS, code: AB-A1 }

- name: Pain with vomiting is BLS
  source: Abdominal pains, BLS 1
  card: abdominal-pain
  answers: { age: 40, vomited: yes }
  expect: { level: BLS, code: AB-B1 }

- name: Pain with Addison's disease is ALS
  source: Abdominal pains, ALS 2
  card: abdominal-pain
  answers: { age: 40, addisons: yes }
  expect: { level: ALS, code: AB-A2 }

- name: Black stools are ALS
  source: Abdominal pains, ALS 3
  card: abdominal-pain
  answers: { age: 40, stool: black }
  expect: { level: ALS, code: AB-A3 }

- name: Low pain alone in a woman of 30 is BLS
  source: Abdominal pains, BLS 3
  card: abdominal-pain
  answers: { age: 30, sex: female, belly-pain-place: lower }
  expect: { level: BLS, code: AB-B3 }

- name: Low pain with dizziness at 12 is ALS
  source: Abdominal pains, ALS 4
  card: abdominal-pain
  answers: { age: 12, sex: female, belly-pain-place: lower, dizzy: yes }
  expect: { level: ALS, code: AB-A4 }

- name: Low pain with dizziness at 11 is BLS
  source: Abdominal pains, BLS 3
  card: abdominal-pain
  answers: { age: 11, sex: female, belly-pain-place: lower, dizzy: yes }
  expect: { level: BLS, code: AB-B3 }

- name: Low pain with heavy bleeding at 50 is ALS
  source: Abdominal pains, ALS 4
  card: abdominal-pain
  answers:
    {
      age: 50,
      sex: female,
      belly-pain-place: lower,
      vaginal-bleeding: yes,
      heavy-maternal-bleeding: yes
    }
  expect: { level: ALS, code: AB-A4 }

- name: Upper pain with heart history is ALS
  source: Abdominal pains, ALS 5
  card: abdominal-pain
  answers: { age: 40, heart-history: yes }
  expect: { level: ALS, code: AB-A5 }

- name: Lower pain with heart history is BLS
  source: Abdominal pains, BLS 3
  card: abdominal-pain
  answers: { age: 40, belly-pain-place: lower, heart-history: yes }
  expect: { level: BLS, code: AB-B3 }

- name: Fainting at 50 is ALS
  source: Abdominal pains, ALS 6; departure thresholds
  card: abdominal-pain
  answers: { age: 50, fainted: yes }
  expect: { level: ALS, code: AB-A6 }

- name: Fainting at 49 is BLS
  source: Abdominal pains, BLS 3
  card: abdominal-pain
  answers: { age: 49, fainted: yes }
  expect: { level: BLS, code: AB-B3 }

- name: Going faint on sitting up is ALS
  source: Abdominal pains, ALS 7
  card: abdominal-pain
  answers: { age: 40, faint-sitting-up: yes }
  expect: { level: ALS, code: AB-A7 }

- name: Flank pain is BLS
  source: Abdominal pains, BLS 2
  card: abdominal-pain
  answers: { age: 40, flank-pain: yes }
  expect: { level: BLS, code: AB-B2 }

- name: Pain of unknown cause is BLS
  source: Abdominal pains, BLS 4
  card: abdominal-pain
  answers: { age: 40, injured: unknown }
  expect: { level: BLS, code: AB-B4 }
