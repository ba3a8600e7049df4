import { STYLES, styleName } from "@toks/editor/internal";

/** An editor takes any scope with one of these words for a comment, a string, a regex or embedded code. */
const TELLING_WORD = /\b(?:comment|string|regex|embedded)\b/g;

/** A language's name as its scopes end with it. */
export function nameInScopes(language: string): string {
  return language.replace(TELLING_WORD, "$&_");
}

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
