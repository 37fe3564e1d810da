/** Joins the vocabulary's files into one, and reports each name that leads nowhere. */
import type { Vocabulary } from '../schema/vocabulary';
import { isFiller } from '../search/words';
import type { Sources } from './folder';
import type { Place } from './source';

export function linkVocabulary({ library, own, cards }: Sources): Vocabulary {
  const files = [...library.vocabulary, ...own.vocabulary];
  const whole: Vocabulary = {
    sets: {},
    complaints: {},
    arrest: { always: [], unlessWell: [], well: [], except: [] },
    idioms: [],
    ordinary: []
  };
  const sets = new Set(['number', 'end', ...files.flatMap(({ data }) => Object.keys(data.sets))]);
  const ids = new Set(files.flatMap(({ data }) => Object.keys(data.complaints)));

  function checkComplaints(listed: string[], place: Place): void {
    listed.forEach((id, at) => {
      if (!ids.has(id)) place.at(at).report(`there is no complaint "${id}" in the vocabulary`);
    });
  }

  function take(into: string[], phrases: string[], place: Place): void {
    for (const phrase of phrases) {
      for (const [, name = ''] of phrase.matchAll(/\$([a-z-]+)/g)) {
        if (!sets.has(name)) place.report(`there is no set "${name}" in the vocabulary`);
      }
      const problem = unreadable(phrase);
      if (problem) place.report(`"${phrase}": ${problem}`);
    }
    into.push(...phrases);
  }

  for (const { data, place } of files) {
    for (const [name, members] of Object.entries(data.sets)) {
      take((whole.sets[name] ??= []), members, place.at('sets', name));
      if (members.join().includes('+')) place.at('sets', name).report('a set cannot use "+"');
    }
    for (const [id, complaint] of Object.entries(data.complaints)) {
      const into = (whole.complaints[id] ??= { near: [], sure: [], likely: [], hint: [] });
      checkComplaints(complaint.near, place.at('complaints', id, 'near'));
      into.near.push(...complaint.near);
      for (const key of ['sure', 'likely', 'hint'] as const) {
        take(into[key], complaint[key], place.at('complaints', id, key));
      }
    }
    for (const key of ['always', 'unlessWell', 'well', 'except'] as const) {
      take(whole.arrest[key], data.arrest[key], place.at('arrest', key));
    }
    take(whole.idioms, data.idioms, place.at('idioms'));
    whole.ordinary.push(...data.ordinary);
  }
  for (const { data, place } of cards) checkComplaints(data.complaints, place.at('complaints'));
  return whole;
}

/** Small words such as "the" are dropped from typed text, so no phrase can rest on one. */
function unreadable(phrase: string): string | undefined {
  for (const side of phrase.split(' + ')) {
    const slots = side.split(' ').map((slot) => slot.split('|'));
    const dropped = slots.find((slot) => slot.length > 1 && slot.some(isFiller))?.find(isFiller);
    if (dropped) return `the search skips "${dropped}", so it cannot be a choice`;
    if (slots.flat().every(isFiller)) return 'the search skips all of these words';
  }
  return undefined;
}
