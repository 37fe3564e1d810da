import type { Priority } from './priority';

type Response = NonNullable<Priority['response']>;

const CREWS = { als: 'ALS', bls: 'BLS', none: undefined };
const MODES = { siren: 'lights and siren', lights: 'lights only', quiet: 'no lights or siren' };

/** The response's label, then its crew, driving mode and time limit unless the label says them. */
export function describeResponse({ label, crew, mode, withinMinutes }: Response): string {
  const particulars = [
    crew && CREWS[crew],
    mode && MODES[mode],
    withinMinutes && `within ${withinMinutes} min`
  ].filter((words) => words && !label.toLowerCase().includes(words.toLowerCase()));
  return [label, ...particulars].join(' · ');
}
