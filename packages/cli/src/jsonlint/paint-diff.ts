import { wantsColor } from "../io/output.js";

const GREY = 90;
const COLORS: Readonly<Record<string, number>> = { "@": 34, "+": 32, "-": 31 };

/** Whether diffs are coloured. `choice` is `--color` or `--no-color`. */
export function wantsColoredDiff(choice: boolean | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR, CI } = process.env;
  if (NO_COLOR) return false;
  return choice ?? (FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : !CI && wantsColor());
}

/** A unified diff of one file in colour. */
export function paintDiff(diff: string): string {
  const painted = diff.split("\n").map((line, index) => {
    const color = index < 2 ? GREY : COLORS[line[0]];
    return color ? `\x1b[${color}m${line}\x1b[39m` : line;
  });
  return painted.join("\n");
}
