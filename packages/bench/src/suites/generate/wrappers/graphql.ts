// What the parser of graphql-js imports in place of its own lexer.

import { cursor, TokenizeError } from "generated-lexer";
import { type Source, syntaxError, Token, TokenKind } from "graphql";
import { dedentBlockStringLines } from "graphql/language/blockString.js";
import type { Cursor, Token as Found } from "toks";

const ESCAPE = /\\u\{(\w+)\}|\\ud[89ab]..\\ud[c-f]..|\\u....|\\./gi;

export class Lexer {
  token = new Token(TokenKind.SOF, 0, 0, 0, 0);
  lastToken = this.token;
  private readonly tokens: Cursor;

  constructor(readonly source: Source) {
    this.tokens = cursor(source.body);
  }

  advance(): Token {
    this.lastToken = this.token;
    this.token = this.lookahead();
    return this.token;
  }

  /** Tokens are linked both ways, with the comments among them. */
  lookahead(): Token {
    let { token } = this;
    while (token.kind !== TokenKind.EOF) {
      if (!token.next) {
        const next = this.read();
        (token as { next: Token | null }).next = next;
        (next as { prev: Token | null }).prev = token;
      }
      token = token.next as Token;
      if (token.kind !== TokenKind.COMMENT) break;
    }
    return token;
  }

  private read(): Token {
    try {
      const found = this.tokens.next() as Found;
      const { type, text, offset, line, column } = found;
      return new Token(type as TokenKind, offset, offset + text.length, line, column, this.meaningOf(found));
    } catch (error) {
      if (!(error instanceof TokenizeError)) throw error;
      throw syntaxError(this.source, error.span.end.offset, error.reason);
    }
  }

  private meaningOf({ type, text, offset }: Found): string | undefined {
    if (type === "Name" || type === "Int" || type === "Float") return text;
    if (type === "Comment") return text.slice(1);
    if (type === "BlockString")
      return dedentBlockStringLines(
        text
          .slice(3, -3)
          .replaceAll('\\"""', '"""')
          .split(/\r\n?|\n/),
      ).join("\n");
    if (type !== "String") return undefined;
    return text.slice(1, -1).replace(ESCAPE, (written, digits = "") => {
      const code = digits.length > 8 ? Infinity : Number.parseInt(digits, 16);
      const char = code > 0x10ffff ? "" : digits ? String.fromCodePoint(code) : JSON.parse(`"${written}"`);
      if (/^[^\ud800-\udfff]$/u.test(char)) return char;
      throw syntaxError(this.source, offset, `${written} is no character`);
    });
  }
}

export { isPunctuatorTokenKind } from "graphql/language/lexer.js";
