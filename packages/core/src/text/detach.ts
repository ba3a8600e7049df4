/** V8 copies a slice that is shorter than this, and makes a longer one a view of the whole. */
const SHORTEST_VIEW = 13;

/** The same text in memory of its own. A slice of a source would keep all of that source alive. */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}
