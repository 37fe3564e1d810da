/** Plays the beat as one looped buffer, so the audio thread keeps time whatever the page is doing. */
import { beatsInLoop, renderLoop, type BeatMode } from './pattern';

/** An audio clock that stands still this long has stalled, as it can after a phone call. */
const STALL_MS = 700;

export class Speaker {
  #context?: AudioContext;
  #source?: AudioBufferSourceNode;
  /** The audio time of beat zero, and the length of a beat. */
  #timing?: { origin: number; seconds: number };
  #lastTick = { audio: 0, page: 0 };

  /** Starts the loop `beats` into the count. */
  play(mode: BeatMode, rate: number, beats: number): void {
    this.#source?.stop();
    this.#source = this.#timing = undefined;
    if (!('AudioContext' in globalThis)) return;

    // On an iPhone this plays the beat even with the ringer switched off.
    if ('audioSession' in navigator)
      Object.assign(navigator.audioSession as object, { type: 'playback' });
    const context = (this.#context ??= new AudioContext());
    void context.resume().catch(() => undefined);

    const { samples, sampleRate } = renderLoop(mode, rate);
    const buffer = context.createBuffer(1, samples.length, sampleRate);
    buffer.copyToChannel(samples, 0);

    const seconds = 60 / rate;
    const now = context.currentTime;
    this.#source = new AudioBufferSourceNode(context, { buffer, loop: true });
    this.#source.connect(context.destination);
    this.#source.start(now, (beats % beatsInLoop(mode)) * seconds);
    this.#timing = { origin: now - beats * seconds, seconds };
    this.#lastTick = { audio: now, page: performance.now() };
  }

  stop(): void {
    this.#source?.stop();
    this.#source = this.#timing = undefined;
    void this.#context?.suspend().catch(() => undefined);
  }

  /** Drops a context that has stalled. The next `play` makes a new one. */
  reset(): void {
    void this.#context?.close().catch(() => undefined);
    this.#context = this.#source = this.#timing = undefined;
  }

  /** The count that is leaving the speaker now, or nothing if no sound is. */
  heard(): number | undefined {
    if (!this.#context || !this.#timing) return undefined;
    const audio = this.#context.currentTime;
    const page = performance.now();
    if (audio !== this.#lastTick.audio) this.#lastTick = { audio, page };
    if (page - this.#lastTick.page > STALL_MS) return undefined;

    const { origin, seconds } = this.#timing;
    return Math.max(0, (audio - (this.#context.outputLatency || 0) - origin) / seconds);
  }
}
