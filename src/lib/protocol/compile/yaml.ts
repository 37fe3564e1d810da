/** Turns YAML into data. An edit changes one file of a hundred, so the others are not parsed again. */
import { isScalar, LineCounter, parseDocument, visit, type Document } from 'yaml';

interface Read {
  /** Shared between callers, so never to be changed. */
  contents?: unknown;
  error?: { message: string; line?: number };
}

/** Room for the text of several packs. */
const MOST_CHARACTERS = 4_000_000;
const known = new Map<string, Read>();
let characters = 0;

export function contentsOf(text: string): Read {
  const held = known.get(text);
  if (held) return held;
  if (characters > MOST_CHARACTERS) {
    known.clear();
    characters = 0;
  }
  const read = parse(text);
  known.set(text, read);
  characters += text.length;
  return read;
}

export function layOut(text: string) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false });
  return { document, lineAt: (offset: number) => Math.max(1, lineCounter.linePos(offset).line) };
}

function parse(text: string): Read {
  const { document, lineAt } = layOut(text);
  // Later syntax errors are usually echoes of the first.
  const error = document.errors[0] ?? repeatedKey(document);
  if (error) return { error: { message: error.message, line: lineAt(error.pos[0]) } };
  try {
    return { contents: document.toJS() };
  } catch (cause) {
    return { error: { message: cause instanceof Error ? cause.message : String(cause) } };
  }
}

/** The parser's own check compares every key with every other, which a long map cannot afford. */
function repeatedKey(document: Document) {
  let found: { pos: [number]; message: string } | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set();
      for (const key of items.map((item) => item.key).filter(isScalar)) {
        if (seen.has(key.value))
          found ??= { pos: [key.range?.[0] ?? 0], message: 'Map keys must be unique' };
        seen.add(key.value);
      }
    }
  });
  return found;
}
