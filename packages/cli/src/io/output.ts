import { ClosedOutput, FileError } from "./failure.js";

/** How much text is worth one write. */
const BATCH_LENGTH = 1 << 16;

/**
 * Writes to standard output, and settles when the system has taken it, so a slow reader holds the command back.
 * Throws {@link ClosedOutput} if the reader has gone, and a {@link FileError} for any other fault.
 */
export function print(data: string | Uint8Array): Promise<void> {
  if (data.length === 0) return Promise.resolve();
  // The callback hears of the fault. Without a listener, the stream would also end the process.
  if (!process.stdout.listeners("error").includes(leaveToCallback))
    process.stdout.on("error", leaveToCallback);
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      if (!error) return resolve();
      const isClosed = ["EPIPE", "ECONNRESET", "EOF"].includes((error as NodeJS.ErrnoException).code ?? "");
      reject(isClosed ? new ClosedOutput() : new FileError("write", "the output", error));
    });
  });
}

function leaveToCallback(): void {}

/** Prints many small pieces in a few writes. It takes the next pieces only when those before are written. */
export async function printAll(pieces: Iterable<string>): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    batch = "";
  }
  await print(batch);
}

/** Whether to colour what goes to this stream: only on a terminal, and not under `NO_COLOR`. */
export function wantsColor(stream: NodeJS.WriteStream = process.stdout): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
