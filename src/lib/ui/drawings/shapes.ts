/** What the drawings are made of. Each is 360 wide and 230 high, painted from first layer to last. */

/** A path and how thick it is. With no thickness, it is a filled outline. */
export type Part = [path: string, thickness?: number];

export interface Layer {
  paint: 'patient' | 'helper' | 'hair' | 'pad' | 'spot' | 'line' | 'arrow';
  /** The parts of a layer share one outline, so a body and its limbs read as one shape. */
  parts: Part[];
  transform?: string;
}

export interface Picture {
  caption: string;
  /** Everything that the picture teaches, for someone who cannot see it. */
  description: string;
  layers: Layer[];
  labels: [x: number, y: number, text: string][];
}

export const patient = (...parts: Part[]): Layer => ({ paint: 'patient', parts });
export const helper = (...parts: Part[]): Layer => ({ paint: 'helper', parts });
export const line = (path: string): Layer => ({ paint: 'line', parts: [[path, 1.5]] });
export const dot = (x: number, y: number, size: number): Part => [`M${x} ${y}h0.01`, size];
export const spot = (x: number, y: number, size = 16): Layer => ({
  paint: 'spot',
  parts: [dot(x, y, size)]
});

export function placed(transform: string, ...layers: Layer[]): Layer[] {
  return layers.map((layer) => ({ ...layer, transform: `${transform} ${layer.transform ?? ''}` }));
}

/** Its tip is at `x`, `y`. At 0 degrees it points right, and at 90 down. */
export function arrow(x: number, y: number, degrees: number, length = 36): Layer {
  return {
    paint: 'arrow',
    parts: [[`M0 0l-14 -10v6.5H${-length}v7H-14V10z`]],
    transform: `translate(${x} ${y}) rotate(${degrees})`
  };
}

/** The back of a hand, with its heel at the origin and its fingers to the right. */
export function hand(forearm: string): Layer {
  return helper(
    [forearm, 16],
    ['M2 0H13', 22],
    ['M18 -8L37 -12', 5],
    ['M18 -3L41 -4', 5],
    ['M18 3L40 4', 5],
    ['M18 8L34 12', 5],
    ['M5 -8L16 -20', 6]
  );
}

/** A head from the side, centred on the origin and facing right. */
export function profile(paint: 'patient' | 'helper', transform: string): Layer[] {
  return placed(
    transform,
    { paint, parts: [dot(0, 0, 32), ['M13 -5L21 4L14 6L12 17L0 15z']] },
    { paint: 'hair', parts: [['M11 -12A16 16 0 0 0 -14 9Q-6 6 -5 -3Q2 -10 11 -12z']] },
    line('M6 -3h5M8 10h5')
  );
}

const FACE = 'M-11 28q4 3 8 0M3 28q4 3 8 0M-4 41h8';

const TRUNK = patient(
  dot(0, 29, 42),
  ['M0 45V62', 18],
  ['M-44 62Q0 54 44 62L42 120L36 160L41 198H-41L-36 160L-42 120z'],
  ['M-44 71Q-58 74 -60 110L-63 180', 18],
  ['M44 71Q58 74 60 110L63 180', 18]
);

/** A bare chest, centred on x = 0. The nipples are at y = 106 and the belly button at 178. */
export const FRONT: Layer[] = [
  TRUNK,
  line(`${FACE}M-30 70L-7 73M30 70L7 73M-30 148Q-10 142 0 128Q10 142 30 148`),
  { paint: 'hair', parts: [dot(-27, 106, 5), dot(27, 106, 5), dot(0, 178, 5)] }
];

export const BACK: Layer[] = [
  TRUNK,
  { paint: 'hair', parts: [['M-19 38A21 21 0 1 1 19 38Q0 52 -19 38z']] },
  line('M0 62V186M-36 76L-15 78Q-12 100 -22 114zM36 76L15 78Q12 100 22 114z')
];

/** A baby on its back, centred on x = 0. The nipples are at y = 88. */
export const BABY: Layer[] = [
  patient(
    dot(0, 35, 54),
    ['M0 90V132', 62],
    ['M-24 74L-48 76L-56 50', 15],
    ['M24 74L48 76L56 50', 15],
    ['M-16 150L-36 170L-26 192', 18],
    ['M16 150L36 170L26 192', 18]
  ),
  line('M-14 36q4 3 8 0M6 36q4 3 8 0M-4 50h8M-3 9q8 5 1 10M-31 142H31M-30 146Q-10 148 -7 163'),
  line('M30 146Q10 148 7 163'),
  { paint: 'hair', parts: [dot(-19, 88, 4), dot(19, 88, 4), dot(0, 133, 4)] }
];
