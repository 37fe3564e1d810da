import { HE, SHE, type Drill } from '../drill';

export const CHOKING_DRILLS: Drill[] = [
  {
    id: 'choking-adult',
    title: 'A man chokes at a wedding',
    topic: 'Choking',
    patient: HE,
    turns: [
      {
        story:
          'A man of 45 has food stuck in his throat. He is coughing loudly, and can say a few words.',
        right: 'Tell him to keep coughing, and watch',
        wrong: ['Give him a glass of water to wash it down', 'Reach into his throat for it'],
        step: 'choking-adult/cough',
        also: ['no-airway-poking'],
        restsOn: 'keep coughing'
      },
      {
        story:
          'His cough fades to nothing. He clutches his throat and cannot speak. Someone is calling for help.',
        right: 'Lean him forward and give 5 back blows',
        wrong: ['Lay him on his back and give 2 rescue breaths', 'Wait for the cough to come back'],
        step: 'choking-adult/back-blows',
        restsOn: '5 hard blows between the shoulder blades'
      },
      {
        story: 'It is still stuck. You stand behind him, and your arms reach round easily.',
        right: 'Fist above the belly button, 5 pulls in and up',
        wrong: [
          'Fist below the belly button, 5 pulls in and down',
          'Arms round his ribs, one long squeeze'
        ],
        step: 'choking-adult/thrusts',
        restsOn: 'just above the belly button'
      },
      {
        story:
          'He goes limp, and you lower him to the floor. He is unresponsive and not breathing.',
        right: 'Start CPR with 30 pushes',
        wrong: ['Haul him upright for more thrusts', 'Roll him onto his side and wait'],
        step: 'cpr-adult/push-thirty',
        restsOn: 'Do it 30 times'
      },
      {
        story: 'After 30 pushes you look in his mouth, and see a piece of meat on his tongue.',
        right: 'Hook out the piece that you can see',
        wrong: ['Push it back, out of the way', 'Leave it there, and give breaths past it'],
        step: 'cpr-adult/look',
        also: ['no-blind-sweep'],
        restsOn: 'If you can see something, hook it out'
      }
    ]
  },
  {
    id: 'choking-pregnant',
    title: 'A pregnant woman chokes',
    topic: 'Choking',
    patient: SHE,
    turns: [
      {
        story:
          'A woman who is eight months pregnant is choking. She is awake, but cannot speak or cough. Help is on its way.',
        right: 'Lean her forward and give 5 back blows',
        wrong: ['Do nothing, for fear of harming the baby', 'Give her some bread to push it down'],
        step: 'choking-adult/back-blows',
        restsOn: '5 hard blows between the shoulder blades'
      },
      {
        story: 'It is still stuck. You stand behind her.',
        right: 'Fist on the breastbone, 5 pulls straight back',
        wrong: [
          'Fist above the belly button, 5 pulls in and up',
          'Fist under the bump, 5 pulls upward'
        ],
        step: 'choking-adult/chest-thrusts',
        restsOn: 'middle of the breastbone'
      },
      {
        story:
          'A sweet flies out. She breathes normally, and says that she needs no ambulance now.',
        right: 'Stay with her until the crew has checked her',
        wrong: [
          'Cancel the ambulance, since it has come out',
          'Give five more thrusts, to be sure that it is all out'
        ],
        step: 'choking-adult/watch',
        also: ['check-after-choking'],
        restsOn: 'The crew must still check {him} over'
      }
    ]
  },
  {
    id: 'choking-child',
    title: 'A child chokes on a grape',
    topic: 'Choking',
    patient: HE,
    turns: [
      {
        story:
          'A boy of 6 jumps up from his lunch. He is awake, but makes no sound and cannot cough. Help is on its way.',
        right: 'Lean him forward and give 5 back blows',
        wrong: ['Hold him up by the ankles and shake him hard', 'Feel in his throat for the grape'],
        step: 'choking-child/back-blows',
        restsOn: '5 hard blows between the shoulder blades'
      },
      {
        story: 'It has not moved.',
        right: 'Kneel behind him and give 5 belly thrusts',
        wrong: ['Give him a drink', 'Sit him down quietly until the crew arrives'],
        step: 'choking-child/thrusts',
        restsOn: 'pull sharply in and up, 5 times'
      },
      {
        story: 'He is still awake, and still choking.',
        right: 'Go back to 5 back blows',
        wrong: ['Stop, because one round is the limit', 'Blow into his mouth'],
        step: 'choking-child/back-blows',
        restsOn: '5 hard blows between the shoulder blades'
      },
      {
        story: 'The grape comes out. He cries, and breathes normally.',
        right: 'Stay with him and watch his breathing',
        wrong: [
          'Send him back to finish his lunch with the others',
          'Sweep his throat for any more'
        ],
        step: 'choking-child/watch',
        also: ['check-after-choking'],
        restsOn: 'watch {his} breathing'
      }
    ]
  },
  {
    id: 'choking-infant',
    title: 'A baby chokes and goes limp',
    topic: 'Choking',
    patient: SHE,
    turns: [
      {
        story:
          'A girl of 8 months is choking on a piece of apple. She is awake, but cannot cry or cough. Help is on its way.',
        right: 'Face down, head low: 5 slaps on the back',
        wrong: [
          'Upright, from behind: 5 thrusts to the belly',
          'By the ankles, upside down: 5 shakes'
        ],
        step: 'choking-infant/back-blows',
        also: ['support-jaw'],
        restsOn: '5 firm slaps between the shoulder blades'
      },
      {
        story: 'Nothing comes out.',
        right: 'Face up: 5 sharp pushes on the breastbone',
        wrong: [
          'Face up: 5 sharp pushes on the belly',
          'Sit her up and give her a bottle to wash it down'
        ],
        step: 'choking-infant/chest-thrusts',
        also: ['spare-the-belly'],
        restsOn: '5 sharp pushes on the breastbone'
      },
      {
        story: 'You look in her mouth and see nothing. She is still awake and choking.',
        right: 'Keep your fingers out, and slap her back again',
        wrong: [
          'Feel down her throat with your little finger',
          'Reach down her throat with the handle of a spoon'
        ],
        step: 'choking-infant/look',
        also: ['no-blind-sweep'],
        restsOn: 'Never feel around for something you cannot see'
      },
      {
        story: 'She goes limp, and is not breathing. You lay her face up on the table.',
        right: 'Start CPR with 30 pushes',
        wrong: ['Carry on with back slaps alone', 'Put her on her side and wait'],
        step: 'cpr-infant/push-thirty',
        restsOn: 'Do it 30 times'
      }
    ]
  }
];
