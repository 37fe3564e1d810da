/** Times are stored in UTC and shown through here alone. */

const formats = new Map<string, Intl.DateTimeFormat>();

function format(at: number, options: Intl.DateTimeFormatOptions): string {
  const key = JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.DateTimeFormat('en-GB', options);
  formats.set(key, formatter);
  return formatter.format(at);
}

export function formatClock(at: number): string {
  return format(at, { timeStyle: 'short' });
}

export function formatSeconds(at: number): string {
  return format(at, { timeStyle: 'medium' });
}

export function formatDateTime(at: number): string {
  return format(at, { dateStyle: 'medium', timeStyle: 'short' });
}

export function minuteOfDay(at: number): number {
  const [hours = 0, minutes = 0] = formatClock(at).split(':').map(Number);
  return hours * 60 + minutes;
}
