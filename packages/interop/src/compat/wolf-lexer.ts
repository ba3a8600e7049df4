/**
 * A stand-in for wolf-lexer 0.0.12. New code should use `Toks` and `addRegex`.
 *
 * @module
 */

import { type ParserLike, type Token, Toks } from "@toks/core";
import { RegexParser } from "@toks/parsers";

/** A regex, or any object with such an `exec`. It is given the rest of the source, and must match at index 0. */
export interface WolfPattern {
  /** The match, or `null`. */
  exec(text: string): { readonly 0: string; readonly index?: number } | null;
}

/** What `addRule` was given. */
export interface WolfRule {
  /** What it matches. */
  readonly pattern: WolfPattern;
  /** The kind of its tokens. */
  readonly kind: string;
}

/** A match of a rule. */
export interface WolfToken {
  /** Its offset. */
  position: number;
  /** Its text. */
  symbol: string;
  /** Its rule's kind. */
  kind: string;
}

/** A run of characters that no rule matches. */
export interface WolfError extends Error {
  /** The offset of the first. */
  position: number;
}

/** Tokens on demand. */
export interface WolfStepper {
  /** With `resumeOnError`, a message for each error so far. */
  readonly errors: string[];
  /** Whether `errors` has any. */
  hasErrors(): boolean;
  /** The next token, or `null` at the end. With `false`, whitespace that no rule matches is a token too. */
  next(skipWhiteSpace?: boolean): WolfToken | null;
}

/** Spelt as the old library spells it, since its users compare with it. */
const WHITESPACE = "$_whiespace";
const UNMATCHED = "unmatched";

/** An ordered list of rules, of which the first that matches makes the token. */
export default class WolfLexer {
  /** The rules, in order. */
  rules: WolfRule[] = [];
  /** Whether a scan goes on after characters that no rule matches. */
  resumeOnError = false;
  private compiled: { rules: readonly WolfRule[]; toks: Toks<Token, string> } | undefined;

  /** Appends a rule. */
  addRule(pattern: WolfPattern, kind: string): void {
    if (typeof pattern?.exec !== "function")
      throw new TypeError('The pattern must be a regex, or an object with a function "exec".');
    this.rules.push({ pattern, kind });
  }

  /** Removes the rules and turns `resumeOnError` off. */
  reset(): void {
    this.rules = [];
    this.resumeOnError = false;
  }

  /** Gives the tokens one at a time. */
  scan(source: string): WolfStepper;
  /** Calls `onToken` for each token. Without `onError` or `resumeOnError`, unmatched text throws. */
  scan(source: string, onToken: (token: WolfToken) => void, onError?: (error: WolfError) => void): void;
  scan(
    source: string,
    onToken?: (token: WolfToken) => void,
    onError?: (error: WolfError) => void,
  ): WolfStepper | undefined {
    const read = this.reader(source);
    if (!onToken) return this.stepper(read);
    for (let item = read(); item !== null; item = read()) {
      if (typeof item !== "number") {
        if (item.kind !== WHITESPACE) onToken(item);
        continue;
      }
      if (onError) onError(errorOf("Unidentified token.", item));
      else if (!this.resumeOnError) throw errorOf(`Unidentified token found at ${item}.`, item);
      if (!this.resumeOnError) break;
    }
    return undefined;
  }

  private stepper(read: Reader): WolfStepper {
    const errors: string[] = [];
    /** An error that was thrown stays in the way until `resumeOnError` is set. */
    let obstacle: number | undefined;
    const next = (skipWhiteSpace = true): WolfToken | null => {
      for (let item = obstacle ?? read(); item !== null; item = read()) {
        if (typeof item === "number") {
          const message = `Invalid character is found at ${item}`;
          obstacle = this.resumeOnError ? undefined : item;
          if (!this.resumeOnError) throw errorOf(message, item);
          errors.push(message);
        } else if (!skipWhiteSpace || item.kind !== WHITESPACE) {
          return item;
        }
      }
      return null;
    };
    return { errors, hasErrors: () => errors.length > 0, next };
  }

  private reader(source: string): Reader {
    const rules = [...this.rules];
    const known = this.compiled?.rules;
    if (!this.compiled || known?.length !== rules.length || known.some((rule, at) => rule !== rules[at])) {
      const limits = { nativeRules: Infinity };
      const toks = new Toks<Token, string>({ defaultType: UNMATCHED, fallback: "word-parts", limits });
      // A rule's type is its index, so that a kind may be any value.
      for (const [index, { pattern }] of rules.entries()) toks.addParser(parserFor(pattern, String(index)));
      toks.addParser(new RegexParser(/\s+/, WHITESPACE));
      this.compiled = { rules, toks };
    }
    const cursor = this.compiled.toks.cursor(source);
    return () => {
      const token = cursor.next();
      if (!token) return null;
      const { type, offset, text } = token;
      if (type === UNMATCHED) return offset;
      return { position: offset, symbol: text, kind: type === WHITESPACE ? type : rules[Number(type)].kind };
    };
  }
}

/** Gives the next token, the offset of unmatched text, or `null` at the end. */
type Reader = () => WolfToken | number | null;

function errorOf(message: string, position: number): WolfError {
  return Object.assign(new Error(message), { position });
}

function parserFor(pattern: WolfPattern, type: string): ParserLike {
  const isRegex = pattern instanceof RegExp && pattern.exec === RegExp.prototype.exec;
  if (isRegex && !looksBehind(pattern)) return new RegexParser(pattern, type);
  // A sticky copy fails at once, where the regex itself would search all the rest of the source.
  const sticky = isRegex ? new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, "")}y`) : undefined;
  return {
    type,
    parse(stream) {
      if (sticky) sticky.lastIndex = 0;
      const match = (sticky ?? pattern).exec(stream.substr(stream.pos()));
      if (match?.index !== 0 || !match[0]) return null;
      stream.next(match[0].length);
      return stream.token(type);
    },
  };
}

/** Whether the regex may tell the start of a text from its middle. To the old library, every token is at the start. */
function looksBehind({ source }: RegExp): boolean {
  return /(?<!\[)\^|\\[bB]|\(\?<[=!]/.test(source.replace(/\\[^bB]/g, "_"));
}

export { WolfLexer as "module.exports" };
