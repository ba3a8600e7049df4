// One step of the subset construction. A state is an ordered list of NFA threads. Under `match: "longest"`, a thread
// that accepts drops only the later threads of its own rule.
//
// One character ahead or behind is part of a transition. A longer lookahead is an edge that runs a second automaton,
// and picks the next state by its answer. A lookbehind of 2 to 16 characters tests its last character as a short one
// does. Only where that fits does an edge test the whole, with a native regex that takes constant time.

import type { CharClass } from "./alphabet.js";
import type { Nfa, NfaNode } from "./nfa.js";

/** A state of the DFA. */
export interface ThreadList {
  /** The NFA nodes that are alive, the preferred one first. */
  readonly threads: readonly NfaNode[];
  /** What is known of the lookarounds at this position, by question. */
  readonly answers: ReadonlyMap<number, boolean>;
  /** Whether nothing has been consumed yet. */
  readonly initial: boolean;
}

/** What one character does to a state. */
export type Step =
  /** `outcome` is that of a match that ends before the character, or 0. `next` is absent if nothing goes on. */
  | { readonly does: "move"; readonly outcome: number; readonly next: ThreadList | undefined }
  | { readonly does: "ask"; readonly question: number }
  | { readonly does: "wait" };

/**
 * What counts as a match: for `tokens` an empty one declines unless its rule has `empty`, for `regex` it stands, and for `lookahead` the
 * first one found settles the matter.
 */
export type Purpose = "tokens" | "regex" | "lookahead";

export const NO_ANSWERS: ReadonlyMap<number, boolean> = new Map();

/** Equal for thread lists that are one state. */
export function stateKey({ initial, threads, answers }: ThreadList): string {
  return `${initial} ${threads.map((node) => node.id)} ${[...answers]}`;
}

const WAIT: Step = { does: "wait" };

/**
 * Moves every thread over one character, in order of preference. Dropping the threads below one that accepts
 * gives the match that a backtracking engine would find. With no `char`, the next one is not known yet.
 */
export function step(nfa: Nfa, state: ThreadList, char: CharClass | undefined, purpose: Purpose): Step {
  const survivors = new Set<NfaNode>();
  const retyped = new Map<number, number>();
  const walk = new Walk(state.threads);
  let outcome = 0;
  let cutGroup = -1;
  for (let node = walk.take(); node; node = walk.take()) {
    if (node.group === cutGroup) continue;
    if (node.op === "accept") {
      cutGroup = node.group;
      if (state.initial && purpose === "tokens" && !node.mayBeEmpty) continue;
      outcome ||= retyped.get(node.value) ?? node.value;
      if (purpose === "lookahead") survivors.clear();
      if (node.cutsAll) break;
    } else if (node.op === "retype") {
      if (!retyped.has(node.replaces)) retyped.set(node.replaces, node.value);
    } else if (node.op === "ask") {
      const answer = state.answers.get(node.value) ?? foregoneAnswer(nfa, node, char);
      if (answer === undefined) return { does: "ask", question: node.value };
      if (answer !== node.negated) walk.follow(node);
    } else if (node.op !== "char" && node.op !== "trail" && node.op !== "peek") {
      walk.follow(node);
    } else if (!char) {
      if (!node.passive) return WAIT;
    } else if (node.op === "peek") {
      if (char.members.has(node.value) !== node.negated) walk.follow(node);
    } else if (node.op === "trail" || char.members.has(node.value)) {
      survivors.add((char.lead && node.trail) || (node.next as NfaNode));
    }
  }
  return { does: "move", outcome, next: char && stateAfter(nfa, [...survivors], char) };
}

/** An answer that spares asking: the true one if the character gives it, or one that ends a doomed thread. */
function foregoneAnswer(nfa: Nfa, ask: NfaNode, char: CharClass | undefined): boolean | undefined {
  if (!char) return undefined;
  const question = nfa.questions[ask.value];
  if (question.direction === "ahead" && question.first?.every((set) => !char.members.has(set))) return false;
  const viable = reachable([ask]).some(
    (node) => node.op === "accept" || (node.op === "char" && char.members.has(node.value)),
  );
  return viable ? undefined : ask.negated;
}

function stateAfter(nfa: Nfa, threads: NfaNode[], char: CharClass): ThreadList | undefined {
  if (threads.every((node) => node.passive)) return undefined;
  const answers = new Map<number, boolean>();
  for (const node of nfa.questions.length > 0 ? reachable(threads) : []) {
    const question = node.op === "ask" ? nfa.questions[node.value] : undefined;
    if (question?.direction === "behind") answers.set(node.value, char.members.has(question.set));
  }
  return { threads, answers: answers.size > 0 ? answers : NO_ANSWERS, initial: false };
}

/** The nodes that can be reached without consuming, if every lookaround lets them. */
function reachable(from: readonly NfaNode[]): NfaNode[] {
  const found = new Set(from);
  for (const { op, next, branches } of found) {
    if (next && op !== "char" && op !== "trail") found.add(next);
    for (const branch of branches) found.add(branch);
  }
  return [...found];
}

/**
 * Visits nodes depth first, the preferred branch first. Each visit knows whether it is in a round of a repeat
 * that has consumed nothing; a node is visited at most once each way.
 */
class Walk {
  private static count = 0;
  private readonly nodes: NfaNode[];
  private readonly emptyRounds: boolean[];
  private readonly number = ++Walk.count;
  private inEmptyRound = false;

  constructor(from: readonly NfaNode[]) {
    this.nodes = [...from].reverse();
    this.emptyRounds = from.map(() => false);
  }

  take(): NfaNode | undefined {
    for (let node = this.nodes.pop(); node; node = this.nodes.pop()) {
      this.inEmptyRound = this.emptyRounds.pop() as boolean;
      if ((this.inEmptyRound ? node.lastEmptyWalk : node.lastWalk) === this.number) continue;
      if (this.inEmptyRound) node.lastEmptyWalk = this.number;
      else node.lastWalk = this.number;
      return node;
    }
    return undefined;
  }

  /** Goes on past the node just taken, without consuming. */
  follow(node: NfaNode): void {
    if (node.op === "check" && this.inEmptyRound) return;
    if (node.next) this.push(node.next, this.inEmptyRound || node.op === "enter");
    for (let index = node.branches.length - 1; index >= 0; index--)
      this.push(node.branches[index], this.inEmptyRound);
  }

  private push(node: NfaNode, inEmptyRound: boolean): void {
    this.nodes.push(node);
    this.emptyRounds.push(inEmptyRound);
  }
}
