// For each kind of built-in parser, the calls that read what the tables cannot, and that decode its values.

import { foldCase, quote } from "@toks/core";
import type { ModeProgram, Program, Rule } from "@toks/core/internal";
import { escapeRegex } from "@toks/parsers";
import {
  dependsOnOpener,
  type Escapes,
  type LayoutRules,
  MULTILINE_ADVICE,
  type PairSyntax,
  spansLines,
  type TextSyntax,
} from "@toks/parsers/internal";
import type { Code } from "./code.js";
import type { PlainRule } from "./plain-rules.js";
import type { EscapeCheck } from "./runtime/escapes.js";
import type { Indentation } from "./runtime/indentation.js";
import type { Opening } from "./runtime/open-pair.js";
import { type Pair, unclosedReasons } from "./runtime/pair.js";
import type { Action, Probe, Reader } from "./runtime/run.js";
import { writeLoneProbe, writeProbe } from "./tables.js";

type Workings = PlainRule["workings"];

export class Readers {
  private readonly probes = new Map<string, Probe>();
  private readonly layouts = new Map<LayoutRules, Indentation>();

  constructor(
    private readonly code: Code,
    private readonly program: Program,
  ) {}

  /** What stands for the `parse` of a rule of this type. */
  reader(workings: Workings, type: string, mode: ModeProgram): Reader | undefined {
    const { code } = this;
    switch (workings.kind) {
      case "data":
      case "regex":
        return undefined;
      case "unknown word":
        return code.call("unknownWordReader", this.probe(workings.regex));
      case "name": {
        const { regex, keywords, ignoreCase, maxLength } = workings;
        const types = new Map(
          Array.from(keywords, ([word, type]) => [ignoreCase ? foldCase(word) : word, type]),
        );
        return code.call("nameReader", this.probe(regex), types, ignoreCase, maxLength);
      }
      case "number": {
        const forms = workings.forms.map(({ regex, error }) => [this.probe(regex), error] as const);
        const { member, decoded } = workings;
        return code.call(
          "numberReader",
          forms,
          member && this.probe(member),
          decoded && code.call("numberChecker", decoded),
        );
      }
      case "pair":
        return this.pair(workings.syntax, type);
      case "text":
        return this.text(workings.syntax);
      case "indentation": {
        const movers = mode.rules.filter(({ move }) => move).map(({ index }) => index);
        return code.call("indentationReader", this.indentation(workings.rules), movers);
      }
    }
  }

  /** What tries a rule's lone cases. */
  lone({ loneCases = [], empty }: Rule): Reader {
    const cases = loneCases.map((each) => {
      const { outcome, keywords, ignoreCase } = each;
      const words = keywords.map(
        ({ text, outcome }) => [ignoreCase ? foldCase(text) : text, outcome] as const,
      );
      return {
        probe: writeLoneProbe(this.code, each, this.program),
        outcome,
        startsWord: each.startsWord || undefined,
        ...(words.length > 0 && { words: new Map(words.reverse()), ignoreCase }),
      };
    });
    return this.code.call("loneReader", cases, empty ? 0 : 1);
  }

  /** What stands for a rule's `value`, if it has one. */
  decoder(workings: Workings): Action["decode"] {
    if (workings.kind === "number")
      return workings.decoded && this.code.call("numberDecoder", workings.decoded);
    if (!decodesByAction(workings)) return undefined;
    const { known, table, syntax } = workings.syntax.decoder as Escapes;
    const { escape: escaper, doubled } = syntax;
    const mark = (text: string | undefined): string => (text ? escapeRegex(text) : "[]");
    const marks = `(${mark(doubled)})\\1|${mark(escaper)}(?:(${known})|([^]?))`;
    const changed = new Map([...table].filter(([key, value]) => key !== value));
    return this.code.call("decoder", marks, changed, !syntax.table, syntax.badEscape === "keep");
  }

  /** Each parser of indentation keeps a state of its own, however alike two are. */
  indentation(rules: LayoutRules): Indentation {
    const { brackets, continuation, tabSize } = rules;
    const { categories, limits } = this.program;
    const comments = [...categories.keys()].filter((type) => categories.get(type) === "comment");
    const options = { continuation, tabSize, depth: limits.depth, comments, number: this.layouts.size };
    const written =
      this.layouts.get(rules) ?? this.code.call("indentation", brackets.pairs, brackets.marks, options);
    this.layouts.set(rules, written);
    return written;
  }

  private probe(regex: RegExp): Probe {
    const probe = this.probes.get(`${regex}`) ?? writeProbe(this.code, regex, this.program);
    this.probes.set(`${regex}`, probe);
    return probe;
  }

  private check(decoder: Escapes | undefined): EscapeCheck | undefined {
    if (decoder?.syntax.badEscape !== "error") return undefined;
    return this.code.call("escapeCheck", decoder.syntax.escape ?? "", decoder.known, !decoder.syntax.table);
  }

  private text(syntax: TextSyntax): Reader {
    const { closers, open, escape: escaper, doubled, multiline, decoder, unclosed } = syntax;
    return this.code.call("textReader", {
      closers,
      open,
      escape: escaper,
      doubled,
      multiline,
      known: decoder && new RegExp(decoder.known, "y"),
      unclosed,
      check: this.check(decoder),
    });
  }

  private pair(syntax: PairSyntax, type: string): Reader {
    const { code } = this;
    const { begin, end, beforeOpener, shortIsOneLine, multiline } = syntax;
    const unclosed = syntax.unclosed ?? (end === "\n" ? "accept" : "error");
    const pair = this.inside(syntax, unclosed === "error" ? type : undefined);
    if (isPlainPair(syntax)) return code.call("pairReader", (begin as string).length, pair);
    const opening: Opening = {
      prefix: beforeOpener && this.probe(beforeOpener),
      opener: this.opener(syntax.opener, syntax),
      pairOf:
        typeof end === "function"
          ? code.call("closedByOpener", pair, unclosed === "error" ? type : undefined, lineAdviceOf(syntax))
          : code.call("always", pair),
      shortIsOneLine: shortIsOneLine && multiline === undefined,
      declines: unclosed === "decline",
      dependsOnOpener: syntax.nested || shortIsOneLine,
    };
    if (!dependsOnOpener(syntax)) return code.call("openingReader", opening);
    const { escape: escaper, escapes, badEscape } = syntax;
    return code.call("decodingByOpener", opening, {
      begin,
      escape: escaper,
      escapes,
      badEscape,
      doubled: true,
    });
  }

  /** `type` is given if the pair is an error without its closer. */
  private inside(syntax: PairSyntax, type: string | undefined): Pair {
    const { begin, end, closer, nested, inner = begin } = syntax;
    const shown = typeof end === "function" ? "" : `${end}`;
    const isEscape = syntax.escape === shown;
    return {
      end: shown,
      closer: closer && this.probe(closer),
      byUnit: (typeof end === "object" && !/[uv]/.test(end.flags)) || undefined,
      nested: !nested ? undefined : typeof inner === "string" ? inner : this.opener(inner, syntax),
      maxDepth: nested ? this.program.limits.depth : undefined,
      escape: isEscape ? undefined : syntax.escape,
      doubled: syntax.doubled || isEscape || undefined,
      oneLine:
        (typeof begin === "string" ? !spansLines(syntax, begin) : syntax.multiline === false) || undefined,
      dropsBegin: syntax.keepBegin === false || undefined,
      dropsEnd: syntax.keepEnd === false || undefined,
      unclosed:
        type === undefined || typeof end === "function"
          ? undefined
          : unclosedReasons(type, typeof end === "string" ? quote(end) : shown, lineAdviceOf(syntax)),
      check: this.check(syntax.decoder),
    };
  }

  private opener(regex: RegExp, { begin, end, neighbours = [] }: PairSyntax): Probe {
    if (typeof begin === "string") return this.probe(regex);
    const whole = new RegExp(`^(?:${regex.source})$`, regex.flags.replace(/[gy]/g, ""));
    return this.code.call(
      "yielding",
      this.probe(regex),
      whole,
      typeof end === "string" ? end : undefined,
      neighbours,
    );
  }
}

function lineAdviceOf({ shortIsOneLine, multiline }: PairSyntax): string {
  return shortIsOneLine && multiline === undefined ? MULTILINE_ADVICE : "";
}

/** Whether the pair opens with exact text, closes in one way, and never declines. */
export function isPlainPair({ isExact, prefix, end, unclosed }: PairSyntax): boolean {
  return isExact && !prefix && typeof end !== "function" && unclosed !== "decline";
}

function decodesByAction(workings: Workings): workings is Extract<Workings, { kind: "pair" | "text" }> {
  if (workings.kind === "pair" && dependsOnOpener(workings.syntax)) return false;
  return "syntax" in workings && workings.syntax.decoder !== undefined;
}
