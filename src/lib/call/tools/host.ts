/** Which tools a call has at hand, and what a measurement means to the step that opened one. */
import { within } from '../../protocol/condition';
import { optionsOf } from '../../protocol/input/answer';
import { factOf } from '../../protocol/lookup';
import type { Exit, Fact, Value } from '../../protocol/pack';
import { describeValue } from '../../protocol/wording';
import { applies } from '../course';
import type { Step } from '../next-step';
import type { CallState } from '../replay';

export type Tool = NonNullable<Fact['tool']>;
export type ToolName = Tool['name'];

/** A tool with the fact or the exits that it feeds. With neither, it only measures. */
export interface Host {
  tool: Tool;
  fact?: Fact;
  exits?: Exit[];
}

/** `amount` is in the tool's own unit, and `text` is for the crew. */
export interface Measurement {
  amount: number;
  text: string;
}

export type Result = { label: string } & ({ fact: Fact; value: Value } | { exit: Exit });

/** Nothing, where the pack leaves this measurement to the call-taker's judgement. */
export function resultOf({ tool, fact, exits }: Host, amount: number): Result | undefined {
  if (fact?.type === 'number') {
    const value = Math.min(fact.max, Math.max(fact.min, Math.floor(amount * 10) / 10));
    return { fact, value, label: describeValue(fact, value) };
  }
  const answer = tool.gives.find((range) => within(range, amount, amount) === 'yes')?.answer;
  const exit = exits?.find(({ id }) => id === answer);
  if (exit) return { exit, label: exit.label };

  const option = fact && optionsOf(fact).find(({ id }) => id === answer);
  if (!fact || !option) return undefined;
  return { fact, value: fact.type === 'several' ? [option.id] : option.id, label: option.label };
}

/**
 * One host for each tool that the step in hand or the call's cards name, so that a timer can run
 * while other questions are asked. Breaths are timed only at the question that asks about them.
 */
export function hostsAtHand({ pack, course }: CallState, step: Step, running: ToolName[]): Host[] {
  const facts = course.active
    .flatMap(({ questions }) => questions)
    .flatMap((item) =>
      item.kind === 'ask' && applies(pack, item, course.known) ? factOf(pack, item.fact) : []
    );
  const hosts: Host[] = [
    ...(step.kind === 'script' && step.step.tool
      ? [{ tool: step.step.tool, exits: step.exits }]
      : []),
    ...[...(step.kind === 'ask' ? [step.fact] : []), ...facts].flatMap((fact) =>
      fact.tool ? { tool: fact.tool, fact } : []
    ),
    ...running.map((name) => ({ tool: { name, gives: [] } }))
  ];
  return hosts.filter(
    ({ tool: { name } }, at) =>
      name !== 'breathing-timer' && hosts.findIndex(({ tool }) => tool.name === name) === at
  );
}
