/**
 * The figure, as seen by someone facing it, on a sheet 168 wide and 232 high. Each shape lies inside
 * its own tap box, which is at least 56 each way, so what is under the finger is what gets marked.
 */
import type { Build, Part, Side } from '$lib/call/tools/burns';

export const SHEET = { width: 168, height: 232 };

export interface Shape {
  box: [x: number, y: number, width: number, height: number];
  path: string;
  /** Where its percentage is written. */
  label: [x: number, y: number];
  /** The same limb, on the other side of the picture. */
  mirrored?: boolean;
}

type Shapes = Record<'head' | 'upper' | 'lower' | 'arm' | 'leg', Shape>;

const ADULT: Shapes = {
  head: {
    box: [56, 0, 56, 56],
    path: 'M76 56V47C60 38 61 5 84 5S108 38 92 47V56Z',
    label: [84, 32]
  },
  upper: {
    box: [56, 56, 56, 56],
    path: 'M56 60Q66 56 76 56H92Q102 56 112 60L110 112H58Z',
    label: [84, 89]
  },
  lower: { box: [56, 112, 56, 56], path: 'M58 112H110L112 168H56Z', label: [84, 145] },
  arm: {
    box: [0, 56, 56, 112],
    path: 'M56 60Q36 62 30 82L9 146Q6 160 17 162Q26 163 30 152L56 96Z',
    label: [36, 110]
  },
  leg: {
    box: [0, 168, 84, 64],
    path: 'M56 168H84L78 224Q77 231 70 231H46Q40 224 53 218Z',
    label: [67, 199]
  }
};

const INFANT: Shapes = {
  ...ADULT,
  head: { box: [56, 0, 56, 56], path: 'M74 56C48 46 52 1 84 1S120 46 94 56Z', label: [84, 33] },
  arm: {
    box: [0, 56, 56, 112],
    path: 'M56 60Q36 62 27 82L13 118Q9 134 23 136Q34 137 39 126L56 98Z',
    label: [35, 105]
  },
  leg: {
    box: [0, 168, 84, 64],
    path: 'M56 168H84Q83 194 76 212Q74 219 66 219H42Q34 212 47 204Q45 184 56 168Z',
    label: [65, 196]
  }
};

export function shapeOf(build: Build, side: Side, part: Exclude<Part, 'groin'>): Shape {
  const shapes = build === 'infant' ? INFANT : ADULT;
  if (part === 'head' || part === 'upper' || part === 'lower') return shapes[part];
  // Face to face, the patient's left is on our right. From behind it is on our left.
  const mirrored = part.startsWith('left') === (side === 'front');
  return { ...(part.endsWith('arm') ? shapes.arm : shapes.leg), mirrored };
}
