import type { TokenizeError } from "../contract/errors.js";
import type { Run } from "../host/run.js";

type Report = Pick<TokenizeError, "offset" | "code" | "reason">;

/** Stands between a run and its `onError`, and holds back the errors that come again when text is read again. */
export class Reported {
  /** The errors since the run was last taken back, and the keys of those before. */
  private recent: Report[] = [];
  private earlier: Set<string> | undefined;
  /** The furthest offset of an error, or of the run when it reported one. */
  private furthest = -1;

  constructor(run: Run, onError: (error: TokenizeError) => void) {
    run.onError = (error) => {
      const { offset, code, reason } = error;
      if (this.earlier?.has(keyOf(error))) return;
      onError(error);
      this.recent.push({ offset, code, reason });
      this.furthest = Math.max(this.furthest, run.offset, offset);
    };
  }

  /** Takes note that the run has been taken back. */
  readAgain(): void {
    if (this.recent.length === 0) return;
    this.earlier ??= new Set();
    for (const report of this.recent) this.earlier.add(keyOf(report));
    this.recent = [];
  }

  /** Takes note that the text before an offset will not be read again. */
  letGo(offset: number): void {
    if (this.furthest >= offset) return;
    this.earlier = undefined;
    if (this.recent.length > 0) this.recent = [];
  }
}

function keyOf({ offset, code, reason }: Report): string {
  return `${offset} ${code} ${reason}`;
}
