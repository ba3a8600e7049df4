/** A regex as text. Unlike a literal, it can refer to a group that it does not have. */
export interface RegexSource {
  /** What stands between the slashes of a literal. */
  readonly source: string;
  /** What stands after them. */
  readonly flags?: string;
}

/** The same with its flags. A `RegExp` is one too. */
export type RegexText = Required<RegexSource>;
