import type { Span } from "toks";

/** How tightly each operator binds, and to which side a chain of them leans. */
export const OPERATORS = {
  "+": { precedence: 1, leans: "left" },
  "-": { precedence: 1, leans: "left" },
  "*": { precedence: 2, leans: "left" },
  "/": { precedence: 2, leans: "left" },
  "^": { precedence: 4, leans: "right" },
} as const;

/** A minus sign binds less tightly than `^`, so `-2 ^ 2` is -4. */
export const NEGATION = 3;

export type Operator = keyof typeof OPERATORS;

export interface Name {
  text: string;
  span: Span;
}

export type Expression = { span: Span } & (
  | { kind: "literal"; value: string | number }
  | { kind: "variable"; name: Name }
  | { kind: "negate"; operand: Expression }
  | { kind: "binary"; operator: Operator; left: Expression; right: Expression }
);

export type Statement = { span: Span; name: Name } & (
  | { kind: "assign"; value: Expression }
  | { kind: "call"; args: Expression[] }
  | { kind: "def"; doc: string; parameters: Name[]; body: Statement[] }
);
