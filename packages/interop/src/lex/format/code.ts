import { quote } from "@toks/core";
import { BLANKS, type Reader } from "./reader.js";

/** JavaScript from a grammar. */
export interface Code {
  readonly at: number;
  readonly text: string;
}

/** Code that runs for a match. */
export interface Action extends Code {
  /** The text with `yytext` and the like turned into members of the lexer, `yy_`. */
  readonly bound: string;
  /** Whether it can do no more than return a value. */
  readonly inert: boolean;
}

interface Opener {
  readonly text: string;
  readonly at: number;
  /** Whether a statement follows its closer, as after `if (…)`. */
  readonly isHead?: boolean;
}

const LEXER_VARIABLES = new Set(["yytext", "yyleng", "yylineno", "yylloc"]);
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "${": "}", "%{": "%}" };
const WORD = /(?:[\w$]|[^\s\p{ASCII}])+/u;
const STRING = /"(?:[^"\\\r\n]|\\\r\n|\\[\s\S])*"|'(?:[^'\\\r\n]|\\\r\n|\\[\s\S])*'/;
const REGEX = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))+/;
const BEFORE_OPERAND = /^(?:return|typeof|case|in|of|void|delete|throw|else|do|instanceof|yield|await)$/;

/** Reads a `{ … }` or `%{ … %}` block, or else up to the first line break outside brackets. */
export function readAction(reader: Reader): Action {
  return new ActionReader(reader).read();
}

/** Knows just enough JavaScript to tell code from strings, comments and regexes. */
class ActionReader {
  private readonly block: Opener | undefined;
  private readonly start: number;
  private readonly open: Opener[] = [];
  /** What was open when a line first began in the margin, as the next rule would. */
  private suspect: Opener | undefined;
  private previous = "";
  private expectsOperand = true;
  private inert = true;
  private bound = "";
  private copied: number;

  constructor(private readonly reader: Reader) {
    const { at } = reader;
    const text = reader.take(/%?\{/);
    this.block = text === undefined ? undefined : { text, at };
    this.start = this.copied = reader.at;
  }

  read(): Action {
    const { reader, block, start } = this;
    while (!this.atEnd()) if (!this.skipTrivia()) this.token();
    const text = reader.source.slice(start, reader.at);
    const bound = this.bound + reader.source.slice(this.copied, reader.at);
    if (block) reader.stream.eat(CLOSERS[block.text]);
    return { at: start, text, bound, inert: this.inert };
  }

  private atEnd(): boolean {
    const { reader, block } = this;
    const inner = this.open.at(-1);
    if (!inner && (block ? reader.stream.startsWith(CLOSERS[block.text]) : reader.atLineEnd())) return true;
    const opener = inner ?? block;
    if (opener && (reader.stream.eof() || reader.sees(/%[%}]/))) this.unclosed(opener);
    return false;
  }

  private skipTrivia(): boolean {
    const { reader } = this;
    if (reader.take(/[\r\n]+/)) {
      if (reader.sees(/[^\s\w$}%/]/)) this.suspect ??= this.open.at(-1) ?? this.block;
      return true;
    }
    if (this.block?.text === "%{" && reader.take(/\/\/(?:(?!%\})[^\r\n])*/)) return true;
    return reader.take(BLANKS) !== undefined || reader.skipComment();
  }

  private token(): void {
    const { reader, previous } = this;
    const { at } = reader;
    const word = reader.take(WORD);
    const literal = word ?? reader.take(STRING) ?? (this.expectsOperand ? reader.take(REGEX) : undefined);
    const text = literal ?? reader.take(/\.\.\.|\+\+|--/) ?? reader.stream.next();
    this.expectsOperand = literal ? previous !== "." && BEFORE_OPERAND.test(text) : !/\+\+|--/.test(text);
    if (!literal) this.punctuator(text, at);
    else if (LEXER_VARIABLES.has(text)) this.bind(text, at);
    this.inert &&= Boolean(literal) || ".;)".includes(text) || (text === "(" && previous === "return");
    this.previous = text;
  }

  private punctuator(text: string, at: number): void {
    if (text === "`") this.template(at);
    else if (text === '"' || text === "'") this.fail(at, "unclosed string in JavaScript code", "unclosed");
    else if (text in CLOSERS) this.open.push({ text, at, isHead: /^(?:if|while|for)$/.test(this.previous) });
    else if (")]}".includes(text)) this.close(text, at);
  }

  private close(text: string, at: number): void {
    const opener = this.open.pop();
    if (!opener) this.fail(at, `this ${quote(text)} closes nothing`, "unopened");
    if (CLOSERS[opener.text] !== text) this.unclosed(opener);
    if (opener.text === "${") this.template(opener.at);
    else this.expectsOperand = text === "}" || Boolean(opener.isHead);
  }

  /** Reads a template up to its end or its next `${`. */
  private template(at: number): void {
    const { reader } = this;
    reader.take(TEMPLATE_TEXT);
    this.expectsOperand = reader.stream.eat("${");
    if (this.expectsOperand) this.open.push({ text: "${", at: reader.at - 2 });
    else if (!reader.stream.eat("`")) this.fail(at, "unclosed template in JavaScript code", "unclosed");
  }

  private bind(name: string, at: number): void {
    const { reader, previous } = this;
    const mayBeKey = this.open.at(-1)?.text === "{" && (previous === "{" || previous === ",");
    if (previous === "." || previous === "#" || (mayBeKey && reader.sees(/\s*:/))) return;
    const key = mayBeKey && reader.sees(/\s*[,}]/) ? `${name}: ` : "";
    this.bound += `${reader.source.slice(this.copied, at)}${key}yy_.`;
    this.copied = at;
  }

  private unclosed(opener: Opener): never {
    const { text, at } = this.suspect ?? opener;
    return this.reader.fail(at, `unclosed ${quote(text)}: expected ${quote(CLOSERS[text])}`, "unclosed");
  }

  /** Once the code has run on into other rules, what is wrong is the bracket that let it. */
  private fail(at: number, reason: string, code: string): never {
    return this.suspect ? this.unclosed(this.suspect) : this.reader.fail(at, reason, code);
  }
}
