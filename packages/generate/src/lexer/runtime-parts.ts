/** The minified text of `host/` in one flavour, as the build cuts it up. */
export interface Runtime {
  readonly name: string;
  /** The operations and fields that a lexer of this flavour cannot have. */
  readonly lacks: readonly string[];
  /** The names that fields have in the text, if they have others. */
  readonly fields: Readonly<Record<string, string>>;
  /** Each declaration, in order, and the indexes of those that it refers to. */
  readonly parts: readonly (readonly [text: string, needs: readonly number[]])[];
  /** By exported name, its name in the text and the index of its declaration. */
  readonly exports: Readonly<Record<string, readonly [name: string, part: number]>>;
}
