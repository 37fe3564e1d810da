- name: A facial burn is D, and is cooled
  source: 3, D1; departure cool-the-burn
  card: 3
  answers: { age: 30, burned-by: flame, burn-site: face }
  expect: { level: D, code: 3-D1, instructions: [cool-the-burn, 3.fresh-air] }

- name: Flames are smothered
  source: 3, D2
  card: 3
  answers: { age: 30, burned-by: flame, burning-now: yes }
  expect: { level: D, code: 3-D2, instructions: [3.smother-flames, uncover-the-burn] }

- name: A scalded patient has the wet clothes taken off
  source: 3, D2
  card: 3
  answers: { age: 3, burned-by: scald, burning-now: yes }
  expect: { level: D, code: 3-D2, instructions: [3.remove-hot-clothes, cool-the-burn] }

- name: A chemical is rinsed off
  source: 3, D2
  card: 3
  answers: { age: 30, burned-by: chemical, burning-now: yes }
  expect:
    level: D
    code: 3-D2
    instructions: [rinse-chemical]
    notInstructions: [cool-the-burn]

- name: No water is used while the power is on
  source: 3, D2; departure power-first
  card: 3
  answers: { age: 30, burned-by: electric, live-contact: yes, power-off: no }
  expect:
    level: D
    code: 3-D2
    instructions: [do-not-touch-live, cut-the-power]
    notInstructions: [cool-the-burn]

- name: Any electrical burn is D
  source: Departure burn-gaps
  card: 3
  answers: { age: 30, burned-by: electric }
  expect: { level: D, code: 3-DX6 }

- name: A burn of 20% is D
  source: Departure burn-gaps
  card: 3
  answers: { age: 30, burn-site: trunk, burn-size: large }
  expect: { level: D, code: 3-DX4 }

- name: A deep burn is D
  source: Departure burn-gaps
  card: 3
  answers: { age: 30, burn-depth: deep }
  expect: { level: D, code: 3-DX5 }

- name: A burn to the trunk is C, with no medicine
  source: 3, C1; departure no-unnamed-medicines
  card: 3
  answers: { age: 30, burned-by: scald, burn-site: trunk }
  expect:
    level: C
    code: 3-C1
    instructions: [cool-the-burn, 3.cover-the-burn]
    notAsked: [no-send]

- name: A blistered contact burn is C
  source: 3, C2
  card: 3
  answers: { age: 30, burn-site: fingers, burn-depth: blistered }
  expect: { level: C, code: 3-C2, notAsked: [no-send] }

- name: A chemical on the fingers is not a minor heat burn
  source: Departure burn-gaps
  card: 3
  answers: { age: 30, burned-by: chemical, burn-site: fingers }
  expect: { level: C, code: 3-CX1, notAsked: [no-send] }

- name: A minor finger burn gets an ambulance unless the call-taker says otherwise
  source: 3, A1 or Omega; departure no-send
  card: 3
  answers: { age: 30, burn-site: fingers }
  expect:
    level: A
    code: 3-A1
    asked: [no-send]
    instructions: [cool-the-burn, 3.finger-still-hurts]

- name: An unsure call-taker sends
  source: Departure no-send
  card: 3
  answers: { age: 30, burn-site: fingers, no-send: unknown }
  expect: { level: A, code: 3-A1 }

- name: A confirmed no-send is Omega
  source: 3, A1 or Omega; departure no-send
  card: 3
  answers: { age: 30, burn-site: fingers, no-send: yes }
  expect: { level: Omega, code: 3-Omega1, says: [health facility] }

- name: An unknown depth is never offered a no-send
  source: Departure unknown-is-not-no
  card: 3
  answers: { age: 30, burn-site: fingers, burn-depth: unknown }
  expect: { level: D, notAsked: [no-send] }

- name: A blistered contact burn to the fingers is covered
  source: 3, C2
  card: 3
  answers: { age: 30, burn-site: fingers, burn-depth: blistered }
  expect: { level: C, code: 3-C2, instructions: [3.cover-the-burn] }
