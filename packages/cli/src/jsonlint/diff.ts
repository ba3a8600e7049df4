/** The search takes time and memory by the square of this. Past it, the changed stretch is shown as one. */
const MAX_EDITS = 2000;

/** Lines of the old text, from `from` up to `to`, that become those of the new from `newFrom` up to `newTo`. */
interface Change {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** The hunks of a unified diff, each with `context` unchanged lines around it. None if the texts are equal. */
export function diffHunks(oldText: string, newText: string, context: number): string[] {
  const [before, after] = [oldText, newText].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const groups: Change[][] = [];
  for (const change of changesBetween(before, after)) {
    const group = groups.at(-1);
    if (group && change.from - group[group.length - 1].to <= 2 * context) group.push(change);
    else groups.push([change]);
  }
  return groups.map((group) => hunk(group, before, after, context));
}

function hunk(changes: readonly Change[], before: string[], after: string[], context: number): string {
  const [first, last] = [changes[0], changes[changes.length - 1]];
  const [lead, trail] = [Math.min(context, first.from), Math.min(context, before.length - last.to)];
  const range = (from: number, to: number): string => `${from + Number(to > from)},${to - from}`;
  const marked = (mark: string, lines: string[]): string =>
    lines
      .map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"))
      .join("");
  let done = first.from - lead;
  let text = `@@ -${range(done, last.to + trail)} +${range(first.newFrom - lead, last.newTo + trail)} @@\n`;
  for (const { from, to, newFrom, newTo } of changes) {
    text += marked(" ", before.slice(done, from));
    text += marked("-", before.slice(from, to)) + marked("+", after.slice(newFrom, newTo));
    done = to;
  }
  return text + marked(" ", before.slice(done, done + trail));
}

function changesBetween(before: string[], after: string[]): Change[] {
  const found = fewestChanges(before, after);
  if (found) return found;
  const whole = { from: 0, to: before.length, newFrom: 0, newTo: after.length };
  while (before[whole.from] === after[whole.from]) whole.newFrom = ++whole.from;
  while (Math.min(whole.to, whole.newTo) > whole.from && before[whole.to - 1] === after[whole.newTo - 1]) {
    whole.to--;
    whole.newTo--;
  }
  return [whole];
}

/**
 * Myers, "An O(ND) difference algorithm and its variations" (1986). `rounds[edits][deleted]` is how many old lines
 * can be passed with so many edits, so many of which delete a line.
 */
function fewestChanges(before: string[], after: string[]): Change[] | undefined {
  const rounds: Int32Array[] = [];
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const round = new Int32Array(edits + 1);
    for (let deleted = 0; deleted <= edits; deleted++) {
      let line = edits === 0 ? 0 : lastEdit(rounds[edits - 1], deleted).to;
      const shift = edits - 2 * deleted;
      while (line < before.length && before[line] === after[line + shift]) line++;
      if (line >= before.length && line + shift >= after.length) return retrace(rounds, deleted);
      round[deleted] = line;
    }
    rounds.push(round);
  }
  return undefined;
}

/** The old lines that the best last edit takes: one if it deletes, none if it inserts. */
function lastEdit(previous: Int32Array, deleted: number): { from: number; to: number } {
  const deletes = deleted === previous.length || (deleted > 0 && previous[deleted - 1] >= previous[deleted]);
  const from = previous[deleted - Number(deletes)];
  return { from, to: from + Number(deletes) };
}

function retrace(rounds: readonly Int32Array[], deletedInAll: number): Change[] {
  const changes: Change[] = [];
  for (let edits = rounds.length, deleted = deletedInAll; edits > 0; edits--) {
    const { from, to } = lastEdit(rounds[edits - 1], deleted);
    const newTo = to + edits - 2 * deleted;
    const newFrom = to > from ? newTo : newTo - 1;
    deleted -= to - from;
    const next = changes.at(-1);
    if (next?.from === to) Object.assign(next, { from, newFrom });
    else changes.push({ from, to, newFrom, newTo });
  }
  return changes.reverse();
}
