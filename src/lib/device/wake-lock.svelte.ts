/** Keeps the screen on. The browser drops the lock whenever the app is hidden, so it is asked for again. */
export type WakeState = 'off' | 'on' | 'refused' | 'unsupported';

class WakeLock {
  state = $state<WakeState>('off');
  #holders = 0;
  #sentinel?: WakeLockSentinel;

  /** Returns the function that lets go. */
  hold(): () => void {
    const again = () => void this.#request();
    this.#holders += 1;
    document.addEventListener('visibilitychange', again);
    again();
    return () => {
      document.removeEventListener('visibilitychange', again);
      this.#holders -= 1;
      if (this.#holders === 0) this.#release();
    };
  }

  async #request(): Promise<void> {
    if (document.hidden || this.#sentinel?.released === false) return;
    if (!('wakeLock' in navigator)) {
      this.state = 'unsupported';
      return;
    }
    try {
      const sentinel = await navigator.wakeLock.request('screen');
      void this.#sentinel?.release();
      this.#sentinel = sentinel;
      this.state = 'on';
      // A battery saver can take it away while the app is in view.
      sentinel.onrelease = () => {
        if (this.#sentinel === sentinel && !document.hidden) this.state = 'refused';
      };
    } catch {
      this.state = 'refused';
    }
    if (this.#holders === 0) this.#release();
  }

  #release(): void {
    void this.#sentinel?.release();
    this.#sentinel = undefined;
    this.state = 'off';
  }
}

export const wakeLock = new WakeLock();
