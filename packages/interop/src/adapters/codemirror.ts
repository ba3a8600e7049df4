import { compile, GrammarError, quote, type Snapshot, type Toks } from "@toks/core";
import { checkTokenizer } from "./check-tokenizer.js";

/** The names of the tags for a category, or for the type of error tokens, that the user's map leaves out. */
const DEFAULT_TAGS: ReadonlyMap<string | undefined, string> = new Map([
  ["comment", "comment"],
  ["error", "invalid"],
  ["identifier", "variableName"],
  ["keyword", "keyword"],
  ["literal", "literal"],
  ["number", "number"],
  ["string", "string"],
  ["symbol", "operator"],
]);

/** How often one line is taken up again after the user's code has thrown. Each time copies the rest of it. */
const MAX_RESTARTS = 100;

/** What the parser uses of CodeMirror's `StringStream`. */
export interface CodeMirrorStream {
  /** The line, without its break. */
  readonly string: string;
  /** The index of the next character. */
  pos: number;
}

/** Where a parser stands. Only the parser reads it. */
export interface CodeMirrorState {
  /** The run's state at the end of the last line that was read. */
  snapshot: Snapshot | undefined;
  /** The tokens of that line that CodeMirror has yet to ask for, last first: where each ends, and its type. */
  pending: [end: number, type: string][];
}

/** What `StreamLanguage.define` takes. Spread it into an object to add `name`, `indent` or `languageData`. */
export interface CodeMirrorParser<Tag> {
  /** The state at the start of a document. */
  startState(): CodeMirrorState;
  /** An independent copy of a state. */
  copyState(state: CodeMirrorState): CodeMirrorState;
  /** Moves past one token and gives the name of its tags. */
  token(stream: CodeMirrorStream, state: CodeMirrorState): string | null;
  /** Reads an empty line. */
  blankLine(state: CodeMirrorState): void;
  /** The tags, by the names that `token` gives. */
  readonly tokenTable: Record<string, Tag | readonly Tag[]>;
}

/**
 * Makes a CodeMirror 6 stream parser. Bad text has the type `"error"`, and never throws.
 *
 * @param tags - For a token type, or else its category: one or more tags of `@lezer/highlight`, a tag's name, or
 * `null` for no colour. The usual categories and errors have tags by default.
 */
export function toCodeMirrorParser<Tag extends object = never>(
  toks: Toks,
  tags:
    | Readonly<Record<string, Tag | readonly Tag[] | string | null>>
    | ReadonlyMap<string, Tag | readonly Tag[] | string | null> = {},
): CodeMirrorParser<Tag> {
  checkTokenizer("toCodeMirrorParser", toks);
  // Compiling now throws a mistake in the grammar here, where highlighting would only show it as bad text.
  compile(toks);
  const { names, tokenTable } = nameTags<Tag>(Symbol.iterator in tags ? tags : Object.entries(tags));
  const nameOf = (type: string): string | null => {
    const category = toks.categoryOf(type) ?? (type === "error" ? type : undefined);
    const key = names.has(type) ? type : category;
    return (names.has(key) ? names.get(key) : DEFAULT_TAGS.get(key)) ?? null;
  };
  return {
    tokenTable,
    startState: () => ({ snapshot: undefined, pending: [] }),
    copyState: ({ snapshot, pending }) => ({ snapshot, pending: pending.slice() }),
    blankLine: (state) => readLine(toks, "", state),
    token(stream, state) {
      if (stream.pos === 0) readLine(toks, stream.string, state);
      const [end, type] = state.pending.pop() ?? [stream.string.length, "error"];
      stream.pos = end;
      return nameOf(type);
    },
  };
}

/** CodeMirror reads dots, spaces and slashes in a name, and keeps some names for itself, so types cannot be names. */
function nameTags<Tag>(tags: Iterable<[string, Tag | readonly Tag[] | string | null]>) {
  const names = new Map<string | undefined, string | null>();
  const tokenTable: Record<string, Tag | readonly Tag[]> = {};
  for (const [key, tag] of tags) {
    if (tag === null || typeof tag === "string") {
      names.set(key, tag as string | null);
    } else if (typeof tag === "object") {
      const name = `${key.replace(/\W/g, "_")}_${names.size}`;
      names.set(key, name);
      tokenTable[name] = tag;
    } else {
      const hint = typeof tag === "function" ? "Apply a modifier to a tag" : "Check the tag's spelling";
      throw new GrammarError(
        `toCodeMirrorParser: ${quote(key)} has no tag. ${hint}, or give null for no colour.`,
      );
    }
  }
  return { names, tokenTable };
}

/** Reads a whole line at once, since CodeMirror stops asking for tokens part of the way through a long one. */
function readLine(toks: Toks, line: string, state: CodeMirrorState): void {
  const text = `${line}\n`;
  const spans: CodeMirrorState["pending"] = [];
  let done = 0;
  const add = (end: number, type: string): void => {
    if (Math.min(end, line.length) > done) spans.push([Math.min(end, line.length), type]);
    done = Math.max(done, end);
  };
  for (let restarts = 0; done < text.length && restarts <= MAX_RESTARTS; restarts++) {
    const { snapshot } = state;
    const lineOffset = (snapshot?.offset ?? 0) - done;
    const cursor = toks.cursor(text.slice(done), {
      snapshot,
      partial: true,
      trivia: true,
      onError: () => {},
    });
    try {
      for (const token of cursor) add(token.offset + token.text.length - lineOffset, token.type);
    } catch {
      // A limit was passed, or the user's code threw, as `value: JSON.parse` does on a half-typed number.
      add(Math.max(done + 1, cursor.snapshot().offset - lineOffset), "error");
    }
    state.snapshot = cursor.snapshot();
  }
  state.pending = spans.reverse();
}
