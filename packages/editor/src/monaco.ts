import { compile, type Snapshot, type Toks } from "@toks/core";
import { hasUnhintedCode } from "./engine/position-watcher.js";
import { styleOf } from "./markup.js";
import { readSpans } from "./spans.js";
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

class LineState implements MonacoState {
  constructor(readonly snapshot: Snapshot) {}

  clone(): MonacoState {
    return this;
  }

  equals(other: MonacoState): boolean {
    return other instanceof LineState && this.snapshot.sameState(other.snapshot);
  }
}

/** Makes a provider of tokens for the Monaco editor. Bad text has the scope `invalid`, and never throws. */
export function toMonacoTokenizer(toks: Toks): MonacoTokenizer {
  compile(toks);
  return {
    getInitialState: () => new LineState(toks.cursor("", { partial: true, trivia: true }).snapshot()),
    tokenize(line, state) {
      const tokens: { startIndex: number; scopes: string }[] = [];
      const options = { snapshot: (state as LineState).snapshot, partial: true };
      const snapshot = readSpans(toks, `${line}\n`, options, (type, startIndex, end) => {
        if (startIndex === line.length) return;
        const style = styleOf(toks, type, line.slice(startIndex, end));
        tokens.push({ startIndex, scopes: STYLES.get(style)?.monaco ?? style ?? "" });
      });
      const endState = new LineState(snapshot as Snapshot);
      // Monaco keeps a state for each line, so lines share one where no rule could tell.
      return {
        tokens,
        endState: !hasUnhintedCode(toks.compiled()) && endState.equals(state) ? state : endState,
      };
    },
  };
}
