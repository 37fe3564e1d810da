import { HE, SHE, type Drill } from '../drill';

export const AED_DRILLS: Drill[] = [
  {
    id: 'aed-adult',
    title: 'A defibrillator arrives at the gym',
    topic: 'AED',
    patient: HE,
    turns: [
      {
        story:
          'Your partner is giving CPR to a man of 55, who is soaked in sweat. You arrive with the defibrillator.',
        right: 'Switch it on, and bare and dry his chest',
        wrong: [
          'Have your partner stop while you read the manual',
          'Keep it closed until the crew arrives'
        ],
        step: 'aed/switch-on',
        also: ['one-keeps-pushing'],
        restsOn: 'switch it on. Get the chest bare and dry'
      },
      {
        story: 'The machine is talking, and you have the pads in your hands.',
        right: 'Stick them on bare skin, as pictured',
        wrong: ['Stick them on top of his shirt, as pictured', 'Stick one on top of the other'],
        step: 'aed/pads',
        restsOn: 'on bare skin, as their pictures show'
      },
      {
        story: 'It says, "Analysing heart rhythm."',
        right: 'Make sure that nobody touches him',
        wrong: ['Have your partner keep pushing', 'Give two breaths while it is checking'],
        step: 'aed/analyse',
        restsOn: 'Nobody touch {him}'
      },
      {
        story: 'It says, "Shock advised." His wife is holding his hand.',
        right: 'Get her clear, then press the button',
        wrong: ['Press the button at once, as she is', 'Hold him down, then press the button'],
        step: 'aed/shock',
        restsOn: 'When nobody is touching {him}, press the shock button'
      },
      {
        story: 'The shock is given. He lies still.',
        right: 'Start pushing again at once',
        wrong: ['Wait a minute to see whether it worked', 'Take the pads off'],
        step: 'cpr-adult/restart',
        also: ['leave-pads-on'],
        restsOn: 'Start pushing again now'
      }
    ]
  },
  {
    id: 'aed-child',
    title: 'Only adult pads, and a small child',
    topic: 'AED',
    patient: SHE,
    turns: [
      {
        story:
          'A girl of 3 is having CPR. The defibrillator is switched on. It has adult pads only, and no child mode.',
        right: 'Use the adult pads',
        wrong: ['Do without it, because she is too young', 'Cut the pads down to size'],
        step: 'aed/child-pads',
        restsOn: 'If there are none, use the adult pads'
      },
      {
        story: 'Her chest is so small that the two pads would touch.',
        right: 'Put one on her chest and one on her back',
        wrong: ['Let them overlap in the middle of her chest', 'Use just one pad'],
        step: 'aed/pads',
        also: ['front-and-back'],
        restsOn: 'put one on the back'
      },
      {
        story: 'The pads are on, and the machine begins to check her heart.',
        right: 'Stop pushing, and keep everyone off her',
        wrong: ['Hold her head still while the machine checks', 'Keep pushing, but more gently'],
        step: 'aed/analyse',
        restsOn: 'Nobody touch {him}'
      },
      {
        story: 'It says, "No shock advised." She is still unresponsive and not breathing.',
        right: 'Go straight back to CPR, with the pads on',
        wrong: [
          'Roll her onto her side, as her heart must be fine',
          'Switch it off and wait for the crew'
        ],
        step: 'cpr-child/restart-thirty',
        also: ['leave-pads-on'],
        restsOn: 'Start pushing again now'
      }
    ]
  }
];
