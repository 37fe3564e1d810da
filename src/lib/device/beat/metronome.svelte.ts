/** The one CPR beat of the app. It belongs to no screen, so it carries on across all of them. */
import { clampRate, cueAt, RATE, type BeatMode, type Cue } from './pattern';
import { Speaker } from './speaker';

const SWAP_EVERY_MS = 120_000;
const SWAP_SHOWN_MS = 15_000;

class Metronome {
  mode = $state<BeatMode>();
  rate = $state<number>(RATE.usual);
  muted = $state(false);
  /** Whole beats since the start. Each change is a moment to draw. */
  beat = $state(0);
  /** Sound is wanted but not playing. The beat is still shown, and any tap tries again. */
  stalled = $state(false);
  elapsed = $state(0);

  readonly #speaker = new Speaker();
  #owner?: string;
  #began = 0;
  /** The count at a moment of the page's clock. It keeps time when the audio clock cannot. */
  #mark = { beats: 0, at: 0 };
  #frame = 0;

  get cue(): Cue {
    return cueAt(this.mode ?? 'continuous', this.beat);
  }

  /** Rescuers tire in about two minutes. */
  get isSwapDue(): boolean {
    return this.elapsed >= SWAP_EVERY_MS && this.elapsed % SWAP_EVERY_MS < SWAP_SHOWN_MS;
  }

  /** `owner` is a call's id, or a screen's name. A new owner inherits nothing from the last. */
  start(owner: string, mode: BeatMode, elapsed = 0): void {
    if (owner === this.#owner && mode === this.mode) return;
    if (owner !== this.#owner) this.rate = RATE.usual;
    if (owner !== this.#owner || !this.mode) this.#began = performance.now() - elapsed;
    this.#owner = owner;
    this.mode = mode;
    this.muted = false;
    this.#play(0);
    cancelAnimationFrame(this.#frame);
    this.#draw();
  }

  /** With an owner, stops the beat only if it is theirs. */
  stop(owner = this.#owner): void {
    if (owner !== this.#owner) return;
    cancelAnimationFrame(this.#frame);
    this.#speaker.stop();
    this.mode = undefined;
    this.stalled = false;
    this.beat = this.elapsed = 0;
  }

  setRate(rate: number): void {
    const beats = this.#count();
    this.rate = clampRate(rate);
    this.#play(beats);
  }

  setMuted(muted: boolean): void {
    const beats = this.#count();
    this.muted = muted;
    this.#play(beats);
  }

  /** Call from a tap: browsers start sound only then. */
  recover(): void {
    if (!this.stalled) return;
    const beats = this.#count();
    this.#speaker.reset();
    this.#play(beats);
  }

  #play(beats: number): void {
    this.#mark = { beats, at: performance.now() };
    if (!this.mode || this.muted) return this.#speaker.stop();
    try {
      this.#speaker.play(this.mode, this.rate, beats);
    } catch {
      // With no sound device, the next frame reports a stall and the drawn beat carries on.
      this.#speaker.reset();
    }
  }

  #count(): number {
    const at = performance.now();
    const heard = this.#speaker.heard();
    if (heard !== undefined) this.#mark = { beats: heard, at };
    this.stalled = this.mode !== undefined && heard === undefined && !this.muted;
    return this.#mark.beats + ((at - this.#mark.at) * this.rate) / 60_000;
  }

  #draw = (): void => {
    const beat = Math.floor(this.#count());
    if (beat !== this.beat) {
      this.beat = beat;
      const canVibrate = 'vibrate' in navigator && navigator.userActivation?.hasBeenActive;
      if (canVibrate && this.cue.kind === 'push') navigator.vibrate(40);
    }
    this.elapsed = Math.floor((performance.now() - this.#began) / 1000) * 1000;
    this.#frame = requestAnimationFrame(this.#draw);
  };
}

export const metronome = new Metronome();
