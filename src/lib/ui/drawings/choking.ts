import {
  arrow,
  BABY,
  BACK,
  dot,
  FRONT,
  hand,
  helper,
  line,
  patient,
  placed,
  profile,
  spot,
  type Layer,
  type Picture
} from './shapes';

export const backBlows: Picture = {
  caption: 'Back blows',
  description:
    'The patient leans well forward, with the chest supported. The helper strikes between the shoulder blades with the heel of one hand.',
  layers: [
    helper(['M62 126L42 194H52', 16], ['M64 126L76 194H86', 16], ['M72 66L62 118', 32]),
    ...profile('helper', 'translate(78 30) rotate(15)'),
    helper(['M76 68L112 112L142 120', 12]),
    patient(['M104 126L102 194H114', 18], ['M106 120L150 96', 34], ['M150 96L174 96', 14]),
    ...profile('patient', 'translate(184 98) rotate(60)'),
    helper(['M138 121L156 112', 10]),
    patient(['M152 96L170 132L168 160', 11]),
    spot(144, 82, 18),
    helper(['M74 64L108 52L139 72', 12], ['M141 74L157 62', 8]),
    arrow(150, 54, 70, 38),
    ...placed('translate(286 16) scale(0.92)', ...BACK, spot(0, 94, 22))
  ],
  labels: [
    [90, 220, 'Lean them forward'],
    [270, 220, 'Between shoulder blades']
  ]
};

/** A fist at height `front` on the bare chest, and at height `side` on the two who stand. */
function thrusting(front: number, side: number, pull: Layer): Layer[] {
  return [
    helper(['M50 128L26 194H36', 16], ['M54 128L62 194H70', 16], ['M58 66L52 120', 32]),
    ...profile('helper', 'translate(60 30)'),
    patient(['M88 130L90 194H102', 18], ['M98 70L88 124', 34], ['M100 66L108 46', 14]),
    ...profile('patient', 'translate(112 36) rotate(20)'),
    helper([`M58 66L70 ${side + 2}L106 ${side}`, 12], dot(110, side, 18)),
    pull,
    ...placed(
      'translate(270 0)',
      ...FRONT,
      spot(0, front, 29),
      helper([`M-50 ${front - 6}L-8 ${front}`, 14], [`M-3 ${front}H3`, 21]),
      line(`M3 ${front - 5}h9M3 ${front}h10M3 ${front + 5}h9`)
    )
  ];
}

export const abdominalThrusts: Picture = {
  caption: 'Abdominal thrusts',
  description:
    'From behind, the helper puts a fist just above the belly button, below the ribs, grips it with the other hand, and pulls sharply in and up.',
  layers: thrusting(157, 106, arrow(124, 110, -140, 44)),
  labels: [
    [84, 220, 'Grip, pull in and up'],
    [268, 220, 'Above the belly button']
  ]
};

export const chestThrusts: Picture = {
  caption: 'Chest thrusts',
  description:
    'From behind, the helper reaches under the arms, puts a fist on the middle of the breastbone, grips it with the other hand, and pulls sharply straight back.',
  layers: thrusting(100, 84, arrow(126, 84, 180, 42)),
  labels: [
    [90, 220, 'Grip, pull straight back'],
    [272, 220, 'On the breastbone']
  ]
};

/** A seated helper, whose forearm slopes down along the thigh. */
const SEATED: Layer[] = [
  line('M14 160H70M20 160V202M64 160V202'),
  helper(['M40 66L38 136', 38], ['M42 144L132 160L128 190H142', 22]),
  ...profile('helper', 'translate(50 26) rotate(20)'),
  helper(['M44 68L66 118L160 146', 13])
];

export const backBlowsInfant: Picture = {
  caption: 'Back blows: baby',
  description:
    "The baby lies face down along the helper's forearm and thigh, with the head lower than the body. One hand holds the jaw. The heel of the other strikes between the shoulder blades.",
  layers: [
    ...SEATED,
    patient(['M96 104L140 118', 28], ['M94 106L84 130L66 128', 11], ['M138 122L134 146', 9]),
    ...profile('patient', 'translate(170 126) rotate(100)'),
    helper(['M148 144L161 147', 9]),
    spot(140, 105, 16),
    helper(['M46 62L98 62L135 95', 12], ['M137 97L155 90', 8]),
    arrow(146, 80, 100, 38),
    ...placed(
      'translate(286 16) scale(0.92)',
      ...BABY.slice(0, 1),
      line('M0 68V136M-31 142H31M-24 76L-13 78Q-11 92 -18 100zM24 76L13 78Q11 92 18 100z'),
      { paint: 'hair', parts: [['M-25 45A27 27 0 1 1 25 45Q0 60 -25 45z']] },
      spot(0, 87, 18)
    )
  ],
  labels: [
    [90, 220, 'Face down, head low'],
    [270, 220, 'Between shoulder blades']
  ]
};

export const chestThrustsInfant: Picture = {
  caption: 'Chest thrusts: baby',
  description:
    "The baby lies face up along the helper's forearm, with the head held. The heel of the other hand pushes on the breastbone, just below the nipples, and never on the belly.",
  layers: [
    ...SEATED,
    patient(['M96 104L140 118', 28], ['M94 102L80 88L66 100', 11], ['M140 120L122 130', 9]),
    ...profile('patient', 'translate(170 126) rotate(-72) scale(1 -1)'),
    helper(['M156 146L174 148L187 138', 9]),
    spot(134, 103, 16),
    helper(['M46 62L100 56L130 93', 12], ['M132 95L148 86', 8]),
    arrow(140, 76, 100, 38),
    ...placed('translate(280 0)', ...BABY, spot(0, 102, 28)),
    ...placed('translate(280 103) rotate(4) scale(0.85)', hand('M-64 0H0'))
  ],
  labels: [
    [90, 220, 'Face up, head held'],
    [272, 220, 'Just below the nipples']
  ]
};
