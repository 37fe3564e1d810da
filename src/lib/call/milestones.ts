import type { Milestone } from '../protocol/pack';

export const MILESTONE_LABELS: Record<Milestone, string> = {
  'arrest-recognised': 'Arrest recognised',
  'compressions-started': 'Compressions started',
  'breaths-started': 'Rescue breaths started',
  'aed-attached': 'AED attached',
  'shock-given': 'Shock given',
  'breathing-returned': 'Breathing returned',
  'airway-cleared': 'Airway cleared',
  'baby-born': 'Baby born',
  'placenta-delivered': 'Placenta delivered',
  'tourniquet-on': 'Tourniquet on',
  'naloxone-given': 'Naloxone given',
  'auto-injector-given': 'Auto-injector given'
};

/** "1:05", or "1:02:05" from an hour. */
export function formatElapsed(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const two = (part: number) => String(part).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes % 60)}`;
  return `${head}:${two(seconds % 60)}`;
}
