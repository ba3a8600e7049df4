import type { ParserLike, RuleOptions } from "@toks/core";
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
}
