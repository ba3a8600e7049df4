/** How many matches of no width in a row a run allows of rules that are data. */
export const IDLE_MATCHES = 1000;

/** Counts the matches of no width at one place. Each that leaves the stack lower than it was there starts afresh. */
export class Idling {
  private offset = -1;
  private count = 0;
  private depth = 0;

  /** Notes a match that leaves the stack this deep, and gives how many came before it. */
  note(offset: number, depth: number): number {
    if (offset === this.offset && depth >= this.depth) return ++this.count;
    this.offset = offset;
    this.depth = depth;
    this.count = 0;
    return 0;
  }
}

/** The message of the `GrammarError`, for a rule that would match for ever. */
export function goesInCircles(rule: string, line: number, column: number): string {
  return `${rule} keeps matching at ${line}:${column} without moving the run on. It must consume something, change what is tried next, or not match.`;
}
