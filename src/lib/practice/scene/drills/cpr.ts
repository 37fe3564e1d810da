import { HE, SHE, type Drill } from '../drill';

export const CPR_DRILLS: Drill[] = [
  {
    id: 'cpr-adult',
    title: 'A man collapses at the market',
    topic: 'CPR',
    patient: HE,
    turns: [
      {
        story:
          'A man of about 60 lies slumped on his side. He does not respond, and gives a snoring gasp now and then. The place is safe and help is on its way.',
        right: 'Lay him flat on his back, ready for CPR',
        wrong: [
          'Leave him on his side, since he is still breathing',
          'Sit him up and give him a sip of water'
        ],
        step: 'cpr-adult/position',
        restsOn: 'flat on {his} back'
      },
      {
        story:
          'You are kneeling by his chest. A stallholder says there is a defibrillator at the bank across the road.',
        right: 'Send her for it, and stay to do CPR',
        wrong: [
          'Run for it yourself, and start CPR afterwards',
          'Tell her that only the crew may use it'
        ],
        step: 'cpr-adult/position',
        also: ['send-for-aed'],
        restsOn: 'someone else'
      },
      {
        story: 'She runs off. You are about to place your hands.',
        right: 'Put them in the middle of his chest',
        wrong: ['Put them on his belly, under the ribs', 'Put them over the ribs on his left side'],
        step: 'cpr-adult/hands',
        restsOn: 'middle of the chest'
      },
      {
        story: 'The heel of one hand is in place, with the other on top.',
        right: 'Push 5 to 6 cm down, twice a second',
        wrong: ['Push 2 to 3 cm down, twice a second', 'Push 5 to 6 cm down, once a second'],
        step: 'cpr-adult/push',
        also: ['let-chest-rise'],
        restsOn: '5 to 6 cm (2 inches), twice a second'
      },
      {
        story: 'Two minutes on, your arms are tiring. A man beside you offers to help.',
        right: 'Swap with him quickly',
        wrong: ['Both rest for a minute, then start again', 'Carry on alone, pushing more gently'],
        step: 'cpr-adult/swap',
        restsOn: 'swap quickly'
      },
      {
        story: 'The patient stirs. He is now breathing steadily, in and out, with no gasps.',
        right: 'Stop, roll him onto his side and watch',
        wrong: [
          'Help him to his feet and walk him about',
          'Leave him and go to look for the ambulance'
        ],
        step: 'cpr-adult/recovered',
        restsOn: 'Roll {him} onto {his} side'
      }
    ]
  },
  {
    id: 'cpr-electric',
    title: 'A woman is down beside a live cable',
    topic: 'CPR',
    patient: SHE,
    turns: [
      {
        story:
          'A woman of 40 lies still in a workshop, with a sparking cable across her arm. She does not seem to be breathing. Help has been called.',
        right: 'Keep clear until the power is off',
        wrong: ['Drag her clear by the hand, as fast as you can', 'Start CPR where she lies'],
        step: 'cpr-adult/danger',
        also: ['power-off-first'],
        restsOn: 'Do not put yourself in danger'
      },
      {
        story:
          'The power is off at the mains. She is unresponsive and not breathing. You start CPR, and soon she vomits.',
        right: 'Roll her to drain it, then back, and push',
        wrong: [
          'Feel deep in her throat with your fingers',
          'Stop CPR, because vomiting shows that she is alive'
        ],
        step: 'cpr-adult/vomit',
        also: ['roll-back-and-push'],
        restsOn: 'onto {his} side to let it drain'
      },
      {
        story:
          'As you push, she gives one long gasp, then nothing. A workmate says, "She\'s breathing!"',
        right: 'Carry on with CPR',
        wrong: ['Stop, and roll her onto her side', 'Stop, and watch her for a full minute'],
        step: 'cpr-adult/check-breathing',
        restsOn: 'Gasps do not count'
      },
      {
        story: 'You hear the siren outside. She has not changed.',
        right: 'Keep pushing until the crew takes over',
        wrong: [
          'Stop, and go out to show the crew the way in',
          'Stop, and leave her ready for the crew'
        ],
        step: 'cpr-adult/keep-going',
        restsOn: 'Do not stop until the crew takes over'
      }
    ]
  },
  {
    id: 'cpr-child',
    title: 'A child is pulled from a pond',
    topic: 'CPR',
    patient: SHE,
    turns: [
      {
        story:
          'A girl of 5 is out of the water and on her back on firm ground. She is unresponsive and not breathing. Help is on its way.',
        right: 'Put the heel of one hand in the middle of her chest',
        wrong: [
          'Hold her upside down until the water has run out of her',
          'Press on her belly to force the water out'
        ],
        step: 'cpr-child/hands',
        restsOn: 'heel of one hand in the middle of the chest'
      },
      {
        story: 'Your hand is in place.',
        right: 'Push about 5 cm down, 30 times, fast',
        wrong: ['Push about 1 cm down, 30 times, fast', 'Push about 5 cm down, 5 times, slowly'],
        step: 'cpr-child/push-thirty',
        restsOn: 'about 5 cm (2 inches), twice a second. Do it 30 times'
      },
      {
        story: 'You have counted to 30.',
        right: 'Lift her chin, pinch her nose, give 2 breaths',
        wrong: [
          'Tuck her chin down to her chest, give 2 breaths',
          'Stop and wait to see whether she comes round'
        ],
        step: 'cpr-child/breaths',
        also: ['small-breaths'],
        restsOn: 'Give 2 breaths'
      },
      {
        story: 'Her chest did not rise with either breath.',
        right: 'Push 30 times, then lift her chin and try again',
        wrong: [
          'Keep blowing, as long as it takes, until one goes in',
          'Sweep a finger blindly round her throat'
        ],
        step: 'cpr-child/no-rise',
        restsOn: 'push 30 times'
      },
      {
        story: 'This time her chest rises. She is still not breathing by herself.',
        right: 'Keep on: 30 pushes, then 2 breaths',
        wrong: ['Give breaths alone from now on', 'Stop after five rounds and wait for the crew'],
        step: 'cpr-child/cycles',
        restsOn: '30 pushes, then 2 breaths'
      }
    ]
  },
  {
    id: 'cpr-infant',
    title: 'A baby will not wake',
    topic: 'CPR',
    patient: HE,
    turns: [
      {
        story:
          'A father hands you his son, 4 months old. The baby is limp, unresponsive and not breathing. Help is on its way.',
        right: 'Lay him face up on the floor or a table',
        wrong: ['Shake him hard to wake him', 'Lay him face down on a soft bed and rub his back'],
        step: 'cpr-infant/position',
        restsOn: 'face up on the floor or a table'
      },
      {
        story: 'He is lying on the table.',
        right: 'Heel of one hand on the breastbone, just below the nipples',
        wrong: [
          'One fingertip on the breastbone, just below the throat',
          'Heel of one hand on the belly, just above the belly button'
        ],
        step: 'cpr-infant/hands',
        also: ['two-thumbs'],
        restsOn: 'heel of one hand on the breastbone, just below the nipples'
      },
      {
        story: 'Your hand is in place.',
        right: 'Push about 4 cm down, twice a second',
        wrong: ['Push about 1 cm down, twice a second', 'Push about 4 cm down, once a second'],
        step: 'cpr-infant/push-thirty',
        restsOn: 'about 4 cm (1½ inches), twice a second'
      },
      {
        story: 'You have given 30 pushes.',
        right: 'Cover his mouth and nose, and give 2 small puffs',
        wrong: [
          'Tip his head right back, and blow as hard as you can',
          'Pause for a minute to look for breathing'
        ],
        step: 'cpr-infant/breaths',
        also: ['small-breaths'],
        restsOn: 'mouth and nose. Give 2 small puffs'
      }
    ]
  }
];
