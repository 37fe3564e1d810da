import { readLocal, writeLocal } from './local';

export type Theme = 'auto' | 'day' | 'night';

interface Preferences {
  theme: Theme;
  /** The id of the pack for new calls. */
  pack: string;
}

const KEY = 'stayline.preferences';

export const preferences = $state<Preferences>({
  theme: 'auto',
  pack: 'open-ises',
  ...readLocal<Partial<Preferences>>(KEY)
});

export function prefer(change: Partial<Preferences>): void {
  Object.assign(preferences, change);
  writeLocal(KEY, preferences);
}
