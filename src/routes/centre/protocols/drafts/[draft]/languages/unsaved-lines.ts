/**
 * Translations that are typed but not saved. Half a sentence must never be read to a caller, so
 * they stay out of the draft. They last as long as the page, which asks before it is closed.
 */
import { SvelteMap } from 'svelte/reactivity';

export interface TypedLine {
  text: string;
  /** The reason that its numbers differ. */
  why: string;
}

const lines = new SvelteMap<string, TypedLine>();

const warn = (event: Event) => event.preventDefault();

/** Those of one language of one draft, by the id of the line. */
export function unsavedLines(draft: string, language: string) {
  const prefix = `${draft} ${language} `;
  const keys = () => [...lines.keys()].filter((key) => key.startsWith(prefix));

  function forget(key: string) {
    lines.delete(key);
    if (lines.size === 0) removeEventListener('beforeunload', warn);
  }

  return {
    count: () => keys().length,
    get: (id: string) => lines.get(prefix + id),
    keep(id: string, line: TypedLine) {
      lines.set(prefix + id, line);
      addEventListener('beforeunload', warn);
    },
    drop: (id: string) => forget(prefix + id),
    dropAll: () => keys().forEach(forget)
  };
}
