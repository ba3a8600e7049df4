import { compile, type Snapshot, type Toks } from "@toks/core";
import { samePlainData } from "@toks/core/internal";
import { hasUnhintedCode } from "./engine/position-watcher.js";
import { carrySame, type LineState, readLine } from "./lines/read-line.js";
import { styleOf } from "./markup.js";
import { STYLES } from "./styles.js";

/** The state between two lines. It never changes. */
export interface MonacoState {
  /** The state itself. */
  clone(): MonacoState;
  /** Whether the lines that follow would be read alike, so that Monaco need not read them again. */
  equals(other: MonacoState): boolean;
}

/** What Monaco's `languages.setTokensProvider` takes. */
export interface MonacoTokenizer {
  /** The state at the start of a document. */
  getInitialState(): MonacoState;
  /** Reads a line, which comes without its break. */
  tokenize(
    line: string,
    state: MonacoState,
  ): { tokens: { startIndex: number; scopes: string }[]; endState: MonacoState };
}

/** Which positions the user's code may read, in any line of a provider's. */
interface Sight {
  lines: boolean;
  offsets: boolean;
}

/** Monaco keeps the older of two equal states, so those must agree on every position that code may read. */
class State implements MonacoState {
  constructor(
    readonly line: LineState,
    private readonly sight: Sight,
  ) {}

  clone(): MonacoState {
    return this;
  }

  equals(other: MonacoState): boolean {
    if (!(other instanceof State) || !carrySame(this.line, other.line)) return false;
    const [ours, theirs] = [this.line.snapshot, other.line.snapshot] as Snapshot[];
    return samePlainData(this.placesIn(ours), this.placesIn(theirs)) && ours.sameState(theirs);
  }

  private placesIn({ offset, line, column, resumption: { previous } }: Snapshot): unknown {
    const { lines, offsets } = this.sight;
    if (!lines) return undefined;
    return [
      line,
      column,
      offsets && offset,
      previous && [previous.line, previous.column, offset - previous.offset],
    ];
  }
}

/** Makes a provider of tokens for the Monaco editor. Bad text has the scope `invalid`, and never throws. */
export function toMonacoTokenizer(toks: Toks): MonacoTokenizer {
  compile(toks);
  // Every keystroke moves all later offsets, so those count only once some code has read one.
  const sight = { lines: false, offsets: false };
  return {
    getInitialState() {
      const snapshot = toks.cursor("", { partial: true, trivia: true }).snapshot();
      return new State({ snapshot, carried: undefined }, sight);
    },
    tokenize(line, state) {
      const { spans, after, hasReadOffset } = readLine(toks, line, (state as State).line);
      sight.lines ||= hasUnhintedCode(toks.compiled());
      sight.offsets ||= hasReadOffset;
      const tokens = spans.map(({ type, start, end }) => {
        const style = styleOf(toks, type, line.slice(start, end));
        return { startIndex: start, scopes: STYLES.get(style)?.monaco ?? style ?? "" };
      });
      const endState = new State(after, sight);
      // Monaco keeps a state for each line, so lines share one where no rule could tell.
      return { tokens, endState: endState.equals(state) ? state : endState };
    },
  };
}
