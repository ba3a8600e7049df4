// The NFA keeps branches in the order in which a backtracking engine tries them. An identifier's keywords run beside it
// as passive threads, which change its type when both end together, so they cost no lookup.

import type { RegexText } from "../contract/regex.js";
import { canBeEmpty, firstSets } from "../syntax/analyze.js";
import { anyUnit, type CharSet } from "../syntax/char-set.js";
import { fixedSets, regexBehind } from "../syntax/lookbehind.js";
import { type Look, look, type Repeat, type Syntax } from "../syntax/tree.js";

/**
 * What a node does:
 * - `char` consumes a member of the set `value`; `trail` consumes the second half of a surrogate pair.
 * - `split` goes on to each of `branches`, the preferred one first.
 * - `peek` goes on if the next character is in the set `value`; `ask` if the question `value` is true.
 * - `enter` and `check` bracket a round of a repeat, which JavaScript refuses if it consumed nothing.
 * - `accept` ends a match with the outcome `value`; `retype` changes the outcome `replaces` to `value`.
 */
export type Op = "char" | "trail" | "split" | "peek" | "ask" | "enter" | "check" | "accept" | "retype";

const NO_BRANCHES: readonly NfaNode[] = [];

/** One state of the NFA. */
export class NfaNode {
  branches = NO_BRANCHES;
  /** For `peek` and `ask`: go on if the test fails. */
  negated = false;
  /** For `accept`: the match beats every less preferred thread, not only those of its own group. */
  cutsAll = false;
  /** For `accept`: a match of no text counts. */
  mayBeEmpty = false;
  replaces = 0;
  /** For a `char` of a Unicode set: where to wait between the halves of a surrogate pair. */
  trail: NfaNode | undefined;
  /** The number of the last walk that came here, and of the last that did so in a round that had consumed nothing. */
  lastWalk = 0;
  lastEmptyWalk = 0;

  constructor(
    readonly id: number,
    readonly op: Op,
    readonly value: number,
    readonly next: NfaNode | undefined,
    /** Nodes of one rule share a group. */
    readonly group: number,
    /** A passive thread follows the input, but does not keep a match going. */
    readonly passive: boolean,
  ) {}
}

/** A lookaround that the next character alone does not settle. `behind` is about the last character only. */
export type Question =
  | { readonly direction: "behind"; readonly set: number }
  | { readonly direction: "far-behind"; readonly regex: RegexText }
  | { readonly direction: "ahead"; readonly body: Syntax; readonly first: readonly number[] | undefined };

type QuestionKey = number | string | Syntax;

/** Builds NFA nodes from syntax trees, keeping the order in which a backtracking engine would try things. */
export class Nfa {
  readonly nodes: NfaNode[] = [];
  readonly sets: CharSet[] = [];
  readonly questions: Question[] = [];
  private readonly setIds = new Map<string, number>();
  private readonly questionIds = new Map<QuestionKey, number>();
  private group = 0;
  private passive = false;

  /** Nodes made from now on belong to a new rule. */
  beginGroup(): void {
    this.group++;
  }

  /** The entry to a pattern whose matches have this outcome, a positive number. */
  pattern(tree: Syntax, outcome: number, cutsAll: boolean, mayBeEmpty = false): NfaNode {
    const accept = this.node("accept", outcome);
    accept.cutsAll = cutsAll;
    accept.mayBeEmpty = mayBeEmpty;
    return this.build(tree, accept);
  }

  /** The entry to a word that changes the outcome of a less preferred pattern that matches exactly it. */
  keyword(word: Syntax, outcome: number, replaces: number): NfaNode {
    this.passive = true;
    const retype = this.node("retype", outcome);
    retype.replaces = replaces;
    const entry = this.build(word, retype);
    this.passive = false;
    return entry;
  }

  /** One entry to several, the preferred one first. */
  split(branches: readonly NfaNode[]): NfaNode {
    const node = this.node("split", 0);
    node.branches = branches;
    return node;
  }

  /** A node that any text leads back to. */
  endless(): NfaNode {
    const loop = this.split([]);
    loop.branches = [this.node("char", this.setId(anyUnit), loop)];
    return loop;
  }

  private node(op: Op, value: number, next?: NfaNode): NfaNode {
    const node = new NfaNode(this.nodes.length, op, value, next, this.group, this.passive);
    this.nodes.push(node);
    return node;
  }

  private setId(set: CharSet): number {
    let id = this.setIds.get(set.key);
    if (id === undefined) {
      id = this.sets.push(set) - 1;
      this.setIds.set(set.key, id);
    }
    return id;
  }

  /** The entry to a tree that goes on to `next`. */
  build(tree: Syntax, next: NfaNode): NfaNode {
    switch (tree.shape) {
      case "set": {
        const node = this.node("char", this.setId(tree.set), next);
        if (tree.set.unicode) node.trail = this.node("trail", 0, next);
        return node;
      }
      case "sequence":
        return tree.items.reduceRight((rest, item) => this.build(item, rest), next);
      case "choice":
        return this.split(tree.items.map((item) => this.build(item, next)));
      case "repeat":
        return this.repeat(tree, next);
      case "look":
        return this.look(tree, next);
      case "opaque":
        throw new Error(`A pattern with ${tree.what} cannot be compiled.`);
    }
  }

  private repeat({ body, min, max, lazy }: Repeat, next: NfaNode): NfaNode {
    const mayBeEmpty = canBeEmpty(body);
    const optionalRound = (after: NfaNode): NfaNode[] => {
      const round = mayBeEmpty
        ? this.node("enter", 0, this.build(body, this.node("check", 0, after)))
        : this.build(body, after);
      return lazy ? [next, round] : [round, next];
    };
    let entry = next;
    if (max === Infinity) {
      entry = this.split([]);
      entry.branches = optionalRound(entry);
    } else {
      for (let round = min; round < max; round++) entry = this.split(optionalRound(entry));
    }
    for (let round = 0; round < min; round++) entry = this.build(body, entry);
    return entry;
  }

  private look({ direction, negated, body }: Look, next: NfaNode): NfaNode {
    if (direction === "behind") return this.lookBehind(negated, body, next);
    if (body.shape === "set") return this.test("peek", this.setId(body.set), negated, next);
    const first = canBeEmpty(body) ? undefined : firstSets(body).map((set) => this.setId(set));
    return this.ask(body, { direction, body, first }, negated, next);
  }

  /** The last character is asked first, since a kernel can answer that. Only where it fits are the others asked. */
  private lookBehind(negated: boolean, body: Syntax, next: NfaNode): NfaNode {
    // A group has kept `look` from splitting the alternatives inside it.
    if (body.shape === "sequence" && body.group)
      return this.build(look("behind", negated, body.items[0]), next);
    const sets = fixedSets(body) as readonly CharSet[];
    const set = this.setId(sets[sets.length - 1]);
    const askLast = (fails: boolean, then: NfaNode): NfaNode =>
      this.ask(set, { direction: "behind", set }, fails, then);
    if (sets.length === 1) return askLast(negated, next);
    const regex = regexBehind(sets);
    const whole = this.ask(
      `${regex.source}${regex.flags}`,
      { direction: "far-behind", regex },
      negated,
      next,
    );
    return negated ? this.split([askLast(true, next), askLast(false, whole)]) : askLast(false, whole);
  }

  /** Questions with the same key are one. */
  private ask(key: QuestionKey, question: Question, negated: boolean, next: NfaNode): NfaNode {
    const id = this.questionIds.get(key) ?? this.questions.push(question) - 1;
    this.questionIds.set(key, id);
    return this.test("ask", id, negated, next);
  }

  private test(op: "peek" | "ask", value: number, negated: boolean, next: NfaNode): NfaNode {
    const node = this.node(op, value, next);
    node.negated = negated;
    return node;
  }
}
