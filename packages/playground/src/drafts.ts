// What each entry of the tab's history holds, whatever its size, so that a reload or Back loses nothing.
//
// An entry's state has a whole copy of the content. Browsers refuse to change that at every keystroke, and it cannot
// be changed once the user has left the entry. So each edit at once puts its difference from the copy in
// `sessionStorage`, under the copy's id.

import type { TextEdit } from "toks/editor";
import { applied, difference } from "./difference.js";
import type { Content } from "./link.js";
import { leaveParting, takeParting } from "./partings.js";
import { attempt, remove, store, stored } from "./storage.js";

interface Copy extends Content {
  readonly id: string;
}

interface Difference extends Pick<Content, "name"> {
  readonly grammar: TextEdit;
  readonly text: TextEdit;
}

/** The content of the current entry of the history. */
export class Drafts {
  private copy: Copy | undefined;
  /** The entry's fragment before its last change. */
  private earlier: string | undefined;

  constructor(content: () => Content) {
    // A page that the browser had frozen goes on as it was.
    addEventListener("pageshow", ({ persisted }) => persisted && takeParting(false));
    addEventListener("pagehide", () => this.copy && leaveParting(content(), this.earlier));
  }

  /** Takes up the entry that the browser has moved to, and gives its content unless it is an untouched link. */
  resume(isReload: boolean): Content | undefined {
    const { state } = history;
    const isCopy = ["id", "grammar", "text"].every((field) => typeof state?.[field] === "string");
    this.copy = isCopy ? state : undefined;
    this.earlier = undefined;
    const parting = takeParting(isReload);
    if (!isCopy) return parting;
    if (parting && isReload) return parting;
    const edits = stored<Difference>(state.id);
    return edits
      ? {
          grammar: applied(state.grammar, edits.grammar),
          text: applied(state.text, edits.text),
          name: edits.name,
        }
      : { grammar: state.grammar, text: state.text, name: state.name };
  }

  /** Keeps the content after an edit, and says whether the browser took it. */
  keep(content: Content): boolean {
    const { copy } = this;
    if (!copy || history.state?.id !== copy.id) return this.write(content);
    const edits: Difference = {
      grammar: difference(copy.grammar, content.grammar),
      text: difference(copy.text, content.text),
      name: content.name,
    };
    return store(copy.id, edits) || this.write(content);
  }

  /** Puts a whole copy in this entry, with a new address if one is given, and says whether the browser took it. */
  write({ grammar, text, name }: Content, url?: string): boolean {
    const copy = { id: `toks:${crypto.getRandomValues(new Uint32Array(2)).join(".")}`, grammar, text, name };
    const { hash } = location;
    attempt(() => history.replaceState(copy, "", url));
    // Firefox throws at a state that is too large, and Chromium drops a flood of changes without a word.
    if (history.state?.id !== copy.id) return false;
    if (location.hash !== hash) this.earlier = hash;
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
