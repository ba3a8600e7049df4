// A grid of whole numbers as a short text that compresses well.
//
// The text is a list of numbers: how many rows there are, and then each row. A row names an earlier one that it is
// like, and goes on with runs of cells, each a code and a length. The length 0 is the rest of the row.

/** The code for cells that are as in the earlier row. */
const SAME = 0;
/** The code for a value that is one more than any so far, as that of a new state is. */
const NEXT = 1;
/** Any other value is written as itself plus this. */
const FIRST_VALUE = 2;

/** A number's last digit is a character from `]` to `~`. The rest of it stands before that, in decimal. */
const FIRST_DIGIT = 0x5d;
const RADIX = 34;

/** A row is compared with this many rows at the start, and as many right before it. */
const CANDIDATES = 64;

/** Cells that have one value, or with none, those of the earlier row. */
type Run = readonly [value: number | undefined, length: number];

/** No cell may be negative. */
export function packGrid(cells: readonly number[], width: number): string {
  const rows = Array.from({ length: cells.length / width }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
  const numbers = [rows.length];
  let highest = 0;
  for (const [index, row] of rows.entries()) {
    let [like, runs] = [0, runsOf(row, index > 0 ? rows[0] : [], width + 1)];
    for (let other = 1; other < index; other++) {
      if (other === CANDIDATES) other = Math.max(other, index - CANDIDATES);
      const fewer = runsOf(row, rows[other], runs.length);
      if (fewer.length < runs.length) [like, runs] = [other, fewer];
    }
    numbers.push(like);
    for (const [at, [value, length]] of runs.entries()) {
      const code = value === undefined ? SAME : value === highest + 1 ? NEXT : FIRST_VALUE + value;
      numbers.push(code, at + 1 < runs.length ? length : 0);
      highest = Math.max(highest, value ?? 0);
    }
  }
  return numbers
    .map(
      (number) => `${Math.floor(number / RADIX) || ""}${String.fromCharCode(FIRST_DIGIT + (number % RADIX))}`,
    )
    .join("");
}

/** The runs of a row that is like another, but no more than `most`. */
function runsOf(row: readonly number[], other: readonly number[], most: number): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < row.length && runs.length < most; ) {
    let [same, equal] = [start, start];
    while (same < row.length && row[same] === other[same]) same++;
    while (row[equal] === row[start]) equal++;
    runs.push(same < equal ? [row[start], equal - start] : [undefined, same - start]);
    start = Math.max(same, equal);
  }
  return runs;
}

export function unpackGrid(packed: string, width: number): Int32Array<ArrayBuffer> {
  let at = 0;
  const next = (): number => {
    for (let rest = 0; ; ) {
      const code = packed.charCodeAt(at++);
      if (code >= FIRST_DIGIT) return rest * RADIX + code - FIRST_DIGIT;
      rest = rest * 10 + code - 0x30;
    }
  };
  const cells = new Int32Array(next() * width);
  for (let slot = 0, highest = 0; slot < cells.length; ) {
    const like = next() * width;
    const end = slot + width;
    cells.copyWithin(slot, like, like + width);
    while (slot < end) {
      const code = next();
      const value = code === NEXT ? highest + 1 : code - FIRST_VALUE;
      const length = next() || end - slot;
      if (code !== SAME) cells.fill(value, slot, slot + length);
      if (value > highest) highest = value;
      slot += length;
    }
  }
  return cells;
}
