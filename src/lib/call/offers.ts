/** What the call's cards put within reach beside the questions. */
import { evaluate, holds } from '../protocol/condition';
import { cardOf, factOf, own, scriptOf } from '../protocol/lookup';
import type { Card, Condition, Fact, Script } from '../protocol/pack';
import type { CallState } from './replay';

function fitting<Offer extends { when?: Condition }>(state: CallState, offers: Offer[]): Offer[] {
  return offers.filter(({ when }) => holds(when, state.course.known));
}

export function cardsToConsider(state: CallState): Card[] {
  const { pack, course } = state;
  const from = course.primary ? course.active : [pack.entry];
  const offers = fitting(
    state,
    from.flatMap(({ consider }) => consider)
  );
  const cards = new Set(offers.map(({ card }) => cardOf(pack, card)));
  return [...cards].filter((card) => !course.cards.includes(card));
}

export function scriptsOnOffer(state: CallState): Script[] {
  const offers = state.course.cards.flatMap(({ scripts, questions }) => [
    ...questions.filter((item) => item.kind === 'script'),
    ...scripts
  ]);
  return [...new Set(fitting(state, offers).map(({ script }) => scriptOf(state.pack, script)))];
}

export function pausedScript({ pack, walk }: CallState): Script | undefined {
  const position = walk.paused.at(-1);
  return position && scriptOf(pack, position.script);
}

export function agenciesToNotify(state: CallState): { id: string; label: string }[] {
  const offers = state.course.cards.flatMap(({ notify }) => notify);
  const ids = new Set([
    ...fitting(state, offers).map(({ agency }) => agency),
    ...state.log.notified
  ]);
  return [...ids].map((id) => ({ id, label: own(state.pack.agencies, id) ?? id }));
}

export function mentionsOnOffer({ pack, course }: CallState): Fact[] {
  return [...new Set(course.active.flatMap(({ mentions }) => mentions))]
    .map((id) => factOf(pack, id))
    .filter(
      (fact) => evaluate(fact.when, course.known) !== 'no' && holds(fact.follows, course.known)
    );
}
