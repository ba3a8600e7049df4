import { isLead, isTrail } from "../text/unicode.js";
import type { CharSet } from "./char-set.js";

/** Code units that no pattern tells apart. */
export interface CharClass {
  /** 1 for each set that holds the class, by the set's number. */
  readonly members: Uint8Array;
  /** Whether this is the first half of a surrogate pair, which Unicode sets judge by the whole pair. */
  readonly lead: boolean;
}

/** Sorts code units into classes as they are met, so that the tables need a column per class only. */
export class Alphabet {
  /** The class of each code unit, or 0. Surrogates stay 0, since their class depends on the other half. */
  byUnit: Uint16Array;
  readonly classes: CharClass[];
  private readonly bySignature = new Map<string, number>();
  private readonly bySurrogate = new Map<number, number>();

  /** Unless `whole`, `byUnit` covers only ASCII until another character is met. */
  constructor(
    private readonly sets: readonly CharSet[],
    whole = false,
  ) {
    this.byUnit = new Uint16Array(whole ? 0x10000 : 128);
    const none = { members: new Uint8Array(sets.length), lead: false };
    // The first three columns of the tables stand for no character.
    this.classes = [none, none, none];
  }

  /** The class of the code unit at `index`. */
  classify(text: string, index: number): number {
    const unit = text.charCodeAt(index);
    if (isLead(unit) || isTrail(unit)) return this.classifySurrogate(text, index, unit);
    if (unit >= this.byUnit.length) {
      const all = new Uint16Array(0x10000);
      all.set(this.byUnit);
      this.byUnit = all;
    }
    this.byUnit[unit] ||= this.intern(unit, unit);
    return this.byUnit[unit];
  }

  private classifySurrogate(text: string, index: number, unit: number): number {
    const paired = isTrail(unit) && isLead(text.charCodeAt(index - 1));
    const point = text.codePointAt(paired ? index - 1 : index) as number;
    const key = paired ? -point : point;
    let id = this.bySurrogate.get(key);
    if (id === undefined) {
      id = this.intern(unit, point);
      this.bySurrogate.set(key, id);
    }
    return id;
  }

  private intern(unit: number, point: number): number {
    const lead = point > 0xffff && isLead(unit);
    const members = new Uint8Array(this.sets.length);
    let signature = lead ? "lead" : "";
    for (const [number, set] of this.sets.entries()) {
      if (!set.has(set.unicode ? point : unit)) continue;
      members[number] = 1;
      signature += ` ${number}`;
    }
    let id = this.bySignature.get(signature);
    if (id === undefined) {
      id = this.classes.push({ members, lead }) - 1;
      this.bySignature.set(signature, id);
    }
    return id;
  }
}
