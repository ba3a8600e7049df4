import type { Lexer } from "../lexer.js";
import type { LexerText } from "./text.js";

type StackMembers = "conditionStack" | "begin" | "pushState" | "popState" | "topState" | "stateStackSize";

/** A lexer's text, and its stack of start conditions. */
export interface LexerConditions extends LexerText, Pick<Lexer, StackMembers> {
  /** Gives a function that puts the stack back as it is now. It costs the same however deep the stack is. */
  _saveConditions(): () => void;
}

/** The text of this function goes into generated modules, so it may use nothing outside itself but globals. */
export function defineConditions(
  Text: new (options: Lexer["options"]) => LexerText,
): new (
  options: Lexer["options"],
) => LexerConditions {
  return class Conditions extends Text implements LexerConditions {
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
  };
}
