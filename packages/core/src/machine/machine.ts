// What the machine works on. The library and a generated lexer each give it a `Lexer`, and a `Run` for every text.

import type { Fallback } from "../contract/options.js";
import type { CaseError } from "../contract/pattern.js";
import type { Position, Token } from "../contract/token.js";
import type { Subject } from "../kernel/matcher.js";
import type { Extent } from "../kernel/memo.js";
import type { Tables } from "../tables/layout.js";
import type { Decoder } from "./decode/decoder.js";
import type { ModeFrame, Move, Opener } from "./frames.js";
import type { Groups } from "./groups.js";
import type { RunState } from "./state.js";

/** A grammar, ready to run. */
export interface Lexer extends Operations {
  readonly tables: Tables;
  /** By outcome. */
  readonly actions: readonly Action[];
  readonly modes: ReadonlyMap<string, Mode>;
  readonly maxDepth: number;
  readonly finishers?: readonly Finisher[] | undefined;
  /** The action of a last token, of no width. */
  readonly eof?: Action | undefined;
}

/** The operations that only some grammars need. A generated lexer holds the code of no other. */
export interface Operations {
  readonly fallbacks: Readonly<Partial<Record<Fallback, (run: Run) => Match>>>;
  readonly longest?: (run: Run, lineup: Lineup, start: number, state: RunState, asker?: Rank) => Attempt;
  readonly move?: Step<Match>;
  readonly join?: Step<Attempt>;
  readonly readFlat?: Step<Attempt>;
  readonly faultIn?: Step<Fault | undefined>;
  readonly skipInside?: (run: Run) => void;
  readonly noteUndecided?: (run: Run) => void;
  readonly readPiece?: ((run: Run) => boolean) | undefined;
  readonly readUpToCut?: ((run: Run) => boolean) | undefined;
  readonly startWaiter?: (run: Run) => void;
  readonly checkProgress?: (run: Run, match: Match) => void;
  readonly putTokens?: (run: Run, match: Match) => void;
  /** Goes on with a token that a parser's code left open at the end of a partial text. */
  readonly resume?: (run: Run) => void;
  readonly requireClosed?: (run: Run) => void;
  /** For editors: is told of a match that needs more text, and may give its outcome and end itself. */
  readonly scanOn?: (
    run: Run,
    tables: Tables,
    entry: number,
    start: number,
    found: Extent,
  ) => number | undefined;
  /** For editors: takes the place of `readToEnd`. */
  readonly readJoined?: (run: Run, inside: Inside) => void;
}

/** One stage of what follows from a match that starts at an offset, in the state `before`. */
export type Step<Result> = (run: Run, match: Match, start: number, before: RunState) => Result;

/** An ordered list of rules, and what becomes of the text that they leave. */
export interface Mode {
  /** The rules that are tried at an offset. */
  lineupAt(run: Run, start: number, state: RunState, asker?: Rank): Lineup;
  readonly whitespace: { has(code: number): boolean };
  readonly fallback: Fallback;
  readonly forbidden?: ReadonlySet<string> | undefined;
  readonly defaultAction: Action;
  readonly brackets?: readonly (readonly [string, string])[] | undefined;
  readonly joined?: boolean | undefined;
  /** Gives the tables of its cut, given the groups of its opener. */
  readonly cut?: ((groups: Groups | undefined) => Tables) | undefined;
  /** Whether the modes that wait for the next line wait on while it is on top. */
  readonly defersNextLine?: boolean | undefined;
  /** Whether the input may end inside it, and if it may not, the mode's own words for that. */
  readonly acceptsEnd?: boolean | undefined;
  readonly unclosedReason?: string | undefined;
  /** If it cannot outlast every line, the source of a regex for the end of one that it does outlast. */
  readonly continued?: string | undefined;
  /** Whether the rule that enters it matches only if it is closed. */
  readonly declines?: boolean | undefined;
}

/** The rules that compete at a place, as entries of the tables. */
export interface Lineup {
  readonly entry: number;
  /** The entry for the rules after one that has declined. */
  entryAfter(rule: Rank): number;
  /** Under `match: "longest"`: the outcomes of the rules that are tried on their own, and the entry for the others. */
  readonly gates?: readonly number[] | undefined;
  readonly ungatedEntry?: number;
}

/** Where a rule stands among those of its mode. */
export interface Rank {
  readonly index: number;
  readonly first?: boolean;
  readonly priority?: number | undefined;
  /** How messages name it. */
  readonly name?: string;
}

/** What an outcome of the tables stands for. */
export interface Action {
  readonly type: string;
  readonly skip?: boolean | undefined;
  readonly rule?: Rank | undefined;
  /** Takes over from the tables, which have only found where the rule may start. */
  readonly read?: Reader | undefined;
  /** Whether a match may do more than make its token: change the mode, be a bracket, or be an error. */
  readonly settles?: boolean | undefined;
  readonly change?: Change | undefined;
  /** Gives the groups that its modes and its decoding refer to, or the reason why they are too long. */
  readonly groupsOf?: Step<Groups | string> | undefined;
  readonly error?: CaseError | undefined;
  /** Whether the run's `validate` has a say. */
  readonly validates?: boolean | undefined;
  readonly dropStart?: number | undefined;
  readonly dropEnd?: number | undefined;
  /** Finds the end of what is dropped at the start, where no number can say that. */
  readonly prefix?: Probe | undefined;
  readonly decoder?: ((groups: Groups | undefined) => Decoder) | undefined;
}

/** What a case does to the modes. */
export interface Change {
  readonly move?: Move | undefined;
  readonly nextLine?: string | undefined;
  /** Whether the move enters a joined mode. */
  readonly joins?: boolean | undefined;
  /** What follows once that mode's token has ended. With this, the token is read whole even inside another. */
  readonly later?: Change | undefined;
  /** If it does no more than enter a joined mode that `readFlat` can read, the name of that. */
  readonly flatMode?: string | undefined;
}

/** What a rule matched. Nothing of it has happened to the run yet. */
export interface Match {
  readonly action: Action;
  readonly end: number;
  readonly state: RunState;
  readonly fault?: Fault | undefined;
  /** Its tokens, if the action does not describe them. */
  readonly tokens?: readonly Token[] | undefined;
  /** The text less its delimiters, if the action cannot tell that. */
  readonly inner?: string | undefined;
  readonly groups?: Groups | undefined;
  /** Whether its state has the action's move made already, and whether all else that follows from it is done too. */
  readonly hasMoved?: boolean;
  readonly isSettled?: boolean;
  /** Whether a joined mode that it enters is read to its end even inside another, and when to give that up. */
  readonly isWanted?: boolean;
  readonly isHopeless?: Inside["isHopeless"];
}

/** A match, or nothing if the rules decline. */
export type Attempt = Match | undefined;

/** Reads a rule's match where the tables cannot. They have matched up to `end`. */
export type Reader = (run: Run, start: number, state: RunState, action: Action, end: number) => Attempt;

/** The offset at which a pattern's match ends, or -1. `groups` fill in its references. */
export type Probe = (run: Run, start: number, groups?: Groups) => number;

/** A rule that has a last word at the end of the input, or of the modes that have it. */
export interface Finisher {
  readonly read: Reader;
  readonly action: Action;
  readonly modes: readonly string[];
}

/** An error that is yet to be reported. It lies between `at` and `end`, or else covers the token `at`. */
export interface Fault {
  readonly code: string;
  readonly reason: string;
  readonly at?: number | Opener;
  readonly end?: number;
  /** Inside a joined token, it is about all of that token. */
  readonly isOfWhole?: boolean | undefined;
  /** Whether the input has only ended too soon. */
  readonly incomplete?: boolean | undefined;
}

/** The text that a run can see. */
export interface Source extends Subject {
  text: string;
  complete: boolean;
  /** The offset of the text's first character. */
  readonly base: number;
  /** The view of all of it, once a cut has been looked for, and the one that stands in for it now. */
  whole?: View | undefined;
  view?: View | undefined;
  /** By offset, the modes that have been found to stay unclosed from there on. */
  failures?: Failures | undefined;
  /** Gives up the attempt if more text may follow. */
  requireEnd(): void;
  /** Whether an attempt would be given up if more text could follow. */
  isUndecided?(attempt: () => unknown): boolean;
  slice(start: number, end: number): string;
  position(offset: number): Position;
}

type Failures = Map<number, readonly string[]>;

/** The start of a text, up to a cut. A text that may go on ends where a cut may yet turn out to start. */
export interface View extends Subject {
  /** No cut starts between this index and its end. */
  readonly from: number;
  /** Whether it ends at a match, be it of its own cut or of one around it. */
  readonly isCut: boolean;
  /** Whether that is its own. */
  readonly isOwn: boolean;
  /** How far past an index the search for the cut there may have read. */
  readonly reach: number;
  /** The cuts that it comes from, and the views that come from it. */
  readonly applied: readonly Tables[];
  readonly inner: Map<Tables, View>;
  failures?: Failures | undefined;
}

/** What a run notes while it reads a joined token, whose parts make no tokens. */
export interface Inside {
  /** The token ends when no frame above this depth is joined. */
  readonly floor: number;
  /** The frame below its own. */
  outside?: ModeFrame | undefined;
  /** How many joined tokens are being read around this one. */
  readonly level: number;
  /** The last part that was not skipped. */
  type: string;
  start: number;
  end: number;
  fault?: Fault | undefined;
  /** The last match, and where it starts. There is none if text that no rule matches has followed it. */
  last?: Match | undefined;
  lastStart?: number;
  /** Whether that text ends at the run's position. */
  isAfterText?: boolean;
  /** Is asked before each round whether the token is known to stay unclosed. */
  readonly isHopeless?: ((run: Run) => boolean) | undefined;
  /** In a partial text, how things stood at the first place where the rules cannot decide. */
  undecided?: Pick<Run, "offset" | "state"> & Pick<Inside, "type" | "fault">;
}

/** One reading of a text. */
export interface Run {
  readonly lexer: Lexer;
  readonly input: Source;
  offset: number;
  state: RunState;
  /** The mode that the state names. */
  mode: Mode;
  inside?: Inside | undefined;
  /** Counts the matches of no width at one place. */
  idle?: { offset: number; depth: number; count: number } | undefined;
  readonly trivia?: boolean | undefined;
  /** Whether another text may follow, in which the run goes on. */
  readonly partial?: boolean;
  readonly options: { readonly fallback?: Fallback | undefined; readonly onError?: unknown };
  /** The type of the last token that was not skipped, and that token. */
  readonly lastType: string | undefined;
  previous(): Pick<Token, "type" | "text"> | undefined;
  /** Gives out the token of a match, or one that is ready. Trivia is dropped unless it is wanted. */
  add(start: number, match: Match): void;
  addToken(token: Token, match: Match): void;
  /** Tells `onError` of an error, or throws it. */
  report(fault: Fault): void;
  /** The error that ends a run at a fault of the input, or at a mistake in the grammar. */
  errorOf(fault: Fault | string): Error;
  /** The reason why the user's code refuses a match, if it does. */
  validate?(match: Match, start: number): string | undefined;
}
