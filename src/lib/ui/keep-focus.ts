/**
 * A control that goes, or is disabled, takes the focus with it. This puts the focus back: on the
 * call's question, or else on whatever held the control. It loads at the first press of Tab.
 */

/** A screen that places the focus itself has done so by then. */
const WAIT_MS = 100;

/** The element that last had the focus, then each that holds it. */
let trail: HTMLElement[] = [];
let observer: MutationObserver | undefined;

function remember(): void {
  trail = [];
  for (let one = document.activeElement; one; one = one.parentElement) {
    if (one instanceof HTMLElement) trail.push(one);
  }
}

const isGone = (element: HTMLElement) => !element.isConnected || element.matches(':disabled');

function restore(): void {
  const [last] = trail;
  const { activeElement, body } = document;
  if (!last || !isGone(last) || (activeElement !== body && activeElement !== last)) return;

  // After a navigation nothing of the old page is left, and the router starts from the top.
  const named =
    document.querySelector<HTMLElement>('[data-focus]') ?? document.getElementById('words');
  const target = named ?? trail.find((one) => !isGone(one) && one.matches('#app *'));
  if (!target) return void (trail = []);
  if (target.tabIndex < 0) target.tabIndex = -1;
  if (!named) target.dataset.holder = '';
  target.focus({ preventScroll: true });
}

export function keepFocus(): void {
  if (observer) return;
  remember();
  document.addEventListener('focusin', remember);
  observer = new MutationObserver(() => {
    if (trail[0] && isGone(trail[0])) setTimeout(restore, WAIT_MS);
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled']
  });
}
