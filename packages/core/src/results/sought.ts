/**
 * The types that a parser has looked for in vain, each with the number of the token at which it did, in the order of
 * those numbers. The arrays are written over, so that taking a note allocates nothing.
 */
export class Sought {
  private readonly types: string[] = [];
  private readonly places: number[] = [];
  private count = 0;
  /** The count at which repeats are taken out, in case a parser keeps asking at one token. */
  private tidyAt = 64;

  /** @param keepsEarlier Whether a checkpoint may yet go back to an earlier token. */
  note(type: string, place: number, keepsEarlier: boolean): void {
    let { count } = this;
    if (count > 0 && !keepsEarlier && this.places[count - 1] !== place) count = 0;
    this.types[count] = type;
    this.places[count] = place;
    this.count = count + 1;
    if (count >= this.tidyAt) this.tidy();
  }

  /** What was looked for at a token. No note may be of a later token. */
  at(place: number): string[] {
    let first = this.count;
    while (first > 0 && this.places[first - 1] === place) first--;
    return this.types.slice(first, this.count);
  }

  /** Forgets the notes of the tokens after this one. */
  forgetAfter(place: number): void {
    while (this.count > 0 && this.places[this.count - 1] > place) this.count--;
  }

  private tidy(): void {
    const { types, places } = this;
    const seen = new Set<string>();
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      if (kept > 0 && places[index] !== places[kept - 1]) seen.clear();
      if (seen.has(types[index])) continue;
      seen.add(types[index]);
      types[kept] = types[index];
      places[kept++] = places[index];
    }
    this.count = kept;
    this.tidyAt = Math.max(this.tidyAt, 2 * kept);
  }
}
