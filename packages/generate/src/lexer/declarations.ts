import type { Program } from "@toks/core/internal";
import { stringLiteral } from "./code.js";

const CODES = ["unexpected-character", "unclosed", "unopened", "indentation", "limit", "invalid"];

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

/** Bad input. The message is \`file:line:column: reason\`, then the excerpt. */
export interface TokenizeError extends SyntaxError, Readonly<Position> {
  name: "TokenizeError";
  readonly code: ${codes};
  /** What is wrong, without the position. */
  readonly reason: string;
  readonly filename: string | undefined;
  /** The line, safe to print, and a caret under the place. */
  readonly excerpt: string;
  /** Whether the input ended inside something that a further line could go on with. */
  readonly incomplete: boolean;
  /** The text at fault. */
  readonly span: { start: Position; end: Position };
}

export interface TokenizeOptions {
  /** The name of the source in errors. */
  readonly filename?: string;
  /** Gives tokens for skipped rules and whitespace too, so that the texts joined are the source. */
  readonly trivia?: boolean;
  /** Is told of each error instead of its being thrown; the bad text becomes a token of type \`"error"\`. */
  readonly onError?: (error: TokenizeError) => void;
}

/** Every token of the source. Bad input throws a {@link TokenizeError}. */
export declare function tokenize(
  source: string,
  options?: { readonly filename?: string; readonly trivia?: false; readonly onError?: undefined },
): Token[];
/** The same with trivia, or with errors as tokens. */
export declare function tokenize(source: string, options?: TokenizeOptions): (Token | TriviaToken | ErrorToken)[];
`;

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
  return `/** A token of the grammar. Testing its \`type\` tells what its \`value\` is. */\nexport type Token =${union};\n\n${common([...codes].map(stringLiteral).join(" | "))}`;
}
