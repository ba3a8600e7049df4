import type { TokenizeError } from "../contract/errors.js";
import { DEFAULT_LIMITS, type Limits } from "../contract/options.js";
import type { ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import type { Rule } from "../program/program.js";
import { Whitespace } from "../text/whitespace.js";
import type { RunState } from "./state.js";

/** What another parser would match. */
export interface Preview {
  /** The type of its rule or keyword. */
  readonly type: string;
  /** The offset at which it would end. */
  readonly end: number;
  /** Whether its rule has the option `skip`. */
  readonly skip: boolean;
  /** The category of its type. */
  readonly category: string | undefined;
  /** Whether it would enter, leave or switch a mode. */
  readonly changesMode: boolean;
}

/** @internal What a stream needs from its run. */
export interface StreamHost {
  readonly limits: Limits;
  readonly partial: boolean;
  /** The last token that was made with no width and the value `""`, which its parser may yet fill. */
  unfilled?: Token;
  previous(): Token | undefined;
  parserOf(rule: Rule): ParserLike | undefined;
  /** Refuses a mode that the grammar lacks. */
  whitespaceOf(mode: string): Whitespace;
  preview(): Preview | undefined;
  /** Whether an offset is inside a word of a default token. */
  isInWord(offset: number): boolean;
  /** Whether the fallback that is in force in a mode looks inside words. */
  splitsWords(mode: string): boolean;
  /** The groups that a mode refers to. It refuses a mode that the grammar lacks. */
  referencesOf(mode: string): readonly string[];
  /** Reads on from an opener that has changed the state `before` to `after`, if it has entered a joined mode. */
  join(opener: Token, skip: boolean, before: RunState, after: RunState): Joined | undefined;
}

/** @internal Where a joined token ends, and how. */
export interface Joined {
  readonly end: number;
  /** If the token goes on in the next partial text, this has its piece pending. */
  readonly state: RunState;
  /** The first inside it. */
  readonly error: TokenizeError | undefined;
}

/** @internal The host of a stream that a user has made. */
export const NO_RUN: StreamHost = {
  limits: DEFAULT_LIMITS,
  partial: false,
  previous: () => undefined,
  parserOf: () => undefined,
  whitespaceOf: () => new Whitespace(),
  preview: () => undefined,
  isInWord: () => false,
  splitsWords: () => false,
  referencesOf: () => [],
  join: () => undefined,
};
