import { Alphabet, type CharClass } from "../compile/alphabet.js";
import type { CharSet } from "../syntax/char-set.js";
import type { Budget } from "./budget.js";
import { boundaryPoints, samplePoints, sortingCost } from "./code-points.js";

/** The most that sorting the boundary characters may cost, in the units of `sortingCost`. */
const MAX_SORTING = 6_000_000;

/** So many tests of a set cost about as much as one visit to a node. */
const TESTS_PER_VISIT = 8;

/** A character that stands for all those that the patterns treat alike. */
export interface Letter {
  readonly text: string;
  /** The class of each of its code units. */
  readonly units: readonly CharClass[];
}

/** The characters that a search tries. They are only samples until `complete` is called. */
export class Letters {
  /** Whether every character is like one of the letters, so that a search that finds nothing is a proof. */
  exhaustive = false;
  private completed = false;
  private readonly alphabet: Alphabet;
  private readonly cost: number;
  private readonly charged = new Set<string>();
  private readonly byText = new Map<string, Letter>();
  private readonly byClasses = new Map<string, Letter>();
  private readonly bySets = new Map<string, Letter[]>();

  constructor(
    private readonly sets: readonly CharSet[],
    private readonly budget: Budget,
  ) {
    this.alphabet = new Alphabet(sets);
    this.cost = sortingCost(sets);
    this.add(samplePoints());
  }

  /** Makes the letters exhaustive if that is affordable. It scans Unicode, which a correct grammar seldom needs. */
  complete(): void {
    if (this.completed) return;
    this.completed = true;
    const points = boundaryPoints(this.sets);
    if (!points || points.length * this.cost > MAX_SORTING) return;
    this.add(points);
    this.bySets.clear();
    this.exhaustive = true;
  }

  /** The letter for exactly this character. */
  of(text: string): Letter {
    let letter = this.byText.get(text);
    if (!letter) {
      this.chargeFor(text);
      letter = this.letter(text, this.classesOf(text));
      this.byText.set(text, letter);
    }
    return letter;
  }

  /** Pays for sorting the characters of a text that are new, here or in the engine, which tests every set on each. */
  chargeFor(text: string): void {
    const known = this.charged.size;
    for (const char of text) this.charged.add(char);
    this.budget.charge(((this.charged.size - known) * this.cost) / TESTS_PER_VISIT);
  }

  /** The most readable letter of each class that the sets with these numbers tell apart. */
  distinct(sets: readonly number[]): Letter[] {
    const key = sets.join();
    let letters = this.bySets.get(key);
    if (letters) return letters;
    this.budget.charge(this.byClasses.size * (1 + sets.length / 4));
    const bySignature = new Map<string, Letter>();
    for (const letter of this.byClasses.values()) {
      let signature = "";
      for (const { members } of letter.units) for (const set of sets) signature += Number(members.has(set));
      if (!bySignature.has(signature)) bySignature.set(signature, letter);
    }
    letters = [...bySignature.values()];
    this.bySets.set(key, letters);
    return letters;
  }

  private add(points: readonly number[]): void {
    for (const point of points) {
      const text = String.fromCodePoint(point);
      const classes = this.classesOf(text);
      if (!this.byClasses.has(classes.join())) this.byClasses.set(classes.join(), this.letter(text, classes));
    }
  }

  private classesOf(text: string): number[] {
    return text.split("").map((_, index) => this.alphabet.classify(text, index));
  }

  private letter(text: string, classes: readonly number[]): Letter {
    return { text, units: classes.map((id) => this.alphabet.classes[id]) };
  }
}
