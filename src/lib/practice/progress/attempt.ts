export type AttemptKind = 'call' | 'scene' | 'compressions';

/** One finished piece of practice. */
export interface Attempt {
  kind: AttemptKind;
  pack?: string;
  /** What was practised: a card's id for a call, a drill's id on scene. */
  subject: string;
  title: string;
  /** From 0 to 1. */
  score: number;
  /** A few words for the training record. */
  detail?: string;
  /** When it ended, by the device's clock. */
  at: number;
}
