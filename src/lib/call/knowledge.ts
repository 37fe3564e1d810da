import { evaluate, type Known } from '../protocol/condition';
import { factOf, own } from '../protocol/lookup';
import type { Pack, Value } from '../protocol/pack';
import type { Walk } from './walk';

/**
 * What is known about the patient: the answers given, then whatever the cards assume.
 * An answer that a correction has ruled out (pregnant, now that the patient is a man) is not known.
 */
export function knowledgeOf(
  pack: Pack,
  answers: Walk['answers'],
  assumed: Record<string, string>
): Known {
  const given = (id: string) => {
    const answer = own(answers, id);
    return answer ? answer.value : own(assumed, id);
  };

  // Here an unanswered fact leaves a gate in doubt. Only an answer can shut it.
  const soFar: Known = (id) => (isRuledOut(id) ? undefined : (given(id) ?? null));
  const isRuledOut = remembered((id): boolean => {
    const { when, follows } = factOf(pack, id);
    return evaluate(when, soFar) === 'no' || evaluate(follows, soFar) === 'no';
  });

  const known: Known = remembered((id): Value | undefined => {
    const { when, follows } = factOf(pack, id);
    if ((when ?? follows) && isRuledOut(id)) return undefined;
    const value = given(id);
    if (value !== undefined) return value;
    return evaluate(follows, known) === 'doubt' ? null : undefined;
  });
  return known;
}

function remembered<Result>(compute: (id: string) => Result): (id: string) => Result {
  const results = new Map<string, { result: Result }>();
  return (id) => {
    let entry = results.get(id);
    if (!entry) results.set(id, (entry = { result: compute(id) }));
    return entry.result;
  };
}
