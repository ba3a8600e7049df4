import { CircularValueError, isContainer, type JsonObject } from "./values.js";

const UNFINISHED = -1;

/**
 * Numbers JSON values so that equal ones, and no others, get the same number. Each object is read once however
 * often it is asked about, so `uniqueItems` is linear even on nested arrays. The values must not change meanwhile.
 */
export class Equality {
  /** Primitives by value and containers by identity. */
  private readonly known = new Map<unknown, number>();
  /** Containers by the numbers of their contents. */
  private readonly shapes = new Map<string, number>();
  private readonly lists = new Map<readonly unknown[], Set<number>>();
  private count = 0;

  /** Whether one of the list's items equals the value. */
  includes(list: readonly unknown[], value: unknown): boolean {
    const numbers = this.lists.get(list) ?? new Set(list.map((item) => this.numberOf(item)));
    this.lists.set(list, numbers);
    return numbers.has(this.numberOf(value));
  }

  /** The indexes of the first item that equals an earlier one, and of that one. */
  findRepeat(items: readonly unknown[]): { first: number; second: number } | undefined {
    if (items.length < 2) return undefined;
    const seen = new Map<number, number>();
    for (let second = 0; second < items.length; second++) {
      const number = this.numberOf(items[second]);
      const first = seen.get(number);
      if (first !== undefined) return { first, second };
      seen.set(number, second);
    }
    return undefined;
  }

  /** The number of the value, and of every value that equals it. */
  numberOf(value: unknown): number {
    if (!isContainer(value)) return this.assign(this.known, value);
    const pending = [value];
    while (pending.length > 0) {
      const top = pending[pending.length - 1];
      const number = this.known.get(top);
      if (number === undefined) {
        this.known.set(top, UNFINISHED);
        for (const child of Object.values(top)) {
          if (!isContainer(child)) continue;
          if (this.known.get(child) === UNFINISHED) throw new CircularValueError();
          pending.push(child);
        }
      } else {
        if (number === UNFINISHED) this.known.set(top, this.assign(this.shapes, this.shapeOf(top)));
        pending.pop();
      }
    }
    return this.known.get(value) as number;
  }

  /** The containers inside have their numbers already. */
  private shapeOf(container: object): string {
    const number = (value: unknown): number => this.assign(this.known, value);
    if (Array.isArray(container)) return `[${container.map(number).join()}`;
    const keys = Object.keys(container).sort();
    return keys.map((key) => `${number(key)}:${number((container as JsonObject)[key])}`).join();
  }

  private assign<Item>(numbers: Map<Item, number>, item: Item): number {
    const number = numbers.get(item);
    if (number !== undefined) return number;
    numbers.set(item, this.count);
    return this.count++;
  }
}
