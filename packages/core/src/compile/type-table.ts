import { MADE } from "../program/actions.js";
import type { Action, Program } from "../program/program.js";

/** Added to an entry of `ids` if the outcome's token cannot be made again from its type alone. */
export const UNUSUAL = 0x10000;

/** Numbers the types of a program, so that most tokens can be stored as a type, a start and an end. */
export interface TypeTable {
  /** By outcome: the index of its type in `typeNames`, perhaps with `UNUSUAL`. `MADE` has only that. */
  readonly ids: Int32Array;
  /** By type: the first outcome that has it. */
  readonly usualOutcomes: Uint16Array;
}

export function typeTable({ actions, typeNames }: Program): TypeTable {
  const idByType = new Map(typeNames.map((type, id) => [type, id]));
  const ids = new Int32Array(actions.length);
  const usualOutcomes = new Uint16Array(typeNames.length);
  ids[MADE] = UNUSUAL;
  for (let outcome = MADE + 1; outcome < actions.length; outcome++) {
    if (actions[outcome].role !== "token") continue;
    const id = idByType.get(actions[outcome].type) as number;
    usualOutcomes[id] ||= outcome;
    ids[outcome] = haveSameValue(actions[outcome], actions[usualOutcomes[id]]) ? id : id + UNUSUAL;
  }
  return { ids, usualOutcomes };
}

function haveSameValue(a: Action, b: Action): boolean {
  const dropsAlike = a.dropStart === b.dropStart && a.dropEnd === b.dropEnd;
  return (
    dropsAlike &&
    ((a.rule === b.rule && a.decoderIndex === b.decoderIndex) || !(a.rule?.converts || b.rule?.converts))
  );
}
