import {
  type Cursor,
  checkOptions,
  excerptAt,
  type Feed,
  type Snapshot,
  type Token,
  TokenizeError,
  type Toks,
} from "@toks/core";
import { checkTokenizer } from "./check-tokenizer.js";

/** More code units than an excerpt shows before its caret. */
const EXCERPT_REACH = 200;

/** The options of {@link toNearleyLexer}. */
export interface NearleyOptions {
  /** The name of the input in errors. */
  readonly filename?: string;
}

/**
 * What a postprocessor gets: a token that also has the members of moo's, which nearley and its grammars rely on. They
 * are not enumerable, so the token is still compared, cloned and serialized as any other.
 */
export interface NearleyToken extends Token<string, string> {
  /** The same as `column`. */
  col: number;
  /** How many `\n` the text holds. */
  lineBreaks: number;
  /** The value. A character class of the grammar is tested on it. */
  toString(): string;
}

/** Where a lexer stands between two chunks. Only the lexer reads it. */
export interface NearleyState {
  /** The run's state, or none at the start of the input. */
  snapshot?: Snapshot;
  /** The last of the text before that, for excerpts. */
  before?: string;
}

/** Gives a parser an input whose chunks are cut anywhere. */
export interface NearleyFeed {
  /** Takes a chunk, and feeds the parser the tokens that are now certain. */
  write(chunk: string): void;
  /** Ends the input, and feeds the parser the remaining tokens. */
  end(): void;
}

/** What a nearley grammar takes as its `@lexer`. One lexer serves any number of parsers. */
export interface NearleyLexer {
  /** Starts on a chunk, from a state that `save` gave or else from the start of the input. */
  reset(chunk: string, state?: NearleyState): void;
  /** The chunk's next token. Its value is typed as nearley declares it, whatever a `value` function makes. */
  // Not typed as a NearleyToken, so that a wrapper may still give plain tokens.
  next(): Token<string, string> | undefined;
  /** The state after the last token that was read, or after the chunk once it has no more. */
  save(): NearleyState;
  /** The message with the token's position and an excerpt. */
  formatError(token: Token<string, string>, message?: string): string;
  /** Whether the tokenizer declares this type, and so whether `%type` stands for its tokens. */
  has(type: string): boolean;
  /** Use this in place of `parser.feed` where a token may span chunks. The parser must have this lexer. */
  feed(parser: { feed(chunk: string): unknown }): NearleyFeed;
}

/** A stretch of the input. */
interface Stretch {
  readonly text: string;
  readonly offset: number;
}

/**
 * Makes a lexer for nearley. Each chunk given to `parser.feed` is tokenized whole, and positions and modes carry
 * over to the next.
 */
export function toNearleyLexer(toks: Toks, options: NearleyOptions = {}): NearleyLexer {
  checkTokenizer("toNearleyLexer", toks);
  checkOptions("toNearleyLexer", options, { filename: "string" });
  return new Lexer(toks, options.filename);
}

class Lexer implements NearleyLexer {
  private cursor: Cursor | undefined;
  /** The state that the chunk started from, for as long as the chunk has given no token. */
  private unsaved: NearleyState | undefined;
  private stretch: Stretch = { text: "", offset: 0 };
  /** While a feed drives the parser, the tokens that stand in for the chunk's. */
  private given: Iterator<Token, undefined> | undefined;

  constructor(
    private readonly toks: Toks,
    private readonly filename: string | undefined,
  ) {}

  reset(chunk: string, state?: NearleyState): void {
    if (this.given) return;
    const { snapshot, before = "" } = state ?? {};
    this.cursor = this.toks.cursor(chunk, { filename: this.filename, snapshot, partialInMode: true });
    this.stretch = { text: before + chunk, offset: (snapshot?.offset ?? 0) - before.length };
    this.unsaved = state;
  }

  next(): NearleyToken | undefined {
    const token = this.given ? this.given.next().value : this.cursor?.next();
    // nearley does not call `save` after a chunk with no token, and would give the old state to the next.
    if (!token && this.unsaved) Object.assign(this.unsaved, this.save());
    this.unsaved = undefined;
    return token && withMooMembers(token);
  }

  save(): NearleyState {
    const snapshot = this.cursor?.snapshot();
    if (!snapshot) return {};
    const index = snapshot.offset - this.stretch.offset;
    return { snapshot, before: this.stretch.text.slice(Math.max(0, index - EXCERPT_REACH), index) };
  }

  formatError({ offset, line, column }: Token, reason = "Syntax error"): string {
    const index = offset - this.stretch.offset;
    const excerpt = index < 0 || index > this.stretch.text.length ? "" : excerptAt(this.stretch.text, index);
    const { filename } = this;
    return new TokenizeError({ code: "invalid", reason, filename, offset, line, column, excerpt }).message;
  }

  has(type: string): boolean {
    return this.toks.typeNames().includes(type);
  }

  feed(parser: { feed(chunk: string): unknown }): NearleyFeed {
    return new ChunkFeed(this.toks.feed({ filename: this.filename }), (tokens, stretch) => {
      this.cursor = undefined;
      this.unsaved = undefined;
      this.stretch = stretch;
      this.given = tokens.values();
      try {
        parser.feed("");
        if (this.next())
          throw new TypeError("feed() takes a parser whose grammar has this lexer as its @lexer.");
      } finally {
        this.given = undefined;
      }
    });
  }
}

function withMooMembers(token: Token): NearleyToken {
  const { text } = token;
  let lineBreaks = 0;
  for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) lineBreaks++;
  hide(token, "col", token.column);
  hide(token, "lineBreaks", lineBreaks);
  hide(token, "toString", primitiveValue);
  return token as NearleyToken;
}

function hide(token: Token, name: keyof NearleyToken, value: unknown): void {
  Object.defineProperty(token, name, { value, writable: true, configurable: true });
}

/** A number stays one, as with moo, so that a postprocessor can add two tokens. */
function primitiveValue(this: Token): unknown {
  return Object(this.value) === this.value ? String(this.value) : this.value;
}

class ChunkFeed implements NearleyFeed {
  /** The text from a little before the first token that the parser has not had. */
  private stretch: Stretch = { text: "", offset: 0 };

  constructor(
    private readonly feed: Feed,
    private readonly deliver: (tokens: Token[], stretch: Stretch) => void,
  ) {}

  write(chunk: string): void {
    if (typeof chunk !== "string") throw new TypeError("A chunk must be a string. Decode bytes first.");
    const stretch = { text: this.stretch.text + chunk, offset: this.stretch.offset };
    this.stretch = stretch;
    for (const tokens of this.feed.writeBatches(chunk)) {
      const done = Math.max(0, tokens[tokens.length - 1].offset - stretch.offset - EXCERPT_REACH);
      this.stretch = { text: stretch.text.slice(done), offset: stretch.offset + done };
      this.deliver(tokens, stretch);
    }
  }

  end(): void {
    for (const tokens of this.feed.endBatches()) this.deliver(tokens, this.stretch);
    // A parser that has never been fed has no results, even if its grammar takes an empty input.
    this.deliver([], this.stretch);
  }
}
