import { LexerText } from "./text.js";

/** A lexer's text, and its stack of start conditions. */
export class LexerConditions extends LexerText {
  conditionStack = ["INITIAL"];
  /** What has been popped since the stack was last saved. */
  private _popped: [index: number, condition: string][] | undefined;

  begin(condition: string): void {
    this.conditionStack.push(condition);
  }

  pushState(condition: string): void {
    this.begin(condition);
  }

  popState(): string {
    const stack = this.conditionStack;
    if (stack.length <= 1) return stack[0];
    const condition = stack.pop() as string;
    this._popped?.push([stack.length, condition]);
    return condition;
  }

  topState(depth = 0): string {
    return this.conditionStack[this.conditionStack.length - 1 - Math.abs(depth)] ?? "INITIAL";
  }

  stateStackSize(): number {
    return this.conditionStack.length;
  }

  /** Gives a function that puts the stack back as it is now. It costs the same however deep the stack is. */
  _saveConditions(): () => void {
    const stack = this.conditionStack;
    const { length } = stack;
    const popped: [number, string][] = [[length - 1, stack[length - 1]]];
    this._popped = popped;
    return () => {
      for (const [index, condition] of popped.reverse()) stack[index] = condition;
      stack.length = length;
      this.conditionStack = stack;
    };
  }
}
