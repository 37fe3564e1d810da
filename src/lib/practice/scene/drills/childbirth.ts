import { SHE, type Drill } from '../drill';

export const CHILDBIRTH_DRILLS: Drill[] = [
  {
    id: 'birth',
    title: 'A baby comes before the ambulance',
    topic: 'Childbirth',
    patient: SHE,
    turns: [
      {
        story:
          'A woman at full term has contractions two minutes apart, and feels that she has to push. She wants to go to the toilet. Help is on its way.',
        right: 'Help her lie back on clean towels',
        wrong: ['Help her to sit on the toilet', 'Have her cross her legs until the crew comes'],
        step: 'childbirth/prepare',
        also: ['keep-off-toilet'],
        restsOn: 'lie back'
      },
      {
        story: "The baby's head is coming out.",
        right: 'Support it gently as it comes',
        wrong: ['Pull on it with each contraction', 'Hold it in until the crew arrives'],
        step: 'childbirth/deliver',
        restsOn: 'Support the head gently'
      },
      {
        story: 'The head is out, and you feel a loose loop of cord round the neck.',
        right: 'Ease the loop over the head',
        wrong: ['Cut the cord with kitchen scissors', 'Pull hard on the cord'],
        step: 'childbirth/unloop',
        restsOn: 'ease the loop over'
      },
      {
        story: 'The baby is born, wet and slippery.',
        right: 'Dry the baby, and rub the back',
        wrong: ['Hold the baby upside down, and slap the back', 'Cut the cord first'],
        step: 'childbirth/dry',
        also: ['leave-cord'],
        restsOn: 'Dry the baby with a towel, and rub the back'
      },
      {
        story: 'The baby cries loudly.',
        right: 'Lay the baby on her bare chest, and cover both',
        wrong: ['Wrap the baby up, and lay the baby on the floor', 'Give the baby a bath'],
        step: 'childbirth/skin-to-skin',
        also: ['cover-newborn'],
        restsOn: 'skin to skin'
      },
      {
        story: 'Ten minutes pass. The afterbirth has not come.',
        right: 'Let it come by itself',
        wrong: ['Pull steadily on the cord', 'Reach in for it'],
        step: 'childbirth/afterbirth',
        also: ['leave-cord'],
        restsOn: 'Let it come by itself'
      },
      {
        story: 'The afterbirth comes out, and then she starts to bleed heavily.',
        right: 'Rub firmly, just below her belly button',
        wrong: ['Stand her up and walk her to the bathroom', 'Do nothing, as this is usual'],
        step: 'childbirth/massage',
        also: ['lying-and-warm'],
        restsOn: 'Rub {his} belly firmly'
      }
    ]
  },
  {
    id: 'birth-cord',
    title: 'The cord comes first',
    topic: 'Childbirth',
    patient: SHE,
    turns: [
      {
        story:
          "A woman's waters break, and a loop of cord appears. She is awake, and no part of the baby is showing. Help is on its way.",
        right: 'Get her on her knees, chest down, bottom high',
        wrong: [
          'Lay her flat on her back, with her legs straight',
          'Stand her up and walk her about'
        ],
        step: 'childbirth/cord',
        restsOn: 'knees, face and chest down, bottom high in the air'
      },
      {
        story: 'She is in position. The cord is still hanging out.',
        right: 'Leave it alone',
        wrong: ['Push it back in', 'Tie it off'],
        step: 'childbirth/cord',
        also: ['hands-off-cord'],
        restsOn: 'Do not touch the cord or push it back'
      },
      {
        story: 'A contraction starts, and she asks what to do.',
        right: 'Tell her not to push',
        wrong: ['Tell her to push as hard as she can', 'Tell her to sit on the toilet'],
        step: 'childbirth/cord',
        restsOn: 'not to push'
      }
    ]
  },
  {
    id: 'birth-newborn',
    title: 'A newborn does not breathe',
    topic: 'Childbirth',
    patient: SHE,
    turns: [
      {
        story:
          'A baby has just been born, and lies floppy and silent, not breathing. Help is on its way.',
        right: 'Dry the baby, rubbing the back briskly',
        wrong: [
          'Turn the baby over and give 5 back blows',
          'Start chest compressions straight away'
        ],
        step: 'newborn/dry',
        restsOn: 'rubbing the back briskly'
      },
      {
        story: 'Half a minute on, the baby is dry and wrapped, but still not breathing.',
        right: 'Lay the baby face up, with the head level',
        wrong: ['Lay the baby face up, with the head right back', 'Dip the baby in cold water'],
        step: 'newborn/level',
        restsOn: 'Keep the head level'
      },
      {
        story: 'The baby is in position.',
        right: 'Give 5 gentle puffs over the mouth and nose',
        wrong: ['Give 5 breaths, each as big as you can manage', 'Wait for the first cry'],
        step: 'newborn/five-breaths',
        also: ['just-enough'],
        restsOn: 'Give 5 slow, gentle puffs'
      },
      {
        story: 'The chest did not rise.',
        right: 'Level the head, lift the chin, and try again',
        wrong: [
          'Give up on breaths, and do compressions alone',
          'Feel down the throat with a finger'
        ],
        step: 'newborn/adjust',
        restsOn: 'Level the head again and lift the chin'
      },
      {
        story:
          'Now the chest rises. After 30 more seconds of puffs, the baby is still limp and not breathing.',
        right: 'Start pushing on the breastbone with both thumbs',
        wrong: [
          'Start pushing on the belly with the heel of one hand',
          'Stop, and keep the baby warm for the crew'
        ],
        step: 'newborn/push',
        restsOn: 'both thumbs on the breastbone'
      }
    ]
  }
];
