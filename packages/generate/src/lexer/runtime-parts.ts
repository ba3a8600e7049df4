/** The minified text of `host/`, as the build cuts it up. */
export interface RuntimeParts {
  /** Each declaration, in order, and the indexes of those that it refers to. */
  readonly parts: readonly (readonly [text: string, needs: readonly number[]])[];
  /** By exported name, its name in the text and the index of its declaration. */
  readonly exports: Readonly<Record<string, readonly [name: string, part: number]>>;
}
