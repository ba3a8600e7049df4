import type { TokenStream } from "../stream/token-stream.js";
import { quote } from "../text/excerpt.js";
import { checkOptions, nearest, type OptionKinds, show } from "./check-options.js";
import type { EditHints, editHints } from "./edit-hints.js";
import { GrammarError } from "./errors.js";
import type { Pattern } from "./pattern.js";
import { RULE_OPTION_KINDS, type RuleOptions } from "./rule-options.js";
import type { Token } from "./token.js";

/** What `parse` gives: a token, several, `[]` to consume without one, or `null` to decline. */
export type ParseResult<Made extends Token = Token> = Made | readonly Made[] | null;

/** The optional members of a parser. Hints are read when compiling. A getter is the surest form for one. */
export interface ParserHints {
  /** Every character that a match can start with, so that the engine can pass the parser by elsewhere. */
  readonly firstChars?: string;
  /** What the parser matches, so that the engine can compile it. */
  readonly pattern?: Pattern;
  /** The token types of a parser that makes several. */
  readonly types?: readonly string[];
  /** What lets a `TokenDocument` keep its tokens when an edit has only moved them. */
  readonly [editHints]?: EditHints;
  /** Called once at the end of the input, unless the text is partial. */
  finish?(stream: TokenStream): ParseResult;
  /** Goes on with a token that `stream.suspend(state)` left open at the end of a partial text. */
  resume?(stream: TokenStream, state: unknown): ParseResult;
}

/** What `addParser` takes: an instance of {@link Parser}, or a plain object, which may hold rule options too. */
export interface ParserLike extends ParserHints {
  /** The type of its tokens. */
  readonly type: string;
  /** Its rule options. */
  readonly options?: RuleOptions;
  /** See {@link Parser.parse}. */
  parse(stream: TokenStream): ParseResult;
  /** See {@link Parser.describe}. */
  describe?(): string;
}

// Declared on an interface, a hint can be overridden by a field or by a getter; on the class, by only one of them.
// biome-ignore lint/correctness/noUnusedVariables: merged declarations must have the same type parameters
export interface Parser<Type extends string = string> extends ParserHints {}

/**
 * One way to make a token. Subclass it and write `parse`. The engine may call `parse` again for the same place,
 * so keep what you remember in the run, with `stream.setData`, and never on `this`.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every member of the interface is optional
export abstract class Parser<Type extends string = string> {
  /**
   * The options that a subclass adds to those it inherits. A class that declares them has any other refused;
   * one that does not has only misspellings of the inherited ones refused.
   */
  static readonly optionKinds: OptionKinds = RULE_OPTION_KINDS;
  /** What messages call this class. One that declares none goes by its name, which a minifier may change. */
  static readonly label: string = "Parser";

  /** The type of its tokens. */
  readonly type: Type;
  /** The options that it was made with. */
  readonly options: RuleOptions;

  constructor(type: Type, options: RuleOptions = {}) {
    const label = labelOf(new.target);
    if (typeof type !== "string" || type === "") {
      throw new GrammarError(`${label}: the token type must be a non-empty string, not ${show(type)}.`);
    }
    checkOwnOptions(new.target, `${label} (type ${quote(type)})`, options);
    this.type = type;
    this.options = { ...options };
  }

  /** Reads a token at the stream's position. After `null` the engine rewinds, so there is nothing to undo. */
  abstract parse(stream: TokenStream): ParseResult;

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
