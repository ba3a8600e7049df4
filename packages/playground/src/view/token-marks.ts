import { type Extension, RangeSetBuilder, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { firstWhere, type Tokens } from "../analysis/messages.js";
import { colourOf } from "./colour.js";

/** Gives the editor the tokens of its text, or none. */
export const setTokens = StateEffect.define<Tokens | undefined>();
/** Picks out the token at an index, or none for -1. */
export const setActive = StateEffect.define<number>();

interface Shown {
  readonly tokens: Tokens | undefined;
  readonly active: number;
  /** Whether the text has changed since the tokens were made. */
  readonly stale: boolean;
}

const shown = StateField.define<Shown>({
  create: () => ({ tokens: undefined, active: -1, stale: false }),
  update(before, { docChanged, effects }) {
    let value = docChanged ? { ...before, stale: true } : before;
    for (const effect of effects) {
      if (effect.is(setTokens)) value = { tokens: effect.value, active: -1, stale: false };
      if (effect.is(setActive)) value = { ...value, active: effect.value };
    }
    return value;
  },
});

/** The index of the first token that ends after an offset. */
function firstAfter({ ends }: Tokens, offset: number): number {
  return firstWhere(ends.length, (index) => ends[index] > offset);
}

/** The offset, or the next if it lies between the halves of a character. In two marks, neither half would be shown. */
function pastCharacter(doc: Text, offset: number): number {
  return offset > 0 && (doc.sliceString(offset - 1, offset + 1).codePointAt(0) ?? 0) > 0xffff
    ? offset + 1
    : offset;
}

/** Only the tokens in view get a mark, so the cost does not grow with the text. */
function marksOf({ state, visibleRanges }: EditorView): DecorationSet {
  const { tokens, active } = state.field(shown);
  const marks = new RangeSetBuilder<Decoration>();
  if (!tokens) return marks.finish();
  const { starts, ends, typeIds, types } = tokens;
  let index = 0;
  for (const { from, to } of visibleRanges) {
    for (index = Math.max(index, firstAfter(tokens, from)); starts[index] < to; index++) {
      const [start, end] = [pastCharacter(state.doc, starts[index]), pastCharacter(state.doc, ends[index])];
      if (start === end) continue;
      const names = `token ${colourOf(types[typeIds[index]])}${index === active ? " active" : ""}`;
      marks.add(start, end, Decoration.mark({ class: names, attributes: { "data-index": `${index}` } }));
    }
  }
  return marks.finish();
}

const painter = ViewPlugin.define(
  () => ({
    marks: Decoration.none,
    update({ view, state, startState, changes, viewportChanged }: ViewUpdate) {
      // Until the worker answers, the old colours move with the text, so that typing does not flicker.
      if (state.field(shown).stale) this.marks = this.marks.map(changes);
      else if (viewportChanged || state.field(shown) !== startState.field(shown)) this.marks = marksOf(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** The index of the token that an offset is in or just after, or -1. */
export function tokenAt(tokens: Tokens, offset: number): number {
  const index = firstAfter(tokens, offset);
  if (tokens.starts[index] <= offset) return index;
  return tokens.ends[index - 1] === offset ? index - 1 : -1;
}

/** The same for the caret. */
export function tokenAtCaret({ state }: EditorView): number {
  const { tokens, stale } = state.field(shown);
  return tokens && !stale ? tokenAt(tokens, state.selection.main.from) : -1;
}

/** Colours the text by the worker's tokens, and tells of the token under the pointer and of that at the caret. */
export function tokenMarks(onPoint: (index: number) => void, onSelect: (index: number) => void): Extension {
  return [
    shown,
    painter,
    EditorView.domEventHandlers({
      mousemove({ target, buttons }) {
        const index = (target as HTMLElement).closest<HTMLElement>(".token")?.dataset.index;
        if (index && buttons === 0) onPoint(Number(index));
      },
    }),
    EditorView.updateListener.of(({ view, selectionSet, docChanged }) => {
      if (selectionSet && !docChanged) onSelect(tokenAtCaret(view));
    }),
  ];
}
