import type { Beat, Milestone, Value } from '../protocol/pack';
import type { Match } from './triage';

export interface Answer {
  value: Value;
  /** When it was given, by the device's clock. A time answer counts back from here. */
  at: number;
  /** Whether the caller agreed when it was read back. Absent until then. */
  confirmed?: boolean;
}

export interface Position {
  script: string;
  /** Absent while a `byAge` script waits for the age group. */
  step?: string;
  /** The `byAge` script that chose this one, so that a corrected age can choose again. */
  via?: string;
  /** When the step was entered, in the call's elapsed time. */
  since: number;
}

/** How far the call has got through the pack. This is the part of a call that "Back" undoes. */
export interface Walk {
  answers: Readonly<Record<string, Answer>>;
  /** Cards that the call-taker or an arrest chose, oldest first. Jumps are derived from answers. */
  chosen: readonly string[];
  /** Lines, scripts and card choices that are behind us. */
  passed: readonly string[];
  /** The script in use is last; the ones before it carry on when it ends. */
  scripts: readonly Position[];
  /** Where the call-taker stepped out of a script, to return to. */
  paused: readonly Position[];
  arrest?: { patient: 'first' | 'second' | 'unsaid'; addedCard: boolean };
  beat: Beat;
  /** When the beat first began, in the call's elapsed time. */
  beatSince?: number;
  milestones: readonly { milestone: Milestone; elapsed: number; at: number }[];
  /** Matches from before the patient's state changed. Getting better does not lower the level. */
  kept: readonly Match[];
}

export const START: Walk = {
  answers: {},
  chosen: [],
  passed: [],
  scripts: [],
  paused: [],
  beat: 'off',
  milestones: [],
  kept: []
};
