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

/** A helper kneeling behind a patient who lies with their head to the left. */
function kneeling(...arms: Layer[]): Layer[] {
  return [
    ...placed(
      'translate(-16 0)',
      helper(['M238 140V186', 22], ['M262 140V186', 22], ['M250 78V128', 46], dot(250, 36, 32)),
      line('M241 37h5M254 37h5M247 45h6')
    ),
    patient(['M232 180H282', 34], ['M282 184L340 189L345 173', 15], ['M205 184H225', 14]),
    ...profile('patient', 'translate(196 181) rotate(-90)'),
    spot(234, 166, 20),
    ...placed('translate(-16 0)', ...arms, arrow(250, 100, 90, 38)),
    line('M172 199H356M284 165V196M226 182L276 186')
  ];
}

export const handsAdult: Picture = {
  caption: 'Hand position: adult',
  description:
    'The heel of one hand is in the middle of the chest, with the other hand on top. The helper kneels beside the chest and pushes straight down.',
  layers: [
    ...placed('translate(84 0)', ...FRONT, spot(0, 106, 34)),
    ...placed('translate(84 106) rotate(14) scale(0.85)', hand('M-84 0H0')),
    ...placed('translate(84 106) rotate(-16) scale(0.85)', hand('M-84 0H0')),
    ...kneeling(
      helper(['M224 68L244 152', 13], ['M243 158H258', 9]),
      helper(['M276 68L256 144', 13], ['M242 149H257', 9])
    )
  ],
  labels: [
    [84, 220, 'Middle of the chest'],
    [268, 220, 'Two hands, push down']
  ]
};

export const handsChild: Picture = {
  caption: 'Hand position: child',
  description:
    'The heel of one hand is in the middle of the chest, between the nipples. The helper kneels beside the chest and pushes straight down with one arm.',
  layers: [
    ...placed('translate(84 16) scale(0.92)', ...FRONT, spot(0, 106, 34)),
    ...placed('translate(84 114) rotate(32) scale(0.85)', hand('M-84 0H0')),
    ...kneeling(
      helper(['M226 68L214 104L226 132', 13]),
      helper(['M276 68L254 152', 13], ['M242 158H257', 9])
    )
  ],
  labels: [
    [84, 220, 'Between the nipples'],
    [268, 220, 'One hand, push down']
  ]
};

/** The fingers go round behind the chest, so only the thumb lies on top of it. */
const GRIP = helper(
  ['M-74 150L-44 118', 17],
  ['M-41 118L-37 102', 19],
  ['M-36 116L-17 113L-5 101', 8]
);

export const handsInfant: Picture = {
  caption: 'Hand position: baby',
  description:
    'The heel of one hand is on the breastbone, just below the nipples. Or both thumbs are side by side on the same spot, with the hands around the chest.',
  layers: [
    ...placed('translate(86 0)', ...BABY, spot(0, 102, 28)),
    ...placed('translate(86 103) rotate(4) scale(0.85)', hand('M-84 0H0')),
    ...placed('translate(270 0)', ...BABY, spot(0, 102, 28), GRIP, ...placed('scale(-1 1)', GRIP))
  ],
  labels: [
    [86, 220, 'Heel of one hand'],
    [178, 186, 'or'],
    [270, 220, 'Both thumbs']
  ]
};

function pad(x: number, y: number, degrees = 0): Layer[] {
  return placed(
    `translate(${x} ${y}) rotate(${degrees})`,
    { paint: 'pad', parts: [['M-9 -14H9V14H-9z', 8], ['M-9 -14H9V14H-9z']] },
    { paint: 'patient', parts: [['M4 -12L-7 2H-1L-4 12L7 -3H1z']] }
  );
}

export const padsAdult: Picture = {
  caption: 'AED pads: adult',
  description:
    "One pad is on the patient's upper right chest, below the collarbone. The other is on their left side, below the armpit.",
  layers: [
    ...placed('translate(180 0) scale(1.1)', ...FRONT, ...pad(-23, 88), ...pad(33, 128, 8)),
    line('M102 96H140M232 142H264')
  ],
  labels: [
    [52, 82, 'Their right,'],
    [52, 100, 'below the'],
    [52, 118, 'collarbone'],
    [310, 128, 'Their left'],
    [310, 146, 'side, below'],
    [310, 164, 'the armpit']
  ]
};

export const padsChild: Picture = {
  caption: 'AED pads: a small child, if the pads would touch',
  description:
    'One pad is in the middle of the chest. The other is on the back, between the shoulder blades.',
  layers: [
    ...placed('translate(90 16) scale(0.92)', ...FRONT, ...pad(0, 102)),
    ...placed('translate(270 16) scale(0.92)', ...BACK, ...pad(0, 98))
  ],
  labels: [
    [90, 220, 'One on the chest'],
    [180, 120, 'and'],
    [270, 220, 'One on the back']
  ]
};
