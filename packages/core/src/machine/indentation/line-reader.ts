import type { Token } from "../../contract/token.js";
import type { Action, Fault, Match, Run, Source } from "../machine.js";
import { endOfText, isFinal, noteRead } from "../place.js";
import { type Glimpse, preview } from "../preview.js";
import { type RunState, withData } from "../state.js";
import { tokenAt } from "../tokens.js";

/** One attempt of the indentation: a place in the text, and the tokens and the state so far. */
export class LineReader {
  readonly input: Source;
  readonly maxDepth: number;
  private tokenStart: number;
  private readonly tokens: Token[] = [];

  /** @param key What the run keeps the layout under. */
  constructor(
    private readonly run: Run,
    public offset: number,
    public state: RunState,
    private readonly action: Action,
    private readonly key: object,
  ) {
    this.input = run.input;
    this.maxDepth = run.lexer.maxDepth;
    this.tokenStart = offset;
  }

  /** The code unit that is this far ahead, or `""` past the end of the input. */
  peek(distance = 0): string {
    const { input } = this;
    const offset = this.offset + distance;
    noteRead(input, offset);
    if (offset >= endOfText(input)) input.requireEnd();
    return input.text.charAt(offset - input.base);
  }

  startsWith(text: string): boolean {
    for (let at = 0; at < text.length; at++) if (this.peek(at) !== text[at]) return false;
    return true;
  }

  eat(text: string): boolean {
    if (!this.startsWith(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** Whether the input or a line starts here. */
  startsLine(): boolean {
    return "\r\n".includes(this.peek(-1));
  }

  isAtPartialEnd(): boolean {
    return this.peek() === "" && !isFinal(this.run);
  }

  peekOthers(): Glimpse | undefined {
    return this.peek() === "" ? undefined : preview(this.run, this.offset, this.state, this.action.rule);
  }

  keep(layout: unknown): void {
    if (layout !== this.state.data.get(this.key)) this.state = withData(this.state, this.key, layout);
  }

  /** Makes a token of what has been consumed since the last one. */
  token(type: string): void {
    this.tokens.push(tokenAt(this.input, type, this.tokenStart, this.offset));
    this.discard();
  }

  discard(): void {
    this.tokenStart = this.offset;
  }

  match(): Match {
    return { action: this.action, end: this.offset, state: this.state, tokens: this.tokens };
  }

  fail(fault: Fault): Match {
    return { ...this.match(), fault };
  }
}
