import type { Token, Toks } from "toks";
import type { TokenArrays, TokenType } from "./messages.js";

/** A token, and whether a plain run leaves it out. */
export type Listed = readonly [token: Token, skipped: boolean];

/** Tokens as the page gets them. Each change makes new arrays. */
export class TokenList {
  arrays: TokenArrays;
  private readonly types: TokenType[] = [];
  private readonly ids = { kept: new Map<string, number>(), skipped: new Map<string, number>() };

  constructor(private readonly toks: Toks) {
    const none = new Uint32Array();
    this.arrays = { starts: none, ends: none, typeIds: none, types: this.types, values: "", valueEnds: none };
  }

  /** Replaces the tokens between two indexes, and moves the later ones by `shift` code units. */
  splice(from: number, to: number, tokens: Iterable<Listed>, shift = 0): void {
    const old = this.arrays;
    const [starts, ends, typeIds, valueEnds]: number[][] = [[], [], [], []];
    let values = old.values.slice(0, old.valueEnds[from - 1] ?? 0);
    for (const [{ type, text, value, offset }, skipped] of tokens) {
      if (skipped && text.trim() === "") continue;
      if (value !== text) values += `=${value}`;
      starts.push(offset);
      ends.push(offset + text.length);
      typeIds.push(this.idOf(type, skipped));
      valueEnds.push(values.length);
    }
    const laterValues = old.valueEnds[to - 1] ?? 0;
    this.arrays = {
      starts: spliced(old.starts, from, to, starts, shift),
      ends: spliced(old.ends, from, to, ends, shift),
      typeIds: spliced(old.typeIds, from, to, typeIds, 0),
      types: this.types,
      values: values + old.values.slice(laterValues),
      valueEnds: spliced(old.valueEnds, from, to, valueEnds, values.length - laterValues),
    };
  }

  private idOf(name: string, skipped: boolean): number {
    const ids = skipped ? this.ids.skipped : this.ids.kept;
    const id = ids.get(name) ?? this.types.push({ name, category: this.toks.categoryOf(name), skipped }) - 1;
    ids.set(name, id);
    return id;
  }
}

function spliced(old: Uint32Array, from: number, to: number, fresh: number[], shift: number): Uint32Array {
  const later = from + fresh.length;
  const array = new Uint32Array(later + old.length - to);
  array.set(old.subarray(0, from));
  array.set(fresh, from);
  array.set(old.subarray(to), later);
  if (shift !== 0) for (let index = later; index < array.length; index++) array[index] += shift;
  return array;
}
