import { endOf, GrammarError, quote, type Token, type TokenizeError, type Toks } from "@toks/core";
import { checkTokenizer } from "./check-tokenizer.js";

/** How chevrotain's `Lexer.SKIPPED` starts. It is a sentence, used as the name of a group. */
const SKIPPED = "This marks a skipped Token pattern";

/** Types that every tokenizer lists, whether or not it ever makes them. Its default type is a fourth. */
const ALWAYS_LISTED = ["whitespace", "trivia", "error"];

/** What the adapter reads of a token type that chevrotain's `createToken` has made. */
export interface ChevrotainTokenType {
  /** Its name, which is the key of its tokens in a syntax tree. */
  readonly name: string;
  /** The number by which a parser knows it. */
  readonly tokenTypeIdx?: number;
  /** The group that gets its tokens in place of the parser. */
  readonly GROUP?: string;
}

/** A token as chevrotain has it. Lines and columns count from 1, and an end is the place of the last character. */
export interface ChevrotainToken<TokenType> {
  /** The text. */
  image: string;
  /** The offset of its first character. */
  startOffset: number;
  /** The offset of its last character. */
  endOffset: number;
  /** The line of its first character. */
  startLine: number;
  /** The line of its last character. */
  endLine: number;
  /** The column of its first character. */
  startColumn: number;
  /** The column of its last character. */
  endColumn: number;
  /** The number of its type. */
  tokenTypeIdx: number;
  /** Its type. */
  tokenType: TokenType;
  /** The value that the tokenizer gave it. */
  payload: unknown;
}

/** Bad text, as chevrotain's lexer reports it. */
export interface ChevrotainError {
  /** Where the fault is. */
  offset: number;
  /** Its line, from 1. */
  line: number;
  /** Its column, from 1. */
  column: number;
  /** How far the bad text runs from there. */
  length: number;
  /** What is wrong, without a position. */
  message: string;
  /** The tokenizer's own error, with its code and an excerpt. */
  cause: TokenizeError;
}

/** What {@link ChevrotainLexer.tokenize} gives. */
export interface ChevrotainResult<TokenType> {
  /** The parser's `input`. */
  tokens: ChevrotainToken<TokenType>[];
  /** The tokens whose type has a group, by that group's name. */
  groups: Record<string, ChevrotainToken<TokenType>[]>;
  /** One for each piece of bad text, which is left out of the tokens. */
  errors: ChevrotainError[];
}

/** Stands in for chevrotain's `Lexer`. */
export interface ChevrotainLexer<TokenType, Type extends string = string> {
  /** The token type for each of the tokenizer's types. */
  readonly types: Readonly<Record<Type, TokenType>>;
  /** For each of the tokenizer's categories, a token type that matches all its types. Empty if you gave the types. */
  readonly categories: Readonly<Record<string, TokenType>>;
  /** All of them, for the constructor of a parser. */
  readonly vocabulary: TokenType[];
  /** Reads a whole text, starting in the mode `initialMode` or else in `main`. Bad text does not throw. */
  tokenize(source: string, initialMode?: string): ChevrotainResult<TokenType>;
}

type CreateToken<TokenType> = (config: {
  name: string;
  label?: string;
  categories?: ChevrotainTokenType[];
}) => TokenType;
type GivenTypes<TokenType> = readonly TokenType[] | Readonly<Record<string, TokenType>>;
type Vocabulary<TokenType> = Omit<ChevrotainLexer<TokenType>, "tokenize">;

/**
 * Makes a lexer for a chevrotain parser.
 *
 * @param tokenTypes - chevrotain's `createToken`, to make a token type for each of the tokenizer's types and
 * categories. Or the token types that a parser already has: an array, matched by name, or an object with the
 * tokenizer's types as its keys.
 */
export function toChevrotain<TokenType extends ChevrotainTokenType, Source extends Toks = Toks>(
  toks: Source,
  tokenTypes: CreateToken<TokenType> | GivenTypes<TokenType>,
): ChevrotainLexer<TokenType, Source["Token"]["type"]> {
  checkTokenizer("toChevrotain", toks);
  const made =
    typeof tokenTypes === "function" ? createTypes(toks, tokenTypes) : adoptTypes(toks, tokenTypes);
  const types = new Map(Object.entries(made.types));
  for (const [name, type] of types) {
    if (typeof type?.tokenTypeIdx === "number") continue;
    throw new GrammarError(`toChevrotain: the token type for ${quote(name)} was not made by createToken.`);
  }
  return {
    ...made,
    tokenize: (source, mode) => ({
      ...readTokens(toks, source, mode, types),
      groups: readGroups(toks, source, mode, types),
    }),
  };
}

function createTypes<TokenType extends ChevrotainTokenType>(
  toks: Toks,
  createToken: CreateToken<TokenType>,
): Vocabulary<TokenType> {
  const categories = new Map<string, TokenType>();
  const categoryNamed = (label: string): TokenType => {
    // A type often has the name of its category, as "string" does, and chevrotain knows both by name.
    const name = `any${label.charAt(0).toUpperCase()}${label.slice(1)}`;
    const category = categories.get(label) ?? createToken({ name, label });
    categories.set(label, category);
    return category;
  };
  const types = new Map<string, TokenType>();
  for (const name of toks.typeNames()) {
    const category = toks.categoryOf(name);
    types.set(
      name,
      createToken({ name, categories: category === undefined ? [] : [categoryNamed(category)] }),
    );
  }
  return {
    types: Object.fromEntries(types),
    categories: Object.fromEntries(categories),
    vocabulary: [...categories.values(), ...types.values()],
  };
}

function adoptTypes<TokenType extends ChevrotainTokenType>(
  toks: Toks,
  given: GivenTypes<TokenType>,
): Vocabulary<TokenType> {
  if (typeof given !== "object" || given === null) {
    throw new GrammarError(
      "toChevrotain takes a second argument: createToken, or your parser's token types.",
    );
  }
  const types: Record<string, TokenType> = Array.isArray(given)
    ? Object.fromEntries(given.map((type) => [type?.name, type]))
    : { ...given };
  const [, ...declared] = toks.typeNames();
  const missing = declared.filter((name) => !Object.hasOwn(types, name) && !ALWAYS_LISTED.includes(name));
  if (missing.length > 0) {
    throw new GrammarError(
      `toChevrotain: there is no token type for ${missing.map(quote).join(", ")}. Give each one, even if it is skipped.`,
    );
  }
  return { types, categories: {}, vocabulary: [...new Set(Object.values(types))] };
}

function readTokens<TokenType extends ChevrotainTokenType>(
  toks: Toks,
  source: string,
  mode: string | undefined,
  types: ReadonlyMap<string, TokenType>,
): Omit<ChevrotainResult<TokenType>, "groups"> {
  const tokens: ChevrotainToken<TokenType>[] = [];
  const errors: ChevrotainError[] = [];
  const causes: TokenizeError[] = [];
  const cursor = toks.cursor(source, { mode, onError: (error) => causes.push(error) });
  for (let token: Token | undefined = cursor.next(); token; token = cursor.next()) {
    const cause = token.type === "error" ? causes[errors.length] : undefined;
    if (cause) {
      const { offset, line, column, reason } = cause;
      const length = Math.max(0, token.offset + token.text.length - offset);
      errors.push({ offset, line, column, length, message: reason, cause });
    } else {
      const type = types.get(token.type) ?? refuseType(token);
      if (type.GROUP === undefined) tokens.push(convert(token, type));
    }
  }
  return { tokens, errors };
}

/** A run of its own, since a group also gets the tokens that the tokenizer skips. */
function readGroups<TokenType extends ChevrotainTokenType>(
  toks: Toks,
  source: string,
  mode: string | undefined,
  types: ReadonlyMap<string, TokenType>,
): ChevrotainResult<TokenType>["groups"] {
  const groups = new Map<string | undefined, ChevrotainToken<TokenType>[]>();
  for (const { GROUP } of types.values()) {
    if (GROUP !== undefined && !GROUP.startsWith(SKIPPED)) groups.set(GROUP, []);
  }
  if (groups.size === 0) return {};
  const scan = toks.scan(source, { mode, trivia: true, onError: () => {} });
  for (let index = 0; index < scan.length; index++) {
    const type = types.get(scan.typeNames[scan.types[index]]);
    if (type) groups.get(type.GROUP)?.push(convert(scan.at(index) as Token, type));
  }
  return Object.fromEntries(groups);
}

function refuseType({ type, text, line, column }: Token): never {
  throw new GrammarError(
    `toChevrotain: there is no token type for ${quote(type)}, the type of ${quote(text)} at ${line}:${column}. ` +
      'List it in the "types" of the parser that makes it. To refuse text that no rule matches, use fallback: "error".',
  );
}

function convert<TokenType extends ChevrotainTokenType>(
  token: Token,
  tokenType: TokenType,
): ChevrotainToken<TokenType> {
  const { text, offset, line, column } = token;
  // A final line break lies on the line that it ends.
  const lastUnit = text.charCodeAt(text.length - 1);
  const breakLength = lastUnit === 0x0a || lastUnit === 0x0d ? (text.endsWith("\r\n") ? 2 : 1) : 0;
  const end = endOf(breakLength > 0 ? { ...token, text: text.slice(0, -breakLength) } : token);
  return {
    image: text,
    startOffset: offset,
    endOffset: offset + text.length - 1,
    startLine: line,
    endLine: end.line,
    startColumn: column,
    endColumn: end.column + breakLength - 1,
    tokenTypeIdx: tokenType.tokenTypeIdx as number,
    tokenType,
    payload: token.value,
  };
}
