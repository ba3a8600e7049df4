import { ASK, type AskEdge, type Lookaround, Matcher, MORE, type Tables } from "../match/matcher.js";
import { codePointBefore } from "../text/unicode.js";
import { Alphabet } from "./alphabet.js";
import { Nfa, type NfaNode } from "./nfa.js";
import { type Purpose, step, type ThreadList } from "./step.js";
import type { Syntax } from "./syntax.js";

/** When the tables hold this many cells or threads they start afresh, so no pattern can exhaust memory. */
const CACHE_SIZE = 1 << 22;

/**
 * DFA tables that fill in as the input needs them. Building every state up front would take time that grows
 * exponentially for some patterns, and most states are never visited.
 */
export class Dfa implements Tables {
  next = new Int32Array(0);
  outcomes = new Uint16Array(0);
  classes: Uint16Array;
  asks: AskEdge[] = [];
  generation = 0;
  private readonly alphabet: Alphabet;
  private readonly entries: (readonly NfaNode[])[] = [];
  private readonly lookarounds: Lookaround[] = [];
  private width: number;
  private starts: number[] = [];
  private states: ThreadList[] = [];
  private rows = new Map<string, number>();
  private threadCount = 0;

  /** The NFA must be finished. */
  constructor(
    private readonly nfa: Nfa,
    private readonly purpose: Purpose,
  ) {
    this.alphabet = new Alphabet(nfa.sets, purpose === "tokens");
    this.classes = this.alphabet.byUnit;
    this.width = Math.min(nfa.sets.length, 128) + 8;
  }

  /** Registers a way in that tries these nodes in order, and gives its number. */
  addEntry(nodes: readonly NfaNode[]): number {
    this.starts.push(0);
    return this.entries.push(nodes) - 1;
  }

  start(entry: number): number {
    return this.starts[entry] || this.addStart(entry);
  }

  classify(text: string, index: number): number {
    const id = this.alphabet.classify(text, index);
    // Until `fill` has made room for it, the class must not be used as a column.
    if (id >= this.width) return -id;
    this.classes = this.alphabet.byUnit;
    return id;
  }

  fill(state: number, column: number): number {
    const from = this.states[state / this.width - 1];
    if (column < 0 || Math.max(this.states.length * this.width, this.threadCount) > CACHE_SIZE) {
      this.restart();
      return this.row(from);
    }
    const result = step(
      this.nfa,
      from,
      column === MORE ? undefined : this.alphabet.classes[column],
      this.purpose,
    );
    let target = state;
    if (result.kind === "ask") target = ASK - this.addAsk(from, result.question);
    else if (result.kind === "move") target = result.next ? this.row(result.next) : -1 - result.outcome;
    this.next[state + column] = target;
    this.outcomes[state + column] = result.kind === "move" ? result.outcome : 0;
    return state;
  }

  private addStart(entry: number): number {
    this.starts[entry] = this.row({ threads: this.entries[entry], answers: new Map(), initial: true });
    return this.starts[entry];
  }

  private addAsk(from: ThreadList, question: number): number {
    const given = (answer: boolean): number =>
      this.row({ ...from, answers: new Map(from.answers).set(question, answer) });
    this.lookarounds[question] ??= this.lookaround(question);
    return this.asks.push({ lookaround: this.lookarounds[question], yes: given(true), no: given(false) }) - 1;
  }

  private lookaround(number: number): Lookaround {
    const question = this.nfa.questions[number];
    if (question.direction === "behind") {
      const set = this.nfa.sets[question.set];
      return (text, index) =>
        set.has(set.unicode ? codePointBefore(text, index) : text.charCodeAt(index - 1));
    }
    // A regex's caller may want a group inside the lookahead, so all of that has to be read.
    return compileAlone(question.body, this.purpose === "regex" ? "regex" : "lookahead");
  }

  private row(state: ThreadList): number {
    const key = stateKey(state);
    let row = this.rows.get(key);
    if (row !== undefined) return row;
    row = this.states.push(state) * this.width;
    this.rows.set(key, row);
    this.threadCount += state.threads.length + 16;
    if (row + this.width > this.next.length) {
      const { next, outcomes } = this;
      this.next = new Int32Array(row * 4);
      this.outcomes = new Uint16Array(row * 4);
      this.next.set(next);
      this.outcomes.set(outcomes);
    }
    return row;
  }

  private restart(): void {
    while (this.width < this.alphabet.classes.length) this.width *= 2;
    this.next.fill(0);
    this.starts.fill(0);
    this.asks = [];
    this.states = [];
    this.rows = new Map();
    this.threadCount = 0;
    this.generation++;
  }
}

/** Equal for thread lists that are one state. */
export function stateKey({ initial, threads, answers }: ThreadList): string {
  return `${initial} ${threads.map((node) => node.id)} ${[...answers]}`;
}

/** A matcher for one pattern, at entry 0. */
export function compileAlone(tree: Syntax, purpose: Purpose): Matcher {
  const nfa = new Nfa();
  const entry = nfa.pattern(tree, 1, true);
  const dfa = new Dfa(nfa, purpose);
  dfa.addEntry([entry]);
  return new Matcher(dfa);
}
