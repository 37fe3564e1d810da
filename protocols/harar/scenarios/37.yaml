- name: An immediate transfer from a large hospital is D, with EMTs
  source: Protocol 37, Delta
  card: 37
  answers: { age: 60 }
  expect: { level: D, code: 37-D2, instructions: [37.hospital-provides] }

- name: A Model 2 hospital with no escort gets a paramedic
  source: Protocol 37, Delta
  card: 37
  answers: { age: 60, sending-hospital: alone }
  expect: { level: D, code: 37-D1 }

- name: Within 30 minutes is C
  source: Protocol 37, Charlie
  card: 37
  answers: { age: 60, transfer-within: half-hour }
  expect: { level: C, code: 37-C2 }

- name: Within 60 minutes is B
  source: Protocol 37, Bravo
  card: 37
  answers: { age: 60, transfer-within: hour, sending-hospital: escorted }
  expect: { level: B, code: 37-B2 }

- name: Over an hour is A
  source: Protocol 37, Alpha
  card: 37
  answers: { age: 60, transfer-within: later, sending-hospital: alone }
  expect: { level: A, code: 37-A1 }

- name: An unknown urgency is immediate
  source: Departure unknown-is-not-no
  card: 37
  answers: { age: 60, transfer-within: unknown }
  expect: { level: D, code: 37-D2 }

- name: A transfer that is not time-critical takes another card
  source: Protocol 37, note 2
  card: 37
  answers: { age: 60, time-critical: no }
  then: [{ card: 15 }]
  expect: { level: C, code: 15-CX1, notAsked: [transfer-within] }
