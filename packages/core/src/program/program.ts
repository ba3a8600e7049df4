// A definition, lowered to plain data. Whatever reads a grammar reads this: the compiler, the loop and `check()`.

import type { Decoding } from "../contract/decoding.js";
import type { Fallback, Limits, ModeOptions } from "../contract/options.js";
import type { ParserLike } from "../contract/parser.js";
import type { CaseError, CaseOptions, Indentation, PatternCase } from "../contract/pattern.js";
import type { RegexText } from "../contract/regex.js";
import type { Reach, RuleOptions } from "../contract/rule-options.js";
import type { Move } from "../machine/frames.js";
import type { Capture, Template } from "../machine/groups.js";
import type { Change, Action as MachineAction } from "../machine/machine.js";
import type { Syntax } from "../syntax/tree.js";
import type { Names } from "./names.js";

/** A tokenizer as data that `structuredClone` can copy. Its functions are kept apart, as {@link Callbacks}. */
export interface Program {
  readonly limits: Limits;
  readonly modes: readonly ModeProgram[];
  /** The rules of all modes, by `id`. */
  readonly rules: readonly Rule[];
  /** By outcome. */
  readonly actions: readonly Action[];
  /** The outcome of the last token, if there is to be one. */
  readonly eof: number | undefined;
  readonly typeNames: readonly string[];
  readonly categories: ReadonlyMap<string, string>;
  /** How many code units before the current token must be kept. */
  readonly behind: number;
  /** Whether WebAssembly may be used. */
  readonly kernel: "auto" | "js";
}

/** The user's code of a rule. */
export interface Callbacks extends Pick<RuleOptions, "when" | "value" | "validate"> {
  readonly parser: ParserLike;
  /** That of the rule's definition. */
  readonly origin: object | undefined;
  /** The cases of its pattern that are this rule's, as it gave them. */
  readonly pattern: readonly PatternCase[] | undefined;
  /** The different `decode`s of those cases, and by case its function `groups`. */
  readonly decoders: readonly NonNullable<MachineAction["decoder"]>[];
  readonly groups: readonly CaseOptions["groups"][];
}

/** A mode, with what it inherits from its tokenizer filled in. */
export interface ModeProgram {
  readonly name: string;
  /** Its own, and then those that it includes. */
  readonly rules: readonly Rule[];
  readonly included: readonly string[];
  readonly longest: boolean;
  /** Without it, those of `\s`. */
  readonly whitespace: string | undefined;
  readonly fallback: Fallback;
  readonly forbidden: string;
  /** The outcome of its default tokens. */
  readonly defaultOutcome: number;
  /** Whether the modes that wait for the next line wait on while it is on top. */
  readonly defersNextLine: boolean;
  /** Whether the input may end inside the mode. */
  readonly acceptsEnd: boolean;
  /** If it may not: the mode's own words for that, and whether the rule that enters it then declines. */
  readonly unclosedReason: string | undefined;
  /** If it cannot outlast every line, the source of a regex for the end of one that it does outlast. */
  readonly continued: string | undefined;
  readonly declines: boolean;
  /** Whether it is a joined mode of one parser, whose rules are a part of that parser's. */
  readonly isPart: boolean;
  readonly brackets: NonNullable<ModeOptions["brackets"]>;
  readonly joined: boolean;
  readonly cut: LonePattern | undefined;
  /** The groups that the match which enters it must have. */
  readonly references: readonly string[];
}

/** A parser in its place in a mode, with its options and hints read. */
export interface Rule extends Pick<RuleOptions, "priority">, Names {
  /** The index of the rule in the program, and of its callbacks. */
  readonly id: number;
  /** Its place in the mode's order. */
  readonly index: number;
  /** How messages name it. */
  readonly name: string;
  readonly type: string;
  readonly skip: boolean;
  readonly first: boolean;
  /** Whether it is tried at the end of the input, and whether all its cases may match no text. */
  readonly empty: boolean;
  readonly allEmpty: boolean;
  /** The types that it may follow, and those that it may not follow whatever their text. */
  readonly after: readonly string[] | undefined;
  readonly notAfter: readonly string[] | undefined;
  /** Those options, if they name a text too. */
  readonly byText: Pick<RuleOptions, "after" | "notAfter"> | undefined;
  readonly reach: Reach | undefined;
  /** Whether `check()` may report it. */
  readonly checked: boolean;
  /** Its `enter`, `leave` or `switchTo`. */
  readonly move: Move | undefined;
  /** Its `enterNextLine`. */
  readonly nextLine: string | undefined;
  readonly indentation: Indentation | undefined;
  /** With that: the outcome of a `newline` that a kernel lists. Those of `indent` and `dedent` are the next two. */
  readonly newline: number | undefined;
  /** Whether it has a `when`, a `value` or a `decode`, and a `validate`, and a last word at the end of the input. */
  readonly guarded: boolean;
  readonly converts: boolean;
  readonly validates: boolean;
  readonly finishes: boolean;
  /** Whether there are places at which it is not tried. */
  readonly conditional: boolean;
  /** Whether it is left out inside a word of a default token. */
  readonly startsWord: boolean;
  /** What its mode's automaton matches for the rule. One that it cannot match has a single opener. */
  readonly cases: readonly RuleCase[];
  /** If there are any, that opener is no call: these cases are tried there, one at a time. */
  readonly loneCases: readonly LoneCase[] | undefined;
  /** Whether its `parse` may be called. */
  readonly calls: boolean;
  /** If the rule is tried on its own: the outcome by which its mode's automaton says that it may start. */
  readonly gate: number | undefined;
  /** Why the rule is called and not compiled, if it is. */
  readonly whyCalled: string | undefined;
  /** Whether its pattern is left to the native engine. */
  readonly native: boolean;
  /** How many code units before a token's start it may read, as far as is known. */
  readonly behind: number;
}

/** A case of a rule's pattern. */
export interface RuleCase {
  readonly tree: Syntax;
  readonly outcome: number;
  readonly type: string;
  /** The text, if the case gave one and not a regex. */
  readonly text: string | undefined;
  readonly ignoreCase: boolean;
  /** Whether its match is only where something else starts to read: a `parse`, a joined mode or indentation. */
  readonly opener: boolean;
  /** Whether it is a `parse`. */
  readonly calls: boolean;
  /** Whether that is sure not to decline. */
  readonly committed: boolean;
  /** Its own, or else its rule's. */
  readonly error: CaseError | undefined;
  readonly change: CaseChange;
  /** It is in the tree too. */
  readonly notFollowedBy: RegexText | undefined;
  readonly keywords: readonly { readonly text: string; readonly type: string; readonly outcome: number }[];
}

/** What a case does to the modes, together with its rule. */
export interface CaseChange extends Change {
  readonly joins: boolean;
  /** Whether it matches only if the joined mode is closed. */
  readonly declines: boolean;
  /** There if a mode that it leads to, or its decoding, refers to its groups. */
  readonly capture: Capture | undefined;
  /** The same as the machine makes it, where a part of it waits for the end of a joined token. */
  readonly steps: Change;
}

/** A pattern that is matched on its own. */
export interface LonePattern {
  /** It takes any text for a reference. */
  readonly tree: Syntax;
  readonly regex: Template;
  /** It is in the tree too. */
  readonly notFollowedBy: RegexText | undefined;
  /** Whether no automaton can match it. */
  readonly native: boolean;
}

/** A case that is matched on its own. */
export interface LoneCase extends RuleCase, LonePattern {
  readonly startsWord: boolean;
}

/** What an outcome stands for. The members that are functions are added when the program is linked to a host. */
export interface Action extends MachineAction {
  readonly outcome: number;
  /** A token; a call of `parse`, indentation or trying the rule's lone cases; or trying the rule on its own. */
  readonly role: "token" | "opener" | "gate";
  readonly skip: boolean;
  readonly rule: Rule | undefined;
  /** The text, if it is always the same, which saves slicing the source. */
  readonly text: string | undefined;
  readonly dropStart: number;
  readonly dropEnd: number;
  /** The case's `dropStart`, if that is a regex. */
  readonly dropped: LonePattern | undefined;
  /** The index of its case's `decode` among the rule's `decoders`, and that `decode` if it is data. */
  readonly decoderIndex: number | undefined;
  readonly decoding: Decoding | undefined;
  /** Whether the value is simply the text. */
  readonly plain: boolean;
  /** Whether the tables know all that the token does, so that a kernel can list it and go on. */
  readonly listed: boolean;
  /** Whether it opens a joined token that does nothing else, so that a kernel can list that whole under this outcome. */
  readonly isWhole: boolean;
  /** The move of a token that is listed. */
  readonly move: Move | undefined;
}
