// What each entry of the tab's history holds, whatever its size, so that a reload or Back loses nothing.
//
// An entry's state has a whole copy of the content. Browsers refuse to change that at every keystroke, and it cannot
// be changed once the user has left the entry. So each edit at once puts its difference from the copy in
// `sessionStorage`, under the copy's id.
//
// A reload that crosses a change of the state comes back with an older state, or none. So the page also leaves its
// content in `sessionStorage` as it closes, and a reload takes that first.

import type { TextEdit } from "toks/editor";
import { applied, difference } from "./difference.js";
import type { Content } from "./link.js";

const PARTING = "toks:parting";

interface Copy extends Content {
  readonly id: string;
}

type Difference = Record<keyof Content, TextEdit>;

/** The content of the current entry of the history. */
export class Drafts {
  private copy: Copy | undefined;

  constructor(content: () => Content) {
    // A page that the browser had frozen goes on as it was.
    addEventListener("pageshow", ({ persisted }) => persisted && remove(PARTING));
    addEventListener("pagehide", () => {
      remove(PARTING);
      if (this.copy) store(PARTING, content());
    });
  }

  /** Takes up the entry that the browser has moved to, and gives its content unless it is an untouched link. */
  resume(): Content | undefined {
    const { state } = history;
    const isCopy = ["id", "grammar", "text"].every((field) => typeof state?.[field] === "string");
    this.copy = isCopy ? state : undefined;
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const parting = navigation?.type === "reload" ? stored<Content>(PARTING) : undefined;
    remove(PARTING);
    if (parting || !isCopy) return parting;
    const edits = stored<Difference>(state.id);
    return edits
      ? { grammar: applied(state.grammar, edits.grammar), text: applied(state.text, edits.text) }
      : { grammar: state.grammar, text: state.text };
  }

  /** Keeps the content after an edit, and says whether the browser took it. */
  keep(content: Content): boolean {
    const { copy } = this;
    if (!copy || history.state?.id !== copy.id) return this.write(content);
    const edits: Difference = {
      grammar: difference(copy.grammar, content.grammar),
      text: difference(copy.text, content.text),
    };
    return store(copy.id, edits) || this.write(content);
  }

  /** Puts a whole copy in this entry, with a new address if one is given, and says whether the browser took it. */
  write({ grammar, text }: Content, url?: string): boolean {
    const copy = { id: `toks:${crypto.getRandomValues(new Uint32Array(2)).join(".")}`, grammar, text };
    attempt(() => history.replaceState(copy, "", url));
    // Firefox throws at a state that is too large, and Chromium drops a flood of changes without a word.
    if (history.state?.id !== copy.id) return false;
    if (this.copy) remove(this.copy.id);
    this.copy = copy;
    return true;
  }

  /** Adds an entry, which leaves this one a step back. */
  push(): void {
    history.pushState(null, "");
    this.copy = undefined;
  }
}

function store(key: string, value: object): boolean {
  return attempt(() => sessionStorage.setItem(key, JSON.stringify(value)) ?? true) ?? false;
}

function stored<Value>(key: string): Value | undefined {
  return attempt(() => JSON.parse(sessionStorage.getItem(key) ?? ""));
}

function remove(key: string): void {
  attempt(() => sessionStorage.removeItem(key));
}

/** The user's settings may forbid storage, and it may be full. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
