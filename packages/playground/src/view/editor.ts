import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "../analysis/messages.js";
import type { Range } from "../grammar/outline.js";
import { byId, element } from "./dom.js";

/** The list under an editor holds this many problems. All of them are underlined. */
const LISTED = 20;

/** A line of more characters than this is minified, not written. */
export const LONG_LINE = 5000;

/** CodeMirror draws tens of thousands of characters of a long line that wraps, which is too many to colour. */
const wrapping = EditorView.contentAttributes.compute(["doc"], ({ doc }): Record<string, string> => {
  for (const line of doc.iterLines()) if (line.length > LONG_LINE) return {};
  return { class: "cm-lineWrapping" };
});

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--code-font)" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--faint)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 12px" },
  ".cm-tooltip": {
    background: "var(--panel)",
    border: "1px solid var(--line)",
    boxShadow: "0 4px 14px #0003",
    maxWidth: "min(60ch, 90vw)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { minWidth: "18ch", font: "var(--code-font)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
  ".cm-tooltip.cm-completionInfo": { padding: "0", whiteSpace: "normal" },
  ".cm-tooltip-lint": { maxHeight: "40vh", overflow: "auto" },
  ".cm-lintRange-warning": { backgroundColor: "color-mix(in srgb, var(--orange) 14%, transparent)" },
  ".cm-specialChar": { color: "var(--error)" },
});

/** One of the two editors, with the list of its problems. Tab moves the focus, unless it accepts a completion. */
export class Editor {
  readonly view: EditorView;
  private readonly list: HTMLElement;
  private readonly extensions: Extension;
  /** Joining the lines of a long text takes time, and several readers want it after each edit. */
  private joined: { doc: Text; text: string } | undefined;

  constructor(id: "grammar" | "text", extensions: Extension, onEdit: () => void) {
    this.list = byId(`${id}-problems`);
    this.extensions = [
      theme,
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      wrapping,
      EditorView.contentAttributes.of({ "aria-labelledby": `${id}-title` }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      extensions,
    ];
    this.view = new EditorView({ parent: byId(id), extensions: this.extensions });
  }

  get text(): string {
    const { doc } = this.view.state;
    if (this.joined?.doc !== doc) this.joined = { doc, text: doc.toString() };
    return this.joined.text;
  }

  /** Starts afresh with another text. That is no edit, and undo stops at it. */
  load(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.dispatch({ scrollIntoView: true });
  }

  /** Selects a stretch and takes the focus. */
  select(from: number, to: number): void {
    const { length } = this.view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
    this.view.dom.scrollIntoView({ block: "nearest" });
  }

  /** An offset as `line:column`. */
  placeOf(offset: number): string {
    const { doc } = this.view.state;
    const line = doc.lineAt(Math.min(offset, doc.length));
    const mark = line.number === 1 && offset > 0 && doc.sliceString(0, 1) === "\uFEFF" ? 1 : 0;
    return `${line.number}:${offset - line.from + 1 - mark}`;
  }

  /** Underlines the problems in place, and lists them. Warnings are only underlined. */
  showProblems(problems: readonly Problem[], warnings: readonly Problem[] = []): void {
    const marksOf = (list: readonly Problem[], severity: "error" | "warning") =>
      list.flatMap(({ message, range }) => (range ? { ...range, message, severity } : []));
    const marks = [...marksOf(problems, "error"), ...marksOf(warnings, "warning")];
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    const items = problems.slice(0, LISTED).map((problem) => element("li", {}, this.describe(problem)));
    const more = problems.length - LISTED;
    if (more > 0) items.push(element("li", {}, element("p", {}, `and ${more.toLocaleString("en")} more`)));
    this.list.replaceChildren(...items);
  }

  /** A button that names the place of a range, and selects it. */
  linkTo({ from, to }: Range, ...label: string[]): HTMLElement {
    const button = element("button", { type: "button" }, element("b", {}, this.placeOf(from)), ...label);
    button.addEventListener("click", () => this.select(from, to));
    return button;
  }

  private describe({ message, range }: Problem): HTMLElement {
    return range ? this.linkTo(range, " ", message) : element("p", {}, message);
  }
}
