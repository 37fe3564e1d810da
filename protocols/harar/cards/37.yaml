id: 37
title: Emergency transfer between hospitals
group: other
nemsis: 2301071
complaints: [transfer]
words:
  - protocol 37
  - interfacility transfer
  - referral

facts:
  time-critical:
    label: Time-critical procedure at another hospital
    ask: Is it for a *time-critical procedure* that only the other hospital can do?
    usual: yes
  senior-request:
    label: Requested by a senior clinician
    ask: Has a *nurse manager, registrar or consultant* asked for it?
    usual: yes
    report: scene
  transfer-within:
    type: choice
    label: Ambulance needed
    ask: '*How soon* do you need the ambulance?'
    options:
      now: At once
      half-hour: Within 30 minutes
      hour: Within 60 minutes
      later: Can wait over an hour
    usual: now
    report: scene
  sending-hospital:
    type: choice
    label: Sending hospital
    ask: Which *model* is your hospital? Will a *doctor or nurse* travel too?
    options:
      alone: Model 2, nobody travelling
      escorted: Model 2, with its own team
      larger: Model 3 or 4
    usual: larger
    report: scene
  destination:
    type: text
    label: Going to
    ask: '*Which hospital* is {he} going to?'
    report: scene

questions:
  - breathing
  - time-critical
  - { ask: senior-request, when: { time-critical: yes } }
  - choose: This card is only for a time-critical transfer that a senior clinician asks for. Pick the card for the complaint.
    when: { any: [{ time-critical: no }, { senior-request: no }] }
  - transfer-within
  - sending-hospital
  - destination

determinants:
  - code: 37-D1
    level: D
    response: paramedic-now
    label: Immediate transfer, with a paramedic
    when: { transfer-within: now, sending-hospital: &paramedic [alone, unknown] }
  - code: 37-D2
    level: D
    response: emt-now
    label: Immediate transfer, in the hospital's care
    when: { transfer-within: now, sending-hospital: &emt [escorted, larger] }
  - code: 37-C1
    level: C
    response: paramedic-30
    label: Transfer within 30 minutes, with a paramedic
    when: { transfer-within: half-hour, sending-hospital: *paramedic }
  - code: 37-C2
    level: C
    response: emt-30
    label: Transfer within 30 minutes, in the hospital's care
    when: { transfer-within: half-hour, sending-hospital: *emt }
  - code: 37-B1
    level: B
    response: paramedic-60
    label: Transfer within 60 minutes, with a paramedic
    when: { transfer-within: hour, sending-hospital: *paramedic }
  - code: 37-B2
    level: B
    response: emt-60
    label: Transfer within 60 minutes, in the hospital's care
    when: { transfer-within: hour, sending-hospital: *emt }
  - code: 37-A1
    level: A
    response: paramedic-later
    label: Transfer that can wait over an hour, with a paramedic
    when: { transfer-within: later, sending-hospital: *paramedic }
  - code: 37-A2
    level: A
    response: emt-later
    label: Transfer that can wait over an hour, in the hospital's care
    when: { transfer-within: later, sending-hospital: *emt }

instructions:
  - id: hospital-provides
    text: The patient stays in *your hospital's care*. Send any *team and medicines* that the journey needs.
    when: { sending-hospital: *emt }
  - call-back-if-changed

prompts:
  - watch-for-arrest

notes:
  - {
      id: vehicle,
      text: 'Use an intermediate care vehicle or an ambulance. Most transfers take the first, with EMTs.'
    }
  - { id: advanced-paramedics, text: Advanced paramedics do not do transfers. }
  - { id: als-for-model-2, text: 'If a Model 2 hospital needs ALS, ask the control manager.' }
  - id: origin
    text: This table appears to come from Ireland. Agree locally which hospitals count as Model 2, 3 and 4.
