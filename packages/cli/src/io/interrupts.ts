import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Does synchronous work to its end. An interrupt that comes meanwhile ends the process afterwards. */
export async function withoutInterrupts(work: () => void): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held ??= signal;
  };
  for (const signal of INTERRUPTS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Node hears of signals when it polls, and only the second turn is sure to come after a poll.
    await setImmediate();
    await setImmediate();
    for (const signal of INTERRUPTS) process.off(signal, hold);
    if (held) endBy(held);
  }
}

/** A shell stops its script only if the signal itself ended the command. Windows has only exit statuses. */
function endBy(signal: NodeJS.Signals): void {
  if (process.platform === "win32") process.exit(128 + constants.signals[signal]);
  process.kill(process.pid, signal);
}
