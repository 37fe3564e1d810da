/**
 * A browser remembers a file that failed to load until the page is reloaded, so one lost request
 * would block every call. This reloads, unless the page has no offline copy to come back from, or
 * is itself a reload that did not help.
 */
export function reloadForCall(): void {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const wasTried = arrival?.type === 'reload' && arrival.name === location.href;
  if (navigator.serviceWorker?.controller && !wasTried) location.reload();
}
