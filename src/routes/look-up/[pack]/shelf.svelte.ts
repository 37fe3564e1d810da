/** Favourite and recent pages, by address. They stay on this device. */
import { browser } from '$app/environment';
import { readLocal, writeLocal } from '$lib/device/local';

const FAVOURITES = 'stayline.favourites';
const RECENT = 'stayline.recent';
/** Across all packs. The index shows the first few of its own. */
const MOST_RECENT = 40;

function read(key: string): string[] {
  const stored = readLocal<unknown>(key);
  return Array.isArray(stored) ? stored.filter((href) => typeof href === 'string') : [];
}

class Shelf {
  #favourites = $state.raw(read(FAVOURITES));
  #recent = $state.raw(read(RECENT));

  get favourites(): string[] {
    return this.#favourites;
  }

  get recent(): string[] {
    return this.#recent;
  }

  toggleFavourite(href: string): void {
    const others = this.#favourites.filter((one) => one !== href);
    this.#favourites = this.#favourites.includes(href) ? others : [...others, href];
    writeLocal(FAVOURITES, this.#favourites);
  }

  noteOpened(href: string): void {
    this.#recent = [href, ...this.#recent.filter((one) => one !== href)].slice(0, MOST_RECENT);
    writeLocal(RECENT, this.#recent);
  }

  /** Takes in what another tab has stored, so that the next write here does not undo it. */
  reread(): void {
    this.#favourites = read(FAVOURITES);
    this.#recent = read(RECENT);
  }
}

export const shelf = new Shelf();
if (browser) addEventListener('storage', () => shelf.reread());
