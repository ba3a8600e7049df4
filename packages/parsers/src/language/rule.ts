import { Parser, type ParserLike, type RuleOptions } from "@toks/core";
import type { InterpolatedString } from "../interpolation/interpolation.js";
import type { Path } from "../mistake.js";

/** A parser that a definition makes, ready for `addParser`. */
export interface Rule {
  readonly parser: ParserLike;
  readonly options?: RuleOptions;
  /** The part of the definition that it comes from. */
  readonly path: Path;
  /** Its opener, or its whole text. */
  readonly begin?: string | RegExp;
  /** What comes before that. */
  readonly prefix?: RegExp;
  /** The string that it opens, if that has modes of its own. */
  readonly interpolated?: InterpolatedString;
  /** It is for numbers with a sign that is also a symbol. */
  readonly isSigned?: boolean;
}

/** The rule options that the parser holds, and those that it is added with. */
export function optionsOf({ parser, options }: Rule): RuleOptions {
  return { ...ownOptionsOf(parser), ...options };
}

/** The rule options that a parser holds. As for `addParser`, those of a plain object may be its fields. */
export function ownOptionsOf(parser: ParserLike): RuleOptions {
  const prototype = Object.getPrototypeOf(parser);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  const given = Object.entries({ ...(isPlain ? parser : {}), ...parser.options });
  return Object.fromEntries(given.filter(([name]) => Object.hasOwn(Parser.optionKinds, name)));
}
