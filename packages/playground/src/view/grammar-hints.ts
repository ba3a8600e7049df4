import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { type Field, fieldAt, offersAt } from "../grammar/hints.js";
import { element } from "./dom.js";

/** The whole grammar is read on the page's own thread for each hint, so a longer one gets none. */
const MAX_LENGTH = 200_000;

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  if (state.doc.length > MAX_LENGTH) return null;
  const { from, to, offers } = offersAt(state.doc.toString(), pos);
  if (from === pos && !explicit) return null;
  const typed = state.sliceDoc(from, pos).replace(/^["']/, "").toLowerCase();
  const options = offers
    .filter(({ label }) => label.toLowerCase().startsWith(typed))
    .map(({ label, insert, field }) => ({ label, apply: insert, info: field && (() => card(field)) }));
  // A word that is already whole needs no list, which would take the Enter after it.
  const isWhole = options.length === 1 && options[0].apply === state.sliceDoc(from, to);
  return isWhole && !explicit ? null : { from, to, options, filter: false };
}

function hover({ state }: EditorView, offset: number): Tooltip | null {
  const field = state.doc.length > MAX_LENGTH ? undefined : fieldAt(state.doc.toString(), offset);
  return field ? { pos: field.from, end: field.to, create: () => ({ dom: card(field) }) } : null;
}

function card({ name, takes, description }: Field): HTMLElement {
  const signature = element("code", {}, element("b", {}, name), `: ${takes}`);
  return element("div", { class: "field" }, signature, element("p", {}, description));
}

/** Completes and describes the grammar's fields, from the schema of grammar files. */
export const grammarHints: Extension = [
  autocompletion({ override: [complete], icons: false }),
  hoverTooltip(hover),
  // Where a description has no room beside the list, CodeMirror would lay it over the list.
  EditorView.baseTheme({
    "@media (max-width: 640px)": {
      ".cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow": {
        top: "100% !important",
        bottom: "auto !important",
      },
    },
  }),
];
