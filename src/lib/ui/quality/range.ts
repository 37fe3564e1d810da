/** A screen's range of days lives in its address, so that Back, reload and bookmarks keep it. */
import { centre } from '$lib/device/centre.svelte';
import { formatDay } from '$lib/device/clock';
import { rangeOf, spanOf, zoned, type Range } from '$lib/quality/calendar';

export function today(timeZone: string): string {
  return zoned(centre.now(), timeZone).toPlainDate().toString();
}

/** This month, unless the address says otherwise. */
export function rangeIn({ searchParams }: URL, timeZone: string): Range {
  const [from, to] = [searchParams.get('from'), searchParams.get('to')];
  return from && to ? { from, to } : rangeOf('month', today(timeZone));
}

export function describeRange({ from, to }: Range): string {
  const span = spanOf({ from, to });
  if (span === 'year') return from.slice(0, 4);
  const monthOf = (day: string) => formatDay(day.slice(0, 7));
  if (span === 'month') return monthOf(from);
  if (span === 'quarter') return `${monthOf(from)} to ${monthOf(to)}`;
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}
