/** A regex as text. Unlike a literal, it can refer to a group that it does not have. */
export interface RegexSource {
  /** What stands between the slashes of a literal. */
  readonly source: string;
  /** What stands after them. */
  readonly flags?: string;
}
