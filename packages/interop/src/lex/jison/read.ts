import { quote } from "@toks/core";
import type { Action } from "../format/code.js";
import type { Definitions } from "../format/definitions.js";
import type { Grammar } from "../format/grammar.js";
import { LANDMARK, MAX_NESTING, type Pattern, type Reference } from "../format/pattern.js";
import { BLANKS, NAME, type Reader } from "../format/reader.js";
import type { Rule } from "../format/rules.js";
import { Scanner, type Word } from "./scanner.js";

/** A file as jison-lex reads it. */
export interface JisonGrammar extends Grammar {
  /** Where the indented comments are. To jison-lex each is a rule that matches nothing, for ever; here none is. */
  readonly indentedComments: readonly number[];
}

const NO_CODE = /^(?:[\s;]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?$/;
/** How an indented rule starts, and no JavaScript statement that does anything. */
const NO_STATEMENT = /^["'.<[\\]/;

/** Reads a file as jison-lex 0.3 does, oddities included. It fails if that could make no working lexer of it. */
export function readAsJison(reader: Reader): JisonGrammar {
  return new JisonReader(reader).grammar();
}

class JisonReader {
  private readonly scanner: Scanner;
  private readonly definitions: Definitions = {
    patterns: new Map(),
    conditions: new Map(),
    options: new Map(),
    preludes: [],
  };
  private word!: Word;
  /** The atoms and operators of the pattern that is being read. */
  private parts: Pick<Word, "at" | "text">[] = [];
  private landmarks: number[] = [];
  private nesting = 0;

  constructor(private readonly reader: Reader) {
    this.scanner = new Scanner(reader);
  }

  grammar(): JisonGrammar {
    const { reader, definitions } = this;
    this.header();
    const rules: Rule[] = [];
    const indentedComments: number[] = [];
    this.scanner.inRules = true;
    for (let { at } = reader; this.advance().kind !== "end" && !this.sees("%%"); at = reader.at) {
      const rule = this.rule();
      const { conditions, pattern, action } = rule;
      const isIndented =
        conditions.size === 0 && pattern.pieces.length === 0 && this.scanner.droppedUntil <= at;
      if (isIndented && NO_CODE.test(action.text)) indentedComments.push(pattern.at);
      // Indented code is the action of an empty pattern, so that no text is ever matched if it comes first.
      else if (isIndented && (rules.length === 0 || NO_STATEMENT.test(action.text))) this.fail();
      else rules.push(rule);
    }
    if (rules.length === 0) this.fail();
    const epilogue = { at: reader.at, text: reader.stream.substr(reader.at) };
    return { ...definitions, rules, epilogue, indentedComments };
  }

  /** Reads up to the `%%`. */
  private header(): void {
    const { patterns, conditions, preludes } = this.definitions;
    const written = new Map<string, Written>();
    for (this.advance(); !this.sees("%%"); ) {
      const { kind, text, action } = this.word;
      if (kind === "name") {
        this.advance();
        const pattern = this.pattern();
        if (!written.has(text)) written.set(text, pattern);
        continue;
      }
      if (action) preludes.unshift(action);
      else if ((!this.sees("%s") && !this.sees("%x")) || !this.reader.sees(/[ \t]+\w/)) this.fail();
      else for (const name of this.names()) conditions.set(name, conditions.get(name) ?? text === "%s");
      this.advance();
    }
    conditions.set("INITIAL", true);
    for (const [name, pattern] of written) patterns.set(name, this.linked(pattern, written, name));
  }

  /** Moves to the next word. `%options` may stand between any two, and each line of them replaces the last. */
  private advance(): Word {
    const { options } = this.definitions;
    for (this.word = this.scanner.next(); this.sees("%options"); this.word = this.scanner.next()) {
      this.scanner.inRules = false;
      options.clear();
      for (const name of this.names()) options.set(name, this.word.at);
    }
    return this.word;
  }

  /** The names up to the end of the line. */
  private names(): string[] {
    const { reader } = this;
    const names: string[] = [];
    for (reader.take(BLANKS); !reader.atLineEnd(); reader.take(BLANKS)) {
      names.push(reader.take(NAME) ?? this.fail());
    }
    return names;
  }

  private rule(): Rule & { action: Action } {
    const conditions = new Set(this.sees("<") ? this.conditions() : []);
    const pattern = this.linked(this.pattern(), this.definitions.patterns);
    const { at } = this.word;
    const isEmpty = this.sees("{") && this.advance().kind === "mark" && this.sees("}");
    const action = isEmpty ? { at, text: "", bound: "", inert: true } : this.word.action;
    // It has no action "|", and would copy that into its JavaScript.
    return !action || action.text.startsWith("|") ? this.fail() : { conditions, pattern, action };
  }

  private conditions(): string[] {
    const declared = this.definitions.conditions;
    const list = this.reader.take(/(?:\*|[\w,-]+)>/)?.slice(0, -1) ?? this.fail();
    const names = list === "*" ? [...declared.keys()] : list.split(",");
    if (names.some((name) => !declared.has(name))) this.fail();
    this.advance();
    return names;
  }

  private pattern(): Written {
    const { at } = this.word;
    this.parts = [];
    this.landmarks = [];
    this.alternatives();
    return { at, parts: this.parts, landmarks: this.landmarks, flex: this.definitions.options.has("flex") };
  }

  private alternatives(): void {
    for (;;) {
      if (this.sees("|")) this.keep();
      else if (!this.element()) return;
    }
  }

  /** Reads one with its repeats, if one comes next. */
  private element(): boolean {
    const { kind, at } = this.word;
    if (kind === "atom") {
      if (LANDMARK.test(this.reader.source[at])) this.landmarks.push(at);
      this.keep();
    } else if (kind === "group" || this.sees("/") || this.sees("/!")) {
      if (++this.nesting > MAX_NESTING) this.fail();
      this.keep(kind === "group" ? undefined : this.sees("/") ? "(?=" : "(?!");
      if (kind === "group") this.alternatives();
      if (kind === "group" ? !this.sees(")") : !this.element()) this.fail();
      if (kind === "group") this.advance();
      else if (this.word.kind === "atom" || this.word.kind === "group") this.landmarks.push(at);
      this.parts.push({ at, text: ")" });
      this.nesting--;
    } else {
      return false;
    }
    while (this.word.kind === "repeat") this.keep();
    return true;
  }

  private keep(text = this.word.text): void {
    this.parts.push({ at: this.word.at, text });
    this.advance();
  }

  /**
   * jison-lex fills in definitions as text, so it does so inside brackets too. It leaves an unknown name as it is,
   * and so a definition's `own`.
   */
  private linked({ parts, ...rest }: Written, defined: ReadonlyMap<string, unknown>, own?: string): Pattern {
    const pieces = parts.flatMap((part) =>
      part.text.split(/(\{[A-Za-z_][\w-]*\})/).map((text, index): string | Reference => {
        const name = text.slice(1, -1);
        if (index % 2 === 1 && defined.has(name) && name !== own) return { name, at: part.at };
        if (index % 2 === 1 && text === part.text) {
          this.reader.warn(part.at, `${quote(name)} is not defined, so this matches the text ${text}`);
        }
        return text;
      }),
    );
    return { ...rest, pieces };
  }

  private sees(mark: string): boolean {
    return this.word.kind === "mark" && this.word.text === mark;
  }

  private fail(): never {
    return this.reader.fail(this.word.at, "jison-lex makes no lexer of this");
  }
}

/** A pattern whose `{NAME}`s are still text. */
interface Written extends Omit<Pattern, "pieces"> {
  readonly parts: readonly Pick<Word, "at" | "text">[];
}
