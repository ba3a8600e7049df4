import type { TokenizeError } from "@toks/core";

/** The options of {@link compileLex}. */
export interface LexOptions {
  /** The kind of module to write. The default is `"commonjs"`. */
  readonly format?: "commonjs" | "module";
  /** The grammar's name in messages. */
  readonly filename?: string;
  /** What the lexer has as `options.moduleName`. */
  readonly moduleName?: string;
  /**
   * Is told of what is legal but probably not meant, of what jison-lex reads otherwise, and of patterns that
   * are left to a native regex.
   */
  readonly onWarning?: (warning: TokenizeError) => void;
  /**
   * Parses the body of a JavaScript function, and gives its first mistake. Without it, the grammar's code is only
   * checked for brackets, strings and comments that are left open.
   */
  readonly checkSyntax?: (body: string) => SyntaxFault | undefined;
  /** Does the same for an ES module. In that format, the code after the second `%%` may import and export. */
  readonly checkModule?: (code: string) => SyntaxFault | undefined;
}

/** A mistake that {@link LexOptions.checkSyntax} or {@link LexOptions.checkModule} has found. */
export interface SyntaxFault {
  /** What is wrong. */
  readonly reason: string;
  /** Where in the code, from 0. */
  readonly offset: number;
}
