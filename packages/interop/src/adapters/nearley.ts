import {
  type Cursor,
  checkOptions,
  type Feed,
  type Snapshot,
  type Token,
  TokenizeError,
  type Toks,
} from "@toks/core";
import { checkTokenizer } from "./check-tokenizer.js";
import { EXCERPT_REACH, excerptOf } from "./excerpt.js";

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
    const partial = this.endsInMode(chunk, snapshot);
    this.cursor = this.toks.cursor(chunk, { filename: this.filename, snapshot, partial });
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
    const excerpt = index < 0 || index > this.stretch.text.length ? "" : excerptOf(this.stretch.text, index);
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

  /** Whether the chunk's only fault is that it leaves a mode open, which shows that more input is to come. */
  private endsInMode(chunk: string, snapshot: Snapshot | undefined): boolean {
    let first: TokenizeError | undefined;
    const onError = (error: TokenizeError): void => {
      if (first || error.code !== "unclosed") throw error;
      first = error;
    };
    try {
      const scan = this.toks.scan(chunk, { snapshot, onError });
      // An unclosed pair's error token holds its text. That of an open mode is empty, and comes last.
      const last = first && scan.at(-1);
      return last?.type === "error" && last.text === "";
    } catch {
      // The cursor raises it again, after the tokens that come before it.
      return false;
    }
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
    const tokens = this.feed.write(chunk);
    const { offset } = this.stretch;
    const text = this.stretch.text + chunk;
    const done = Math.max(0, (tokens.at(-1)?.offset ?? 0) - offset - EXCERPT_REACH);
    this.stretch = { text: done > 0 ? text.slice(done) : text, offset: offset + done };
    if (tokens.length > 0) this.deliver(tokens, { text, offset });
  }

  end(): void {
    let tokens: Token[];
    try {
      tokens = this.feed.end();
    } catch (error) {
      // A syntax error among these comes first in the input.
      if (error instanceof TokenizeError) this.deliver(error.tokens ?? [], this.stretch);
      throw error;
    }
    this.deliver(tokens, this.stretch);
  }
}
