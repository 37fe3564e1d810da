# The bleeding script sets `bleeding-controlled`. These record the bleeding as it was found.
bleeding-stopped:
  label: Bleeding had stopped
  ask: Has the bleeding *stopped*?
  follows: { bleeding: yes }
  usual: yes
blood-lost:
  type: choice
  label: Blood lost
  ask: Roughly *how much* blood has {he} lost?
  follows: { bleeding: yes, bleeding-stopped: [no, unknown] }
  options:
    less: Less than a cup
    cup: A cup or more, or spurting
  usual: less
blood-from:
  type: choice
  label: Bleeding from
  ask: '*Where* is the blood coming from?'
  options:
    wound: A cut or wound
    amputation: A part cut off
    nose: Nose
    mouth: Mouth
    vomit: Vomited or coughed up
    rectum: Back passage
    vagina: Vagina
    tube: Through a medical tube
  usual: wound
injury-site:
  type: choice
  label: Injured part
  ask: '*Where* on the body is {he} hurt?'
  prompt: >-
    Only the forearm, hand, lower leg and foot are peripheral. The elbow, the knee and all else
    are central.
  options:
    central: Central
    peripheral: Peripheral only
    none: No injury
  usual: peripheral
trouble-walking:
  label: Trouble walking
  ask: Is *walking* hard for {him}?
  prompt: Do not have the patient get up to find out.
  when: { age: { atLeast: 1 } }
amputated:
  label: Part cut off
  ask: Has any part been *cut off*?

# Tapped if the caller brings them up.
serious-injury:
  label: Serious blunt injury
nosebleed:
  label: Nosebleed
swelling:
  label: Swelling
