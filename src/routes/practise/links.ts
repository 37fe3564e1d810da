import type { Attempt } from '$lib/practice/progress/attempt';

/** Where to practise the same thing again. */
export function linkTo({
  kind,
  pack,
  subject
}: Pick<Attempt, 'kind' | 'pack' | 'subject'>): string {
  if (kind === 'compressions') {
    return `/practise/compressions${subject === 'without-beat' ? '?beat=off' : ''}`;
  }
  const query = new URLSearchParams({
    [kind === 'call' ? 'card' : 'drill']: subject,
    ...(pack && { pack })
  });
  return `/practise/${kind}?${query}`;
}
