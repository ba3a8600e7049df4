import type { Program } from "@toks/core/internal";
import { stringLiteral } from "./code.js";

const CODES = ["unexpected-character", "unclosed", "unopened", "indentation", "expected", "limit", "invalid"];

const CURSOR = `/** The members of a union of tokens that can have this type. */
export type OfType<Tokens extends TokenOf<string, unknown>, Type extends string> = Tokens extends unknown
  ? [Type & Tokens["type"]] extends [never]
    ? never
    : TokenOf<Type & Tokens["type"], Tokens["value"]>
  : never;

/** Types and categories may be given one by one, or in one array. */
export interface Cursor<Tokens extends TokenOf<string, unknown> = TokenOf<string, unknown>> extends Iterable<Tokens> {
  /** The last token consumed. */
  readonly previous: Tokens | undefined;
  /** The token \`n\` ahead, without consuming; \`undefined\` past the end. */
  peek(n?: number): Tokens | undefined;
  /** Consumes and returns the next token; \`undefined\` at the end. */
  next(): Tokens | undefined;
  /** Whether the next token has one of these types. If not, a failed \`expect\` at this token lists them too. */
  sees(...types: readonly Tokens["type"][]): boolean;
  sees(types: readonly Tokens["type"][]): boolean;
  /** Consumes and returns the next token if it has one of these types. If not, a failed \`expect\` lists them too. */
  accept<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type> | undefined;
  accept<Type extends Tokens["type"]>(types: readonly Type[]): OfType<Tokens, Type> | undefined;
  /** Consumes and returns the next token if its type has one of these categories. */
  acceptCategory(...names: readonly string[]): Tokens | undefined;
  acceptCategory(names: readonly string[]): Tokens | undefined;
  /** Consumes and returns the next token, which must have one of these types. The error says \`label\` in their place. */
  expect<Type extends Tokens["type"]>(types: readonly Type[], options?: { readonly label?: string }): OfType<Tokens, Type>;
  expect<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type>;
  /** Consumes up to the next token that has one of these types, and returns it unconsumed; \`undefined\` at the end. */
  skipUntil<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type> | undefined;
  skipUntil<Type extends Tokens["type"]>(types: readonly Type[]): OfType<Tokens, Type> | undefined;
  /** The span from a token or a position to the end of \`previous\`. */
  spanFrom(start: Position): Span;
  /** Raises a {@link TokenizeError}, by default at the next token and with the code \`"invalid"\`. */
  fail(reason: string, options?: { code?: ErrorCode; at?: Span | Position; incomplete?: boolean }): never;
  /** Saves a checkpoint. */
  pushState(): void;
  /** Drops the last checkpoint, and goes back to it unless \`restore\` is false. */
  popState(restore?: boolean): void;
}
`;

const common = (
  codes: string,
): string => `/** A place in the source. Offsets and columns count UTF-16 code units. */
export interface Position {
  /** From 0. */
  offset: number;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

/** A stretch of the source. \`end\` is just past it. */
export interface Span {
  start: Position;
  end: Position;
}

/** A piece of the source and where it starts. */
export interface TokenOf<Type extends string, Value = string> extends Position {
  type: Type;
  /** The text less dropped delimiters, and decoded if its rule says so. */
  value: Value;
  /** The slice of the source. */
  text: string;
}

/** The type of a token. */
export type TokenType = Token["type"];

/** What the option \`trivia\` adds, beside the tokens of skipped rules. */
export type TriviaToken = TokenOf<"whitespace"> | TokenOf<"trivia">;

/** What the option \`onError\` adds. */
export type ErrorToken = TokenOf<"error">;

/** The kind of an error. A cursor's \`fail\` may raise codes of your own. */
export type ErrorCode = ${codes} | (string & {});

/** What a {@link TokenizeError} is made from. */
export interface ErrorDetails extends Position {
  code: ErrorCode;
  reason: string;
  filename?: string | undefined;
  excerpt?: string;
  /** The default is an empty span at the position. */
  span?: Span;
  expectedTypes?: readonly string[];
  incomplete?: boolean | undefined;
}

/** Bad input. The message is \`file:line:column: reason\`, then the excerpt. */
export declare class TokenizeError extends SyntaxError {
  /** To have the line, column and excerpt worked out, use a cursor's \`fail\`. */
  constructor(details: ErrorDetails);
  readonly code: ErrorCode;
  /** What is wrong, without the position. */
  readonly reason: string;
  readonly filename: string | undefined;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** The line, safe to print, and a caret under the place. */
  readonly excerpt: string;
  /** Whether the input ended inside something that a further line could go on with. */
  readonly incomplete: boolean;
  /** The text at fault. */
  readonly span: Span;
  /** Only from a cursor's \`expect\`: the token types that would have been right. */
  readonly expectedTypes?: readonly string[];
}

export interface TokenizeOptions {
  /** The name of the source in errors. */
  readonly filename?: string;
  /** Gives tokens for skipped rules and whitespace too, so that the texts joined are the source. */
  readonly trivia?: boolean;
  /** Is told of each error instead of its being thrown; the bad text becomes a token of type \`"error"\`. */
  readonly onError?: (error: TokenizeError) => void;
}

/** The options under which all tokens are the grammar's own. */
export interface PlainOptions extends TokenizeOptions {
  readonly trivia?: false;
  readonly onError?: never;
}

/** Every token of the source. Bad input throws a {@link TokenizeError}. */
export declare function tokenize(source: string, options?: PlainOptions): Token[];
/** The same with trivia, or with errors as tokens. */
export declare function tokenize(source: string, options?: TokenizeOptions): (Token | TriviaToken | ErrorToken)[];

/** Tokens on demand, for a parser. An error in the input is thrown only when the cursor gets that far. */
export declare function cursor(source: string, options?: PlainOptions): Cursor<Token>;
/** The same with trivia, or with errors as tokens. */
export declare function cursor(source: string, options?: TokenizeOptions): Cursor<Token | TriviaToken | ErrorToken>;

/** This module as a whole, for a parser that takes a tokenizer of the library. */
export interface Toks {
  tokenize: typeof tokenize;
  cursor: typeof cursor;
}

${CURSOR}`;

/** The declarations of a generated lexer, in either format. */
export function declarationsOf(program: Program): string {
  const texts = new Set<string>();
  const numbers = new Set<string>();
  for (const { cases, loneCases = cases, indentation } of program.modes.flatMap(({ joined, rules }) =>
    joined ? [] : rules,
  )) {
    for (const { outcome, keywords } of loneCases.filter(({ error }) => !error)) {
      const { type: own, decoding } = program.actions[outcome];
      for (const type of [own, ...keywords.map((keyword) => keyword.type)]) {
        if (decoding?.as === "number") numbers.add(`${stringLiteral(type)}, number`);
        else if (decoding?.as === "bigint") numbers.add(`${stringLiteral(type)}, number | bigint`);
        else texts.add(type);
      }
    }
    if (indentation) texts.add("newline").add("indent").add("dedent");
  }
  const others = program.modes
    .filter(({ fallback, joined }) => fallback !== "error" && !joined)
    .map((mode) => mode.defaultOutcome);
  for (const outcome of others.concat(program.eof ?? [])) texts.add(program.actions[outcome].type);
  const members = [
    ...Array.from(texts, (type) => `TokenOf<${stringLiteral(type)}>`),
    ...Array.from(numbers, (parameters) => `TokenOf<${parameters}>`),
  ];
  const codes = new Set([...CODES, ...program.actions.flatMap(({ error }) => error?.code ?? [])]);
  const union = members.map((member) => `\n  | ${member}`).join("") || " never";
  return `/// <reference lib="es2015.iterable" />\n\n/** A token of the grammar. Testing its \`type\` tells what its \`value\` is. */\nexport type Token =${union};\n\n${common([...codes].map(stringLiteral).join(" | "))}`;
}
