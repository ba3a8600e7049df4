import { createTokenizer, type Path } from "toks/json";

/** A stretch of a text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A value in a grammar's text, or a field that has none yet. */
export interface Part {
  readonly parent: Part | undefined;
  /** Its field's name, or its index. */
  readonly step: string | number;
  readonly key?: Range;
  /** Where its colon ends, once it has one. */
  colon?: number;
  /** An object or a list that is never closed reaches to infinity. */
  value?: { readonly from: number; to: number };
  kind?: "object" | "list";
  readonly children: Part[];
}

/** The parts of a JSON5 text, as far as they can be made out while it is being typed. */
export function outlineOf(text: string): Part {
  const root: Part = { parent: undefined, step: "", children: [] };
  let open: Part | undefined;
  /** The part whose value comes next. */
  let waiting: Part | undefined = root;
  for (const token of createTokenizer({ mode: "json5" }).cursor(text, { onError: () => {} })) {
    const range = { from: token.offset, to: token.offset + token.text.length };
    const { type } = token;
    if (type === "}" || type === "]") {
      if (open?.value) open.value.to = range.to;
      [open, waiting] = [open?.parent, undefined];
    } else if (type === ",") {
      waiting = undefined;
    } else if (type === ":") {
      waiting = open?.kind === "object" ? open.children.at(-1) : undefined;
      if (waiting) waiting.colon ??= range.to;
    } else if (!waiting && open?.kind === "object" && type !== "{" && type !== "[") {
      const step = typeof token.value === "string" ? token.value : token.text;
      open.children.push({ parent: open, step, key: range, children: [] });
    } else {
      const part: Part = waiting ?? { parent: open, step: open?.children.length ?? 0, children: [] };
      if (!waiting) open?.children.push(part);
      part.kind = type === "{" ? "object" : type === "[" ? "list" : undefined;
      part.value = part.kind ? { from: range.from, to: Infinity } : range;
      [open, waiting] = [part.kind ? part : open, undefined];
    }
  }
  return root;
}

/** The part at a path, or else the last one on the way there. */
export function partAt(root: Part, path: Readonly<Path>): Part {
  let part = root;
  for (const step of path) {
    const { children } = part;
    const child = part.kind === "list" ? children[Number(step)] : children.find((each) => each.step === step);
    if (!child) break;
    part = child;
  }
  return part;
}

/** The innermost object or list that an offset is inside. */
export function containerAt(root: Part, offset: number): Part | undefined {
  const holds = ({ kind, value }: Part) => kind && value && value.from < offset && offset < value.to;
  let container: Part | undefined;
  for (let next = [root].find(holds); next; next = next.children.find(holds)) container = next;
  return container;
}

/** Whether an offset is in a range or at one of its ends. */
export function touches(range: Range | undefined, offset: number): range is Range {
  return range !== undefined && range.from <= offset && offset <= range.to;
}
