import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { type Field, fieldAt, type Offer, offersAt } from "../grammar/hints.js";
import { element } from "./dom.js";

/** The whole grammar is read on the page's own thread for each hint, so a longer one gets none. */
const MAX_LENGTH = 200_000;

function complete(
  { state, pos, explicit }: CompletionContext,
  types: readonly string[],
): CompletionResult | null {
  if (state.doc.length > MAX_LENGTH) return null;
  const { from, to, offers } = offersAt(state.doc.toString(), pos, types);
  if (from === pos && !explicit) return null;
  const typed = state.sliceDoc(from, pos).replace(/^["']/, "").toLowerCase();
  // Blank forms and marks are listed only on request: after a typed quote, Enter must not put one in its place.
  const fitting = offers.filter(
    ({ label }) => label.toLowerCase().startsWith(typed) && (explicit || /^[\w$]/.test(label)),
  );
  // A word that is already whole needs no list, which would take the Enter after it.
  const isWhole = fitting.length === 1 && fitting[0].insert === state.sliceDoc(from, to);
  return isWhole && !explicit ? null : { from, to, options: fitting.map(completionOf), filter: false };
}

function completionOf({ label, insert, caret = insert.length, field }: Offer): Completion {
  return {
    label,
    info: field && (() => card(field)),
    apply: (view, completion, from, to) =>
      view.dispatch({
        ...insertCompletionText(view.state, insert, from, to),
        selection: { anchor: from + caret },
        annotations: pickedCompletion.of(completion),
      }),
  };
}

function hover({ state }: EditorView, offset: number): Tooltip | null {
  const field = state.doc.length > MAX_LENGTH ? undefined : fieldAt(state.doc.toString(), offset);
  return field ? { pos: field.from, end: field.to, create: () => ({ dom: card(field) }) } : null;
}

function card({ name, takes, description }: Field): HTMLElement {
  const signature = element("code", {}, element("b", {}, name), `: ${takes}`);
  return element("div", { class: "field" }, signature, element("p", {}, description));
}

/** Completes and describes the grammar's fields, from the schema of grammar files and the grammar's token types. */
export const grammarHints = (types: () => readonly string[]): Extension => [
  autocompletion({ override: [(context) => complete(context, types())], icons: false }),
  keymap.of([{ key: "Tab", run: acceptCompletion }]),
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
