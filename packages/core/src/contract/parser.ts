import type { TokenStream } from "../host/token-stream.js";
import { quote } from "../text/excerpt.js";
import { checkOptions, nearest, type OptionKinds, show } from "./check-options.js";
import { isInstance, VERSION } from "./copies.js";
import type { EditHints, editHints } from "./edit-hints.js";
import { GrammarError } from "./errors.js";
import type { Pattern, PrivateMode } from "./pattern.js";
import type { RegexSource } from "./regex.js";
import { RULE_OPTION_KINDS, type RuleOptions } from "./rule-options.js";
import type { Token } from "./token.js";

/**
 * What `parse` gives: a token, several, `[]` to consume without one, or `null` to decline.
 *
 * A token may be empty if the run's state changes with it.
 */
export type ParseResult<Made extends Token = Token> = Made | readonly Made[] | null;

/** The optional members of a parser. Hints are read when compiling. A getter is the surest form for one. */
export interface ParserHints {
  /** Every character that a match can start with, or a regex for one of them. The parser is not called elsewhere. */
  readonly firstChars?: string | RegexSource;
  /** What the parser matches. Beside a `parse` that you wrote, it says where to call that. */
  readonly pattern?: Pattern;
  /** Modes of its own, by names that only it knows. `"$host"` names the mode to which the parser was added. */
  readonly modes?: Readonly<Record<string, PrivateMode | undefined>>;
  /** The token types of a parser that makes several. */
  readonly types?: readonly string[];
  /** What lets a `TokenDocument` keep its tokens when an edit has only moved them. */
  readonly [editHints]?: EditHints;
  /**
   * Called once at the end of the input, unless the text is partial.
   *
   * If it changes its data and then fails under `onError`, it is called once more.
   */
  finish?(stream: TokenStream): ParseResult;
  /** Goes on with a token that `stream.suspend(state)` left open at the end of a partial text. */
  resume?(stream: TokenStream, state: unknown): ParseResult;
  /** Whether two values of the parser's data have the same effect. Without it they are compared as plain data. */
  sameData?(a: unknown, b: unknown): boolean;
}

/** What `addParser` takes: an instance of {@link Parser}, or a plain object, which may hold rule options too. */
export interface ParserLike extends ParserHints {
  /** The type of its tokens. */
  readonly type: string;
  /** Its rule options. */
  readonly options?: RuleOptions;
  /** See {@link Parser.parse}. A parser needs this or a `pattern`. */
  parse?(stream: TokenStream): ParseResult;
  /** See {@link Parser.describe}. */
  describe?(): string;
}

// Declared on an interface, a hint can be overridden by a field or by a getter; on the class, by only one of them.
// biome-ignore lint/correctness/noUnusedVariables: merged declarations must have the same type parameters
export interface Parser<Type extends string = string, Options extends object = RuleOptions>
  extends ParserHints {}

/**
 * One way to make a token. Subclass it, and give it a `pattern` or write `parse`. The engine may call `parse` again
 * for the same place, so keep what you remember in the run, with `stream.setData`, and never on `this`.
 *
 * @typeParam Type - The type of its tokens.
 * @typeParam Options - The options that the subclass adds to the rule options.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every member of the interface is optional
export abstract class Parser<Type extends string = string, Options extends object = RuleOptions> {
  /**
   * The options that a subclass adds to those it inherits. A class that declares them has any other refused;
   * one that does not has only misspellings of the inherited ones refused.
   */
  static readonly optionKinds: OptionKinds = RULE_OPTION_KINDS;
  /** What messages call this class. One that declares none goes by its name, which a minifier may change. */
  static readonly label: string = "Parser";
  /** @internal */
  static readonly sharedName: string = "Parser";
  /** @internal */
  static readonly toksVersion = VERSION;
  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(this, value);
  }

  /** The type of its tokens. */
  readonly type: Type;
  /** The options that it was made with. */
  readonly options: RuleOptions & Options;

  constructor(type: Type, options = {} as RuleOptions & Options) {
    const parserClass = this.constructor as typeof Parser;
    const label = labelOf(parserClass);
    if (typeof type !== "string" || type === "") {
      throw new GrammarError(`${label}: the token type must be a non-empty string, not ${show(type)}.`);
    }
    checkOwnOptions(parserClass, `${label} (type ${quote(type)})`, options);
    this.type = type;
    this.options = { ...options };
  }

  // An override may return other tokens than its base only if the base's method is generic and has overloads.

  /**
   * Reads a token at the stream's position. After `null` the engine rewinds, so there is nothing to undo. Unless it is
   * overridden, it reads by the cases of `pattern` that are not openers.
   *
   * One parser may call the `parse` of another. Any mode of that one's own must then be joined, and closed in the same
   * text.
   */
  parse<Result extends Token<Type, string> | null>(stream: TokenStream): Result;
  /** @hidden */
  parse<Result extends Token<Type, string> | null>(stream: TokenStream): Result;
  parse(stream: TokenStream): ParseResult {
    return stream.readByPattern(this);
  }

  /** How messages name the parser. */
  describe(): string {
    return labelOf(this.constructor as typeof Parser);
  }

  /** Another way to read `type`. */
  token_type(): Type {
    return this.type;
  }
}

function labelOf(parserClass: typeof Parser): string {
  return Object.hasOwn(parserClass, "label") ? parserClass.label : parserClass.name || parserClass.label;
}

function checkOwnOptions(parserClass: typeof Parser, owner: string, options: RuleOptions): void {
  if (typeof options === "object" && options !== null && Object.keys(options).length === 0) return;
  let kinds: OptionKinds = {};
  for (let level = parserClass; level.optionKinds; level = Object.getPrototypeOf(level)) {
    kinds = { ...level.optionKinds, ...kinds };
  }
  if (Object.hasOwn(parserClass, "optionKinds") || typeof options !== "object" || options === null) {
    checkOptions(owner, options, kinds);
  } else {
    const resemblesKnown = ([name]: [string, unknown]): boolean =>
      nearest(name, Object.keys(kinds)) !== undefined;
    checkOptions(owner, Object.fromEntries(Object.entries(options).filter(resemblesKnown)), kinds);
  }
}
