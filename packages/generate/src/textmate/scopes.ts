import { STYLES, styleName } from "@toks/editor/internal";

/** The scopes of one language's tokens. */
export class Scopes {
  constructor(
    private readonly categories: ReadonlyMap<string, string>,
    private readonly language: string,
  ) {}

  /** The scope of a token of this type, if it has one. Its text tells punctuation from an operator. */
  of(type: string, text = ""): string | undefined {
    const scope = STYLES.get(styleName(type, this.categories.get(type), text))?.textMate;
    return scope && `${scope}.${this.language}`;
  }
}
