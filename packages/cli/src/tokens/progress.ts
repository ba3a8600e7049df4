import { statSync } from "node:fs";
import { basename } from "node:path";
import { escapeControls } from "@toks/core";
import { nameOf, STDIN } from "../io/source.js";

/** Less than this is read in a moment. Going by size, not time, keeps the line off a pager that holds us back. */
const LONG_INPUT = 2_000_000;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";

/** A line on standard error that says how far a long input has been read. */
export class Progress {
  private readonly isWanted: boolean;
  private bytesOfRun = 0;
  private drawnAt = -Infinity;
  private isShown = false;

  /** @param printsAsItGoes Tokens that scroll by on the terminal show the progress themselves. */
  constructor(printsAsItGoes: boolean) {
    const isBusy = printsAsItGoes && process.stdout.isTTY;
    this.isWanted = process.stderr.isTTY === true && process.env.TERM !== "dumb" && !isBusy;
  }

  /** Passes on the chunks of a file, and counts them. */
  async *watch(file: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      this.bytesOfRun += chunk.length;
      const isDue = performance.now() - this.drawnAt >= REDRAW_MILLISECONDS;
      if (this.isWanted && this.bytesOfRun >= LONG_INPUT && isDue) this.draw(file, bytes);
      yield chunk;
    }
  }

  /** Makes room for other text. */
  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }

  private draw(file: string, bytes: number): void {
    const size = file === STDIN ? 0 : (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
    const share = size >= bytes ? ` of ${megabytes(size)} (${Math.floor((100 * bytes) / size)}%)` : "";
    const figures = `${megabytes(bytes)}${share}  `;
    // A line that wraps cannot be erased, and a character of a name may be two columns wide.
    const columns = (process.stderr.columns || 80) - 1;
    const name = [...escapeControls(basename(nameOf(file)))].slice(
      0,
      Math.max(0, columns - figures.length) >> 1,
    );
    process.stderr.write(ERASE_LINE + figures.slice(0, columns) + name.join(""));
    this.isShown = true;
    this.drawnAt = performance.now();
  }
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
