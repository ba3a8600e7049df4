import {
  type AnyDefault,
  type AnyTokens,
  checkOptions,
  compile,
  type Position,
  type RunTokens,
  type Token,
  type TokenizeError,
  type Toks,
} from "@toks/core";
import { show, TUNING, type Tuning, usedFromCallback } from "@toks/core/internal";
import type { TextEdit, TextRange } from "../engine/edit.js";
import { hasUnhintedCode } from "../engine/position-watcher.js";
import { longTokenOf, type StretchWalker, TokenMaker } from "../engine/stretch.js";
import type { ReadContext } from "../engine/stretch-reader.js";
import { errorsOf } from "./errors.js";
import { PieceText } from "./piece-text.js";
import { readAll, type Stretches, walk } from "./stretches.js";
import { Update } from "./update.js";

/** The options of a {@link TokenDocument}. */
export interface DocumentOptions {
  /** The name of the text in errors. */
  readonly filename?: string | undefined;
}

/** A keystroke reads about this many code units again. Longer stretches make opening faster and take less memory. */
const STRETCH = 2048;
/** The same where hand-written code is called, which reads more slowly. */
const SLOW_STRETCH = 512;

/** A text with its tokens. An edit replaces all of it at once, or nothing. */
interface Contents {
  readonly context: ReadContext & { readonly source: PieceText };
  readonly stretches: Stretches;
  errors?: readonly TokenizeError[];
}

type DocumentToken<Tokens extends Token, Default extends string> = RunTokens<
  Tokens,
  Default,
  { trivia: true; onError: () => void }
>;

/**
 * A text that stays tokenized as it is edited. Its tokens and errors are always those of a run over all of it with
 * `trivia` and `onError`, but an edit reads again only what it may have changed.
 */
export class TokenDocument<Tokens extends Token = AnyTokens, Default extends string = AnyDefault> {
  /** The tokenizer. */
  readonly toks: Toks<Tokens, Default>;
  #contents: Contents;
  /** Whether text is being read or values made, either of which may call the user's code. */
  #isBusy = false;

  constructor(toks: Toks<Tokens, Default>, text = "", options: DocumentOptions = {}) {
    this.toks = compile(toks);
    if (typeof text !== "string")
      throw new TypeError(`TokenDocument: the text must be a string, not ${show(text)}.`);
    checkOptions("TokenDocument", options, { filename: "string" });
    this.#contents = open(toks, text, { ...options });
  }

  /** The whole text. After an edit it has to be put together, which `textLength` does not need. */
  get text(): string {
    return this.#contents.context.source.toString();
  }

  /** How many code units the text has. */
  get textLength(): number {
    return this.#contents.context.source.length;
  }

  /**
   * Replaces a range of the text, and gives the range of the new text outside which tokens have only moved. If it
   * throws, as it does for a range outside the text or when a parser does, the document is as it was.
   */
  edit(edit: TextEdit): TextRange {
    const { from, to, insert = "" } = edit;
    if (!isOffset(from) || !isOffset(to) || from > to || to > this.textLength)
      throw new RangeError(`edit: from ${from} to ${to} is no range of a text of length ${this.textLength}.`);
    if (typeof insert !== "string")
      throw new TypeError(`edit: "insert" must be a string, not ${show(insert)}.`);
    // Text under another name must not be taken for a deletion.
    if (edit.insert === undefined)
      checkOptions("edit", edit, { from: "count", to: "count", insert: "string" });
    const { context: old, stretches } = this.current();
    const source = old.source.edited({ from, to, insert });
    const context = { ...old, source };
    const update = new Update(
      context,
      stretches,
      { from, to, insert },
      source.lineCount !== old.source.lineCount,
    );
    const changed = this.whileBusy(() => update.run());
    this.#contents = { context, stretches: update.stretches };
    return changed;
  }

  /**
   * The tokens that overlap a range, by default all of them, as new objects. One of no width counts if it lies in the
   * range or at its start, or at the end of both the range and the text. `trivia: false` leaves out whitespace and
   * skipped tokens, as a plain run does.
   */
  tokens(
    from = 0,
    to = Infinity,
    options: { readonly trivia?: boolean } = {},
  ): DocumentToken<Tokens, Default>[] {
    if (!isPlace(from) || !isPlace(to) || from > to)
      throw new RangeError(`tokens: from ${from} to ${to} is no range.`);
    checkOptions("tokens", options, { trivia: "boolean" });
    const { textLength } = this;
    const { grammar } = this.current().context;
    const { trivia = true } = options;
    return this.select(from, to, (walker) => {
      const { start, end } = walker;
      const overlaps = start < end ? start < to && end > from : start < to || to >= textLength;
      return overlaps && (trivia || !walker.isSkipped(grammar));
    });
  }

  /** The token that holds the code unit at an offset, if the text has one there. */
  tokenAt(offset: number): DocumentToken<Tokens, Default> | undefined {
    return this.select(offset, offset, ({ end }) => end > offset)[0];
  }

  /** What a run over the text would hand to `onError`, in that order. */
  errors(): TokenizeError[] {
    const contents = this.current();
    contents.errors ??= this.whileBusy(() => errorsOf(contents.context, contents.stretches));
    return [...contents.errors];
  }

  /** The line and column of an offset. One past the text counts as its end. */
  positionAt(offset: number): Position {
    if (!isPlace(offset)) throw new RangeError(`positionAt(${offset}): an offset is a whole number from 0.`);
    return this.#contents.context.source.positionAt(Math.min(offset, this.textLength));
  }

  /** The offset of a line and column, both from 1. A column past its line, or a line past the text, counts as its end. */
  offsetAt({ line, column }: Pick<Position, "line" | "column">): number {
    if (!isPlace(line - 1) || !isPlace(column - 1))
      throw new RangeError(
        `offsetAt: a line and a column are whole numbers from 1, not ${line} and ${column}.`,
      );
    return this.#contents.context.source.offsetAt(line, column);
  }

  /** @internal A tokenizer that is not frozen may have been given more rules. */
  current(): Contents {
    if (this.#isBusy) throw usedFromCallback("A document");
    const { grammar, options } = this.#contents.context;
    if (this.toks.compiled() !== grammar)
      this.#contents = this.whileBusy(() => open(this.toks, this.text, options));
    return this.#contents;
  }

  private whileBusy<Result>(work: () => Result): Result {
    this.#isBusy = true;
    try {
      return work();
    } finally {
      this.#isBusy = false;
    }
  }

  private select(
    from: number,
    to: number,
    wants: (walker: StretchWalker) => boolean,
  ): DocumentToken<Tokens, Default>[] {
    const { context, stretches } = this.current();
    const tokens: Token[] = [];
    let maker: TokenMaker | undefined;
    const visit = (walker: StretchWalker): void => {
      if (!wants(walker)) return;
      const long = longTokenOf(context.grammar, context.source, walker);
      if (!long && !maker?.holds(walker)) {
        const end = Math.max(walker.end, to);
        maker = new TokenMaker(context.grammar, context.source, walker.start, end);
      }
      tokens.push(long ?? (maker as TokenMaker).make(walker));
    };
    this.whileBusy(() => walk(stretches, from, to, visit));
    return tokens as DocumentToken<Tokens, Default>[];
  }
}

function open(toks: Toks, text: string, options: DocumentOptions): Contents {
  const grammar = toks.compiled();
  const tuned = (options as { [TUNING]?: Tuning })[TUNING]?.stretch;
  const size = tuned ?? (hasUnhintedCode(grammar) ? SLOW_STRETCH : STRETCH);
  const context = { grammar, source: PieceText.of(text, tuned ?? STRETCH), options, size };
  return { context, stretches: readAll(context) };
}

function isOffset(number: number): boolean {
  return Number.isInteger(number) && number >= 0;
}

function isPlace(number: number): boolean {
  return isOffset(number) || number === Infinity;
}
