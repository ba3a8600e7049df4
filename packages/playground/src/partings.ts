// What the page held when it closed, for an entry of the history that comes back without its latest state.
//
// A reload that crosses a change of the state comes back with an older state and address. One that fails, because
// the server is down, may empty the state, and the next load may not even count as a reload. So a parting is found
// by its address, and waits until the tab is at that address again.

import type { Content } from "./link.js";
import { remove, store, stored } from "./storage.js";

const KEY = "toks:partings";
/** They share the tab's storage with the work that is open. */
const KEPT = 4;

interface Parting {
  readonly content: Content;
  readonly hash: string;
  /** The fragment that the entry had before. */
  readonly earlier: string | undefined;
}

/** Leaves the content for the next load of this address. The oldest partings make room for it. */
export function leaveParting(content: Content, earlier: string | undefined): void {
  const partings = [{ content, hash: location.hash, earlier }, ...(stored<Parting[]>(KEY) ?? [])];
  for (let count = KEPT; count > 0; count--) if (store(KEY, partings.slice(0, count))) return;
}

/** Removes the parting of this address, if there is one, and gives its content. */
export function takeParting(isReload: boolean): Content | undefined {
  const partings = stored<Parting[]>(KEY) ?? [];
  const index = partings.findIndex(
    ({ hash, earlier }, age) =>
      hash === location.hash || (isReload && age === 0 && earlier === location.hash),
  );
  if (index < 0) return undefined;
  const [{ content }] = partings.splice(index, 1);
  remove(KEY);
  if (partings.length > 0) store(KEY, partings);
  return content;
}
