import { type Feed, type Token, TokenizeError, type Toks } from "@toks/core";
import { BAD_BYTES_SHOWN, RecentText } from "../io/draw-error.js";
import { printBadInput } from "../io/failure.js";
import { print, printAll } from "../io/output.js";
import { DecodedChunks, nameOf, readChunks } from "../io/source.js";
import { withOwnAdvice } from "../languages/advice.js";
import { blameGrammar } from "../languages/blame.js";
import type { Format } from "./formats.js";
import type { Progress } from "./progress.js";

/** Node dies of a replacement with tens of millions of matches, so a longer token is coloured in pieces. */
const PIECE_LENGTH = 1 << 16;

/** A byte that UTF-8 never has. A feed answers it with all the tokens that are certain, and an error at its place. */
const BAD_BYTE = Uint8Array.of(0xff);

/** What is the same for every file of a run. */
export interface RunSettings {
  readonly format: Format;
  readonly progress: Progress;
  readonly trivia?: boolean;
  readonly recover?: boolean;
  readonly encoding?: string;
  /** The user's grammar file, which is to blame for any exception that is not about the input. */
  readonly grammar?: string;
}

/** Streams one file through a tokenizer to the output. */
export class FileRun {
  /** Whether `--recover` has gone past an error. */
  hasRecovered = false;
  /** Whether the file could be read. One that cannot leaves no trace in the output. */
  isOpen = false;
  private readonly feed: Feed;
  private readonly errors: TokenizeError[] = [];
  private readonly recent = new RecentText();

  constructor(
    private readonly file: string,
    private readonly toks: Toks,
    private readonly settings: RunSettings,
  ) {
    const { format, trivia, recover } = settings;
    this.feed = toks.feed({
      filename: nameOf(file),
      trivia: trivia || format.showsSource,
      onError: recover ? (error) => this.errors.push(this.advised(error)) : undefined,
    });
  }

  /** Prints the tokens. An error that ends the file is thrown after those before it are printed. */
  async print(): Promise<void> {
    const { file, feed } = this;
    const { format, progress, encoding } = this.settings;
    const reading = new DecodedChunks(progress.watch(file, readChunks(file)), encoding);
    let isWhole = false;
    try {
      for await (const text of reading) {
        await this.open();
        this.recent.add(text);
        await this.step(() => feed.writeBatches(text));
      }
      await this.open();
      const { fault } = reading;
      if (fault !== undefined) this.recent.add(BAD_BYTES_SHOWN);
      await this.step(() => (fault === undefined ? feed.endBatches() : batchesBeforeFault(feed, fault)));
      isWhole = true;
    } finally {
      progress.clear();
      if (this.isOpen) await print(format.close(isWhole));
    }
  }

  private async open(): Promise<void> {
    if (!this.isOpen) await print(this.settings.format.open({ name: nameOf(this.file), toks: this.toks }));
    this.isOpen = true;
  }

  private async step(advance: () => Iterable<Token[]>): Promise<void> {
    try {
      for (const tokens of this.explained(advance)) {
        await printAll(this.formatted(tokens));
        this.printErrors();
      }
    } finally {
      this.printErrors();
    }
  }

  private printErrors(): void {
    if (this.errors.length === 0) return;
    this.hasRecovered = true;
    this.settings.progress.clear();
    for (const error of this.errors) this.recent.draw(error);
    printBadInput(this.errors.splice(0));
  }

  private *explained(advance: () => Iterable<Token[]>): Generator<Token[], void> {
    try {
      yield* advance();
    } catch (error) {
      throw this.explain(error);
    }
  }

  private *formatted(tokens: readonly Token[]): Generator<string, void> {
    const { format } = this.settings;
    try {
      for (const token of tokens) {
        if (!format.showsSource || token.text.length <= PIECE_LENGTH) yield format.token(token);
        else for (const text of piecesOf(token.text)) yield format.token({ ...token, text });
      }
    } catch (error) {
      throw this.explain(error);
    }
  }

  private explain(error: unknown): unknown {
    const { grammar } = this.settings;
    // The grammar may have imported another version of the library, with its own class.
    const isBadInput = error instanceof Error && error.name === "TokenizeError";
    if (!isBadInput) return grammar === undefined ? error : blameGrammar(grammar, error);
    const own = this.advised(new TokenizeError(error as TokenizeError));
    this.recent.draw(own);
    return own;
  }

  /** The author of a grammar can set the library's options. */
  private advised(error: TokenizeError): TokenizeError {
    return this.settings.grammar === undefined ? withOwnAdvice(error) : error;
  }
}

/** The tokens that the feed still holds, and then the error for bytes that do not fit the encoding. */
function* batchesBeforeFault(feed: Feed, reason: string): Generator<Token[], void> {
  try {
    yield* feed.endBatches(BAD_BYTE);
  } catch (error) {
    const details = error as TokenizeError;
    throw details?.code === "encoding" ? new TokenizeError({ ...details, reason }) : error;
  }
}

function* piecesOf(text: string): Generator<string, void> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
  }
}
