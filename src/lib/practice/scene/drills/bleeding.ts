import { HE, SHE, type Drill } from '../drill';

export const BLEEDING_DRILLS: Drill[] = [
  {
    id: 'bleeding-limb',
    title: "A saw cuts a man's leg",
    topic: 'Bleeding',
    patient: HE,
    turns: [
      {
        story:
          "Blood is pouring from a cut in a man's thigh. He is awake, the saw is off, and help is on its way.",
        right: 'Press hard on the wound with a cloth',
        wrong: ['Wash the wound out under a running tap', 'Raise the leg and wait'],
        step: 'bleeding/press',
        restsOn: 'Press hard, right on the wound'
      },
      {
        story: 'Blood soaks through the cloth.',
        right: 'Leave it there and press much harder',
        wrong: [
          'Take it off to have a look at the wound',
          'Let go, and lay more cloth loosely on top'
        ],
        step: 'bleeding/harder',
        also: ['both-hands'],
        restsOn: 'Press much harder'
      },
      {
        story: 'It is still pouring. A workmate brings a tourniquet.',
        right: 'Put it 5 to 7 cm above the wound, and tighten',
        wrong: [
          'Put it 5 to 7 cm below the wound, and tighten',
          'Put it round the knee, and keep it loose'
        ],
        step: 'bleeding/tourniquet',
        also: ['tighten'],
        restsOn: '5 to 7 cm above the wound'
      },
      {
        story: 'The bleeding stops. Ten minutes later he begs you to loosen it.',
        right: 'Leave it tight, and in plain view',
        wrong: [
          'Loosen it for a minute, then tighten it again',
          'Take it off, now that the bleeding has stopped'
        ],
        step: 'bleeding/leave-on',
        restsOn: 'Do not loosen it'
      },
      {
        story: 'He is shivering, and asks for a drink.',
        right: 'Keep him warm, and give him nothing',
        wrong: ['Keep him warm, and give him sweet tea', 'Walk him about to warm him up'],
        step: 'bleeding/comfort',
        also: ['nothing-by-mouth'],
        restsOn: 'nothing to eat or drink'
      }
    ]
  },
  {
    id: 'bleeding-glass',
    title: 'A child falls through a glass door',
    topic: 'Bleeding',
    patient: SHE,
    turns: [
      {
        story:
          'A girl of 9 is bleeding from her forearm, where a long piece of glass sticks out. She is clear of the door, and help is on its way.',
        right: 'Leave the glass in, and press around it',
        wrong: ['Pull the glass out, and press on the hole', 'Press straight down on the glass'],
        step: 'bleeding/press',
        also: ['press-around'],
        restsOn: 'leave it. Press around it'
      },
      {
        story: 'The bleeding is held. Her mother wants to see whether it has stopped.',
        right: 'Keep pressing, and do not lift the cloth',
        wrong: [
          'Lift the cloth once a minute to check on it',
          'Let go, and see whether it starts again'
        ],
        step: 'bleeding/hold',
        restsOn: 'Do not lift the cloth to look'
      },
      {
        story: 'Her brother, who ran into the frame, is wide awake with a nosebleed.',
        right: 'Lean him forward and pinch the soft part',
        wrong: ['Tip his head back and pinch the bony part', 'Lay him flat and stuff the nostril'],
        step: 'bleeding/nose',
        restsOn: 'lean forward. Pinch the soft part'
      }
    ]
  },
  {
    id: 'bleeding-groin',
    title: 'A deep wound in the groin',
    topic: 'Bleeding',
    patient: HE,
    turns: [
      {
        story:
          'A farm worker has a deep wound in his groin, too high for a tourniquet. The place is safe and help is on its way. You are pressing on it, but blood comes through.',
        right: 'Press much harder, with both hands',
        wrong: ['Let go, and raise both of his legs instead', 'Tie a belt round his waist'],
        step: 'bleeding/harder',
        also: ['both-hands'],
        restsOn: 'use both hands'
      },
      {
        story: 'It is still pouring.',
        right: 'Fill the wound with clean cloth, then press',
        wrong: ['Put a tourniquet on the thigh, below the wound', 'Cover it lightly and wait'],
        step: 'bleeding/pack',
        restsOn: 'Push clean cloth deep into the wound'
      },
      {
        story: 'That holds it. The ambulance is ten minutes away.',
        right: 'Keep pressing until the crew takes over',
        wrong: ['Pull the cloth out and put in a fresh one', 'Help him walk to the road'],
        step: 'bleeding/hold',
        also: ['keep-warm'],
        restsOn: 'Keep pressing until the crew takes over'
      }
    ]
  }
];
