import type { ParserLike, RuleOptions } from "@toks/core";
import { ownOptionsOf } from "@toks/core/internal";
import type { InterpolatedString, Path } from "@toks/parsers";
import type { Word } from "./outline.js";

/** A parser that a definition makes, ready for `addParser`. */
export interface PlacedRule {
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
  /** The keywords and symbols that it makes, if it is for names. */
  readonly words?: readonly Word[];
  /** It is for numbers with a sign that is also a symbol. */
  readonly isSigned?: boolean;
}

/** The rule options that the parser holds, and those that it is added with. */
export function optionsOf({ parser, options }: PlacedRule): RuleOptions {
  return { ...ownOptionsOf(parser), ...options };
}
