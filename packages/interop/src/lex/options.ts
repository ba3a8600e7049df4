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
   * Is told of what is legal but probably not meant, of patterns that jison-lex reads otherwise, and of those that
   * are left to a native regex.
   */
  readonly onWarning?: (warning: TokenizeError) => void;
  /**
   * Parses the body of a JavaScript function, and gives its first mistake. Without it, the grammar's code is only
   * checked for brackets, strings and comments that are left open.
   */
  readonly checkSyntax?: (body: string) => SyntaxFault | undefined;
}

/** A mistake that {@link LexOptions.checkSyntax} has found. */
export interface SyntaxFault {
  /** What is wrong. */
  readonly reason: string;
  /** Where in the body, from 0. */
  readonly offset: number;
}
