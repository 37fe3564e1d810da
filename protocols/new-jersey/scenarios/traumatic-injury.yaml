- name: A pierced belly is ALS
  source: Traumatic injury, ALS 3
  card: traumatic-injury
  answers: { age: 40, injured-parts: [trunk], pierced: central }
  expect: { level: ALS, code: TR-A3 }

- name: Several fractures are ALS
  source: Traumatic injury, ALS 4
  card: traumatic-injury
  answers: { age: 40, injured-parts: [lower-limb], fractures: several }
  expect: { level: ALS, code: TR-A4 }

- name: An injury above the knee is ALS
  source: Traumatic injury, ALS 5
  card: traumatic-injury
  answers: { age: 40, injured-parts: [thigh] }
  expect: { level: ALS, code: TR-A5 }

- name: Signs of shock are ALS
  source: Traumatic injury, ALS 7
  card: traumatic-injury
  answers: { age: 40, injured-parts: [trunk], shock-felt: [thirsty] }
  expect: { level: ALS, code: TR-A7 }

- name: A crushed foot is BLS
  source: Traumatic injury, BLS 1
  card: traumatic-injury
  answers: { age: 40, injured-parts: [hand-foot], crushed: hand-foot }
  expect: { level: BLS, code: TR-B1 }

- name: Unknown injuries with no shock are BLS
  source: Traumatic injury, BLS 2
  card: traumatic-injury
  answers: { age: 40, injured-parts: unknown }
  expect: { level: BLS, code: TR-B2 }

- name: A sprained ankle is BLS
  source: Traumatic injury, BLS 3
  card: traumatic-injury
  answers: { age: 40, injured-parts: [hand-foot] }
  expect: { level: BLS, code: TR-B3 }

- name: No apparent injury is BLS
  source: Traumatic injury, BLS 4
  card: traumatic-injury
  answers: { age: 40 }
  expect: { level: BLS, code: TR-B4 }

- name: One broken arm is BLS
  source: Traumatic injury, BLS 5
  card: traumatic-injury
  answers: { age: 40, injured-parts: [upper-arm], fractures: limb }
  expect: { level: BLS, code: TR-B5 }
