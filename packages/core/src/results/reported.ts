import type { TokenizeError } from "../contract/errors.js";
import type { Run } from "../host/run.js";

/** Stands between a run and its `onError`, and holds back the errors that come again when text is read again. */
export class Reported {
  /** Goes up each time the run is taken back. */
  reading = 0;
  /** For each error, the reading in which it was reported. */
  private readonly readings = new Map<string, number>();
  /** The furthest offset of an error, or of the run when it reported one. */
  private furthest = -1;

  constructor(run: Run, onError: (error: TokenizeError) => void) {
    run.onError = (error) => {
      const key = `${error.offset} ${error.code} ${error.reason}`;
      if ((this.readings.get(key) ?? this.reading) < this.reading) return;
      onError(error);
      this.readings.set(key, this.reading);
      this.furthest = Math.max(this.furthest, run.offset, error.offset);
    };
  }

  /** Takes note that the text before an offset will not be read again. */
  letGo(offset: number): void {
    if (this.furthest < offset && this.readings.size > 0) this.readings.clear();
  }
}
