// The build turns this module, with what it imports, into the text that every generated lexer carries.

import type { StandaloneMatcher } from "@toks/core";
import type { Lexer, LexerErrorDetails, LexerToken } from "../lexer.js";
import { LexerConditions } from "./conditions.js";
import { Tape } from "./tape.js";

/** What a lexer needs to know of its grammar besides the tables and the actions, as JSON. */
export interface Blueprint {
  readonly options: readonly string[];
  readonly moduleName?: string;
  readonly patterns: readonly string[];
  /** The matcher has a list for each of these, and then, for `reject`, one for each rule alone. */
  readonly conditions: readonly (readonly [name: string, Lexer["conditions"][string]])[];
  /** The rules whose actions change nothing, so that an empty match would repeat for ever. */
  readonly inert: readonly number[];
}

/** The lexer of a grammar. */
export function createLexer(
  matcher: StandaloneMatcher,
  blueprint: Blueprint,
  performAction: Lexer["performAction"],
): Lexer {
  const MAX_STALLS = 1000;
  const flags = blueprint.options.includes("case-insensitive") ? "i" : "";
  const isFlex = blueprint.options.includes("flex");
  const backtracks = blueprint.options.includes("backtrack_lexer");
  const lists = new Map(blueprint.conditions.map(([name], list) => [name, list]));
  const inert = new Set(blueprint.inert);

  class GeneratedLexer extends LexerConditions implements Lexer {
    readonly EOF = 1;
    readonly rules = blueprint.patterns.map((pattern) => new RegExp(`^(?:${pattern})`, flags));
    readonly conditions = Object.fromEntries(blueprint.conditions);
    performAction = performAction;
    yy: Record<string, unknown> = {};
    done = false;
    _more = false;
    _backtrack = false;
    /** The last match is that of `_rule` in `_text` at `_from`. Its groups are only worked out on demand. */
    private _matches: RegExpMatchArray | null | undefined;
    private _rule = 0;
    private _text = "";
    private _from = 0;
    /** How many rules in a row have consumed nothing, and the least depth of the stack since they began to. */
    private _stalls = 0;
    private _leastDepth = 0;

    get matches(): RegExpMatchArray | null {
      if (this._matches !== undefined) return this._matches;
      this._matches = this.rules[this._rule].exec(this._text.slice(this._from));
      return this._matches;
    }

    set matches(match: RegExpMatchArray | null) {
      this._matches = match;
    }

    setInput(input: string, yy?: object): this {
      if (typeof input !== "string") throw new TypeError(`setInput() takes a string, not ${typeof input}.`);
      this._start(new Tape(input, matcher));
      this.yy = (yy as Lexer["yy"]) || this.yy || {};
      this.conditionStack = ["INITIAL"];
      this.done = this._more = this._backtrack = false;
      this._matches = null;
      this._text = "";
      this._stalls = 0;
      return this;
    }

    lex(): LexerToken {
      for (;;) {
        const token = this.next();
        if (token) return token;
      }
    }

    next(): LexerToken | false {
      if (this.done) return this.EOF;
      this.done = this._tape.atEnd();
      if (!this._more) this.yytext = this.match = "";
      const list = this._list();
      const mayReject = Boolean(this.options.backtrack_lexer);
      const hasTables = mayReject === backtracks && Boolean(this.options.flex) === isFlex;
      for (let rule = -1; ; ) {
        rule = hasTables ? this._matchAfter(rule, list) : this._matchNatively(rule, list);
        if (rule < 0) break;
        const text = hasTables
          ? this._tape.found()
          : (this.rules[rule].exec(this._input) as RegExpExecArray)[0];
        if (!this.done && (this._stalls > MAX_STALLS || (text === "" && inert.has(rule)))) {
          return this._fail(`The rule /${blueprint.patterns[rule]}/ matches here but makes no progress.`);
        }
        const token = this._run(rule, text, undefined);
        if (token || !mayReject || !this._backtrack) return token;
      }
      return this.done ? this.EOF : this._fail("Unrecognized text.");
    }

    test_match(match: RegExpMatchArray, rule: number): LexerToken | false {
      return this._run(rule, match[0], match);
    }

    more(): this {
      this._more = true;
      return this;
    }

    reject(): this {
      if (this.options.backtrack_lexer) this._backtrack = true;
      else this._report("You can only invoke reject() in the lexer under %options backtrack_lexer.");
      return this;
    }

    parseError(message: string, details: LexerErrorDetails): unknown {
      const parser = this.yy.parser as Partial<Pick<Lexer, "parseError">> | undefined;
      if (!parser?.parseError) throw Object.assign(new Error(message), { hash: details });
      parser.parseError(message, details);
      return undefined;
    }

    _currentRules(): readonly number[] {
      return blueprint.conditions[this._list()][1].rules;
    }

    private _list(): number {
      const name = this.conditionStack[this.conditionStack.length - 1] || "INITIAL";
      const list = lists.get(name) ?? lists.get(String(name));
      if (list !== undefined) return list;
      throw new Error(this._describe(`The start condition "${name}" is not declared with %s or %x.`));
    }

    /** The rule of the list that matches, among those after the one that was rejected, or -1. */
    private _matchAfter(rejected: number, list: number): number {
      if (rejected < 0) return this._tape.match(list);
      const { rules } = blueprint.conditions[list][1];
      return rules.find((rule) => rule > rejected && this._tape.match(lists.size + rule) >= 0) ?? -1;
    }

    /** The same, for options that have changed since the tables were built. */
    private _matchNatively(rejected: number, list: number): number {
      const { _input, options } = this;
      let [best, longest] = [-1, -1];
      for (const rule of blueprint.conditions[list][1].rules) {
        const length = rule > rejected ? (this.rules[rule].exec(_input)?.[0].length ?? -1) : -1;
        if (length <= longest) continue;
        if (!options.flex || options.backtrack_lexer) return rule;
        [best, longest] = [rule, length];
      }
      return best;
    }

    private _run(rule: number, text: string, matches: RegExpMatchArray | undefined): LexerToken | false {
      const restore = this.options.backtrack_lexer ? this._save() : undefined;
      const { offset } = this;
      this._matches = matches;
      this._rule = rule;
      this._text = this._tape.layer.subject.text;
      this._from = this._tape.position;
      this._accept(text);
      this._more = this._backtrack = false;
      const condition = this.conditionStack[this.conditionStack.length - 1];
      const token = this.performAction(this.yy, this, rule, condition) as LexerToken | undefined;
      if (this.done && !this._tape.atEnd()) this.done = false;
      if (!token && this._backtrack) restore?.();
      else if (this.offset > offset) this._stalls = 0;
      else this._countStall();
      return token || false;
    }

    /** Unwinding the stack is progress too, since it must end. */
    private _countStall(): void {
      const depth = this.conditionStack.length;
      if (this._stalls > 0 && depth >= this._leastDepth) {
        this._stalls++;
      } else {
        this._stalls = 1;
        this._leastDepth = depth;
      }
    }

    /** Gives a function that undoes a match and what its action has done to the lexer. */
    private _save(): () => void {
      const { yytext, yyleng, yylineno, yylloc, match, offset, done, yy, _more, _tape } = this;
      const { layer, position } = _tape;
      const restoreConditions = this._saveConditions();
      return () => {
        Object.assign(this, { yytext, yyleng, yylineno, yylloc, match, offset, done, yy, _more });
        this._tape = Object.assign(_tape, { layer, position });
        restoreConditions();
      };
    }

    private _report(reason: string): unknown {
      return this.parseError(this._describe(reason), { text: "", token: null, line: this.yylineno });
    }

    /** If the handler returns and has changed nothing, the error would repeat, so a character is skipped. */
    private _fail(reason: string): LexerToken | false {
      const { offset, _tape } = this;
      const condition = this.topState();
      const token = this._report(reason) as LexerToken | undefined;
      this._stalls = 0;
      if (this._tape === _tape && this.offset === offset && this.topState() === condition) {
        const [char = ""] = _tape.ahead(2);
        this._accept(char);
      }
      return token || false;
    }
  }

  const { moduleName } = blueprint;
  const options = Object.fromEntries(blueprint.options.map((name) => [name, true]));
  if (moduleName !== undefined) Object.assign(options, { moduleName });
  return new GeneratedLexer(options).setInput("");
}
