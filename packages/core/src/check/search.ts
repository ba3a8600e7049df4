import { type CharClass, NO_CHAR } from "../compile/alphabet.js";
import type { NfaNode } from "../compile/nfa.js";
import { NO_ANSWERS, stateKey, step, type ThreadList } from "../compile/step.js";
import type { Letter } from "./letters.js";
import type { Goal, Model } from "./model.js";

/** What a step costs besides its visits to nodes. */
const STEP_WORK = 10;

/** An input on which a goal is met. */
export interface Witness {
  readonly text: string;
  /** Where the match ends. */
  readonly end: number;
  /** Whether it rests on a lookaround whose answer was assumed, so that the text alone may not bear it out. */
  readonly assumed: boolean;
}

/** `"never"` is a proof that there is no witness; `"unknown"` means that the search reached its bound. */
export type Verdict = Witness | "never" | "unknown";

/** Where some text leaves the automaton. */
interface Place extends Witness {
  /** Absent once no thread goes on. */
  readonly state: ThreadList | undefined;
  /** Whether the best match so far meets the goal. */
  readonly met: boolean;
}

/**
 * Looks for the shortest input on which the goal is met, when `entries` are tried in order. A lookaround that the
 * text read so far does not settle is followed both ways, so `"never"` holds in every context.
 */
export function search(model: Model, goal: Goal, entries = goal.entries): Verdict {
  const { letters } = model;
  const run = (prefix: string): Verdict => new Search(model, goal).run(entries, prefix);
  const attempt = (): Verdict => {
    const verdict = run(goal.prefix);
    return verdict === "never" && goal.ignoreCase && goal.prefix !== "" ? run("") : verdict;
  };
  const wasExhaustive = letters.exhaustive;
  const verdict = attempt();
  if (verdict !== "never" || wasExhaustive) return verdict;
  letters.complete();
  return letters.exhaustive ? attempt() : "unknown";
}

/** One breadth-first search. */
class Search {
  private readonly queue: Place[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly goal: Goal,
  ) {}

  run(threads: readonly NfaNode[], prefix: string): Verdict {
    const { budget, letters } = this.model;
    budget.beginSearch();
    const state: ThreadList = { threads, answers: NO_ANSWERS, initial: true };
    let starts: Place[] = [{ state, met: false, text: "", end: 0, assumed: false }];
    for (const char of prefix) {
      const letter = letters.of(char);
      starts =
        starts.length === 1
          ? this.read(starts[0], letter)
          : starts.flatMap((place) => this.read(place, letter));
      if (budget.searchSpent) return "unknown";
    }
    let witness = this.visit(starts);
    for (let index = 0; !witness && index < this.queue.length; index++) {
      const place = this.queue[index];
      for (const letter of letters.distinct(this.setsAt(place))) {
        witness = this.visit(this.read(place, letter));
        if (witness || budget.searchSpent) return witness ?? "unknown";
      }
    }
    return witness ?? (budget.searchSpent ? "unknown" : "never");
  }

  /** Queues the places that are new, unless the goal is met when the input ends at one. */
  private visit(places: readonly Place[]): Witness | undefined {
    for (const place of places) {
      const { state, met, text } = place;
      if (!state) return place;
      const key = `${met} ${stateKey(state)}`;
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      const endings = this.move(place, NO_CHAR, text);
      const witness = endings.find((ending) => ending.met);
      if (witness) return witness;
      this.queue.push(place);
    }
    return undefined;
  }

  /** The places after one more letter, less those from which the goal is out of reach. */
  private read(from: Place, { text, units }: Letter): Place[] {
    let places = this.move(from, units[0], from.text + text[0]);
    if (units.length > 1) places = places.flatMap((place) => this.move(place, units[1], from.text + text));
    return places.filter(({ met, state }) => met || state?.threads.some(this.goal.isServedBy));
  }

  /** The places after one code unit, which makes the input `text`: one for each way to answer the lookarounds. */
  private move(from: Place, unit: CharClass, text: string): Place[] {
    if (!from.state) return [{ ...from, text }];
    const { nfa, budget } = this.model;
    const places: Place[] = [];
    const pending = [from.state];
    for (let state = pending.pop(); state && !budget.searchSpent; state = pending.pop()) {
      budget.charge(this.work(state));
      const result = step(nfa, state, unit, "tokens");
      if (result.does === "ask") {
        // "No" is tried first, since that is the truth about a lookbehind at the start of an example.
        for (const answer of this.answersTo(result.question, state))
          pending.push({ ...state, answers: new Map(state.answers).set(result.question, answer) });
      } else if (result.does === "move") {
        places.push({
          state: result.next,
          text,
          met: result.outcome > 0 ? this.goal.isMet(result.outcome) : from.met,
          end: result.outcome > 0 ? from.text.length : from.end,
          assumed: from.assumed || state !== from.state,
        });
      }
    }
    return places;
  }

  private answersTo(number: number, { initial }: ThreadList): boolean[] {
    const { nfa, letters } = this.model;
    const question = nfa.questions[number];
    if (!initial || !this.goal.startsWord || question.direction !== "behind") return [true, false];
    const has = (char: string): boolean => letters.of(char).units[0].members.has(question.set);
    return has("a") && !Array.from(" \n(.-").some(has) ? [false] : [true, false];
  }

  /** About how many nodes a step from the state visits. */
  private work({ threads }: ThreadList): number {
    return threads.reduce((work, node) => work + this.model.closure(node).size, STEP_WORK);
  }

  /** The sets that bear on the next character, with those that a later lookbehind may test it against. */
  private setsAt({ state }: Place): number[] {
    const { model } = this;
    const sets = new Set(model.setsBehind);
    for (const node of state?.threads ?? []) for (const set of model.closure(node).sets) sets.add(set);
    return [...sets].sort((a, b) => a - b);
  }
}
