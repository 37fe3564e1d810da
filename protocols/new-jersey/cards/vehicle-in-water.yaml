id: vehicle-in-water
title: Vehicle in water
group: other
nemsis: 2301081
complaints: [vehicle-in-water]

assumes: { drowning: yes }

facts:
  vehicle-state:
    type: choice
    label: The vehicle is
    ask: Is it *sinking*? Is the water *moving or rising*?
    options:
      sinking: Sinking
      under: Under the water
      fast: In fast-moving water
      rising: In rising water
      still: In still water, not sinking
    usual: still
    report: danger
  everyone-out:
    label: Everyone is out of the vehicle
    ask: Is *everyone out* of it?
    report: scene
  window-opens:
    label: A window is open or broken
    ask: Is a *window* open or broken now?
    usual: yes
    report: scene
  door-opens:
    label: A door opens
    ask: Will a *door* open?
    follows: { vehicle-state: still }
    usual: yes
    report: scene
  water-kind:
    type: choice
    label: In
    ask: Is it a *river*, a *lake* or a *flooded road*?
    options: { river: River, lake: Lake or sea, road: Flooded road }
    usual: road
    report: scene
  occupants:
    type: number
    label: People in the vehicle
    ask: '*How many* people were in it?'
    unit: people
    min: 0
    max: 99
    usual: 1
    report: scene

questions:
  # These three come before any entry question that is left.
  - { say: get-out-of-water }
  - say: break-window
    text: If no window opens, *break a side window*. Strike its *corner* with a key, a belt buckle or a headrest post.
  - say: climb-up
    text: Once out, *climb onto the roof*.
  - vehicle-state
  - everyone-out
  - { ask: door-opens, when: &inside { everyone-out: [no, unknown] } }
  - ask: window-opens
    when:
      all: [*inside]
      any: [{ vehicle-state: [sinking, under, fast, rising] }, { door-opens: no }]
  - say: to-the-roof
    text: '*Out through the window*, children first, and *onto the roof*.'
    when: { vehicle-state: [sinking, fast, rising, unknown], window-opens: [yes, unknown] }
  - say: swim-up
    text: '*Out through the window*, children first. Swim up, *breathing out slowly*.'
    when: { vehicle-state: under, window-opens: [yes, unknown] }
  - say: keep-trying
    text: '*Keep trying* every side window, at its *corner*. It is the *best way out*.'
    when: { window-opens: [no, unknown] }
  - say: last-resort
    text: Only if no window gives, once the car is *almost full*, take a big breath, *kick a door open*, and swim up, breathing out.
    when: { vehicle-state: [sinking, under, unknown], window-opens: [no, unknown] }
  - say: wade
    text: Get out by a door or window, and *wade to dry land*. If you cannot wade, *climb onto the roof*.
    when: { vehicle-state: still, all: [*inside] }
  - { ask: water-place, when: { awake: no } }
  - { say: no-water-rescue, when: { water-place: [surface, under, unknown] } }
  - arrest: true
    when:
      any:
        - { awake: no, breathing: [abnormal, none, unknown] }
        - { awake: unknown, breathing: [abnormal, none] }
  - alert
  - breathing
  - { script: airway-injury, when: { awake: no, breathing: normal, water-place: [land, boat] } }
  - water-kind
  - occupants

determinants:
  - { code: VW-A1a, level: ALS, label: Vehicle sinking, when: { vehicle-state: sinking } }
  - { code: VW-A1b, level: ALS, label: Vehicle under the water, when: { vehicle-state: under } }
  - { code: VW-A1c, level: ALS, label: Vehicle in fast-moving water, when: { vehicle-state: fast } }
  - { code: VW-AX1, level: ALS, label: Vehicle in rising water, when: { vehicle-state: rising } }
  - { code: VW-AX2, level: ALS, use: unconscious }
  - { code: VW-AX3, level: ALS, use: abnormal-breathing }
  - { code: VW-AX4, level: ALS, use: not-alert }
  - code: VW-B1
    level: BLS
    label: 'Vehicle in still water, not sinking'
    when: { vehicle-state: still }
    otherwise: true

instructions: [call-back-if-changed]

prompts:
  - id: escape-first
    text: '*Escape comes before any question.* Belts off, window open, out, children first. Check the location once they are on the roof.'
  - id: no-window
    text: '*Only if no window gives*: when the car is almost full, they take a big breath, kick a door open and swim up.'
    when: { not: { any: [{ everyone-out: yes }, { window-opens: [yes, no, unknown] }] } }
  - { id: witness, text: Ask a witness to *shout your instructions* to the people inside. }
  - watch-for-arrest

consider: [drowning]

notify:
  - {
      agency: water-rescue,
      when: &danger { vehicle-state: [sinking, under, fast, rising, unknown] }
    }
  - { agency: boats, when: *danger }
  - { agency: divers, when: { vehicle-state: [sinking, under] } }
