/** Reads one YAML file against its schema, and can say on which line anything in it stands. */
import { isMap, isNode, isScalar, isSeq } from 'yaml';
import type { z } from 'zod';
// eslint-disable-next-line no-restricted-imports -- The checker's problems carry a call. Types only.
import type { Action } from '../../call/events';
import type { Scenario } from '../schema/scenario';
import { contentsOf, layOut } from './yaml';

/** The call that shows a problem. */
export interface Evidence {
  call?: Action[];
  scenario?: Scenario;
}

export interface Problem extends Evidence {
  file: string;
  line: number;
  /** The keys that lead to it in the file. */
  path?: Path;
  message: string;
}

export interface SourceFile {
  /** How to name the file to a person. */
  file: string;
  text: string;
}

export type Path = PropertyKey[];

/** A spot in a file, to which problems can be attached. */
export interface Place {
  at(...path: Path): Place;
  report(message: string, evidence?: Evidence): void;
}

export interface Parsed<Data> {
  data: Data;
  place: Place;
}

export const FILE_LIMITS = { characters: 2_000_000, depth: 40 };
export const TOO_LONG = `a file can have at most ${FILE_LIMITS.characters.toLocaleString('en-GB')} characters: split it`;

export function parseSource<Schema extends z.ZodType>(
  { file, text }: SourceFile,
  schema: Schema,
  problems: Problem[]
): Parsed<z.output<Schema>> | undefined {
  if (text.length > FILE_LIMITS.characters) {
    problems.push({ file, line: 1, message: TOO_LONG });
    return undefined;
  }
  // The layout is needed only to report a problem, and is too large to keep for nothing.
  let layout: ReturnType<typeof layOut> | undefined;
  const laidOut = () => (layout ??= layOut(text));
  const placeAt = (path: Path): Place => ({
    at: (...more) => placeAt([...path, ...more]),
    report(message, evidence) {
      const { document, lineAt } = laidOut();
      const line = lineAt(offsetOf(document.contents, path));
      problems.push({ file, line, message, path, ...evidence });
    }
  });
  const place = placeAt([]);

  const { contents, error } = contentsOf(text);
  if (error) {
    const message = `not valid YAML: ${error.message}`;
    if (error.line) problems.push({ file, line: error.line, message });
    else place.report(message);
    return undefined;
  }
  if (contents === null) {
    place.report('the file is empty');
    return undefined;
  }

  if (isDeeperThan(FILE_LIMITS.depth, contents)) {
    place.report(`this is nested more than ${FILE_LIMITS.depth} deep, or contains itself`);
    return undefined;
  }

  const result = schema.safeParse(contents, { reportInput: true });
  for (const issue of result.error?.issues ?? []) {
    const unknownKey = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    place.at(...issue.path, ...unknownKey).report(describeIssue(issue));
  }
  return result.success ? { data: result.data, place } : undefined;
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(depth - 1, part));
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const name = issue.path.findLast((key) => typeof key === 'string');
  if (issue.code === 'invalid_type' && issue.input === undefined) return `"${name}" is missing`;
  const message = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
  return name ? `${name}: ${message}` : `${message}`;
}

/** Follows the path as far as the file goes: shorthand and missing keys end it early. */
function offsetOf(root: unknown, path: Path): number {
  let node = root;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const start = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}
