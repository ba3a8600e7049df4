import type { Grammar } from "../compile/grammar.js";
import type { Batch } from "../kernel/batch.js";
import type { Move } from "../machine/frames.js";
import { stateAfter } from "../machine/move.js";
import type { RunState } from "../machine/state.js";
import type { Run } from "./run.js";

/**
 * What a move does, as 32 bits: how many frames it may add, whether its token is skipped, and three numbers of which
 * the last two match the first of each move that it undoes. Each bracket has a number, and so has each count of modes.
 */
const [HEIGHT, MAKES, LEAVES, CLOSES] = [0, 7, 15, 23];
const [SKIPS, MOST_HEIGHT, MOST_NUMBER] = [0x40, 0x3f, 0xff];

const tables = new WeakMap<Grammar, Int32Array>();

/**
 * The state after the moves of the tokens that a kernel has listed, from the index `from` on. If one may nest too deep,
 * or closes another bracket than the one that is open, it ends the batch there instead, and the state is of no use.
 *
 * @param skipped - Gets the indexes of the tokens that have a move and are skipped.
 */
export function stateAfterListed(
  { grammar, input, state: before }: Pick<Run, "grammar" | "input" | "state">,
  batch: Batch,
  from: number,
  maxDepth = grammar.program.limits.depth,
  skipped: number[] = [],
): RunState {
  const { outcomes, starts, ends } = batch;
  let state = before;
  for (const index of lastingMoves(tableOf(grammar), batch, from, maxDepth - before.frame.depth, skipped)) {
    const move = grammar.program.actions[outcomes[index]].move as Move;
    const { name, closer } = state.frame;
    if (closer !== undefined && closer !== (move.closes ?? closer) && grammar.mode(name).leaves) {
      batch.length = index;
      break;
    }
    state = stateAfter(state, move, input, input.base + starts[index], input.base + ends[index]) as RunState;
  }
  return state;
}

/** The indexes of the moves that no later one undoes. Most modes that a stretch enters it also leaves, and need no frame. */
function lastingMoves(
  table: Int32Array,
  batch: Batch,
  from: number,
  room: number,
  skipped: number[],
): number[] {
  const { outcomes, length } = batch;
  const lasting: number[] = [];
  let count = 0;
  let height = 0;
  /** The bits of the last of them. */
  let earlier = 0;
  for (let index = from; index < length; index++) {
    const bits = table[outcomes[index]];
    if (bits === 0) continue;
    if (bits & SKIPS) skipped.push(index);
    const made = (earlier >> MAKES) & MOST_NUMBER;
    if (made !== 0 && (made === ((bits >> LEAVES) & MOST_NUMBER) || made === bits >> CLOSES)) {
      height -= earlier & MOST_HEIGHT;
      earlier = --count > 0 ? table[outcomes[lasting[count - 1]]] : 0;
      continue;
    }
    height += bits & MOST_HEIGHT;
    if (height > room || (bits & MOST_HEIGHT) === MOST_HEIGHT) {
      batch.length = index;
      break;
    }
    lasting[count++] = index;
    earlier = bits;
  }
  lasting.length = count;
  return lasting;
}

/** By outcome, the bits of its move, or 0. */
function tableOf(grammar: Grammar): Int32Array {
  const known = tables.get(grammar);
  if (known) return known;
  const numbers = new Map<string | number, number>();
  const numberOf = (key: string | number | undefined): number => {
    if (key !== undefined && !numbers.has(key) && numbers.size < MOST_NUMBER)
      numbers.set(key, numbers.size + 1);
    return numbers.get(key as string) ?? 0;
  };
  const table = Int32Array.from(grammar.program.actions, ({ listed, move, skip }) => {
    if (!listed || !move) return 0;
    const { enter, leave, switchTo, opens, closes } = move;
    const makes = (leave ?? switchTo ?? closes) === undefined ? numberOf(enter?.length ?? opens) : 0;
    const undoes = enter ? 0 : (numberOf(leave) << LEAVES) | (numberOf(closes) << CLOSES);
    return (
      (Math.min(enter?.length ?? 1, MOST_HEIGHT) << HEIGHT) | (skip ? SKIPS : 0) | (makes << MAKES) | undoes
    );
  });
  tables.set(grammar, table);
  return table;
}
