import { MAIN } from "../grammar/definition.js";
import type { ParserLike } from "../parser.js";
import type { RuleOptions } from "../rule-options.js";
import { quote } from "../text/excerpt.js";
import type { Input } from "../text/input.js";
import type { Position } from "../token.js";

/** The top of the stack of modes. Its position and text are those of the token that entered it. */
export interface ModeFrame extends Readonly<Position> {
  readonly name: string;
  readonly depth: number;
  /** The frame to go back to. The first one has none. */
  readonly parent: ModeFrame | undefined;
  readonly text: string;
}

/** All that a run remembers but its position. It never changes, so keeping a reference is a checkpoint. */
export interface RunState {
  readonly frame: ModeFrame;
  readonly data: ReadonlyMap<object, unknown>;
  /** A token that was left open at the end of a partial text. */
  readonly open: { readonly parser: ParserLike; readonly state: unknown } | undefined;
}

export const INITIAL_STATE: RunState = {
  frame: { name: MAIN, depth: 0, parent: undefined, text: "", offset: 0, line: 1, column: 1 },
  data: new Map(),
  open: undefined,
};

/** The state with another top frame. */
export function withFrame({ data, open }: RunState, frame: ModeFrame): RunState {
  return { frame, data, open };
}

/** The frame after a token with this text at `offset`, by its rule's options. There is none if it leaves the first. */
export function frameAfter(
  frame: ModeFrame,
  { enter, switchTo }: RuleOptions,
  input: Input,
  offset: number,
  text: string,
  maxDepth: number,
): ModeFrame | undefined {
  if (enter === undefined) return switchTo === undefined ? frame.parent : { ...frame, name: switchTo };
  if (frame.depth >= maxDepth) {
    throw input.error("limit", `modes are nested more than ${maxDepth} deep (limits.depth)`, offset);
  }
  const { lines } = input;
  lines.seek(offset);
  const column = offset - lines.start + 1;
  return { name: enter, depth: frame.depth + 1, parent: frame, text, offset, line: lines.line, column };
}

/** The reason of the error `unopened`, at a token with this text. */
export function closesNothing(text: string): string {
  return `${text === "" ? "this" : quote(text)} closes nothing that is open`;
}

/** The reason of the error `unclosed`, for input that ends in this frame. */
export function neverClosed({ name, text }: ModeFrame): string {
  const what = text.trim() === "" ? "" : ` ${quote(text)}`;
  return `unclosed${what}: the input ends ${name === MAIN ? "before it is closed" : `in the mode ${quote(name)}`}`;
}
