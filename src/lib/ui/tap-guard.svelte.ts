/** Longer than the gap in a double tap, shorter than anyone takes to read the next question. */
const GUARD_MS = 350;

/** When a tap changes what is under the finger, the screen ignores taps for a moment. */
class TapGuard {
  isUp = $state(false);
  #timer?: ReturnType<typeof setTimeout>;

  raise(): void {
    this.isUp = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.isUp = false), GUARD_MS);
  }
}

export const tapGuard = new TapGuard();
