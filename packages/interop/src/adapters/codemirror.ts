import { compile, GrammarError, quote, type Toks } from "@toks/core";
import { FIRST_LINE, type LineState, readLine, STYLES, styleOf } from "@toks/editor/internal";
import { checkTokenizer } from "./check-tokenizer.js";

/** What the parser uses of CodeMirror's `StringStream`. */
export interface CodeMirrorStream {
  /** The line, without its break. */
  readonly string: string;
  /** The index of the next character. */
  pos: number;
}

/** Where a parser stands. Only the parser reads it. */
export interface CodeMirrorState {
  /** How things stand at the end of the last line that was read. */
  between: unknown;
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
  const nameOf = (type: string, text: string): string | null => {
    const style = styleOf(toks, type, text);
    const key = [type, style, toks.categoryOf(type)].find((name) => names.has(name));
    return (key === undefined ? STYLES.get(style)?.codeMirror : names.get(key)) ?? null;
  };
  return {
    tokenTable,
    startState: () => ({ between: FIRST_LINE, pending: [] }),
    copyState: ({ between, pending }) => ({ between, pending: pending.slice() }),
    blankLine: (state) => startLine(toks, "", state),
    token(stream, state) {
      if (stream.pos === 0) startLine(toks, stream.string, state);
      const [end, type] = state.pending.pop() ?? [stream.string.length, "error"];
      const text = stream.string.slice(stream.pos, end);
      stream.pos = end;
      return nameOf(type, text);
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
function startLine(toks: Toks, line: string, state: CodeMirrorState): void {
  const { spans, after } = readLine(toks, line, state.between as LineState);
  state.between = after;
  state.pending = spans.map(({ end, type }): [number, string] => [end, type]).reverse();
}
