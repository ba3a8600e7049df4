import type { Position } from "@toks/core";
import type { Syntax } from "./options.js";
import { type Path, PathTracker } from "./paths.js";
import { Kind, scanText } from "./scanned.js";

/** A value to find in a text, or with `atKey` the key that it has there. */
export interface Target {
  readonly path: Path;
  readonly atKey?: boolean;
}

/** The paths that are looked for, as a tree, with the indexes of the tokens that were found for them. */
class Branch {
  readonly children = new Map<string, Branch>();
  key: number | undefined;
  value: number | undefined;

  grow(step: string | number): Branch {
    const child = this.children.get(`${step}`) ?? new Branch();
    this.children.set(`${step}`, child);
    return child;
  }
}

/**
 * Where the targets are in a valid text, found in one pass. Of members with one name the last counts, as in the
 * parsed value. A path that the text lacks, as after a reviver, gets the place of the nearest value above it.
 */
export function locate(text: string, syntax: Syntax, targets: readonly Target[]): Position[] {
  const root = new Branch();
  for (const { path } of targets) path.reduce<Branch>((branch, step) => branch.grow(step), root);
  const { scan, kinds } = scanText(text, syntax);
  const tracker = new PathTracker();
  /** By depth: the branch of the value that was met there last. */
  const branches: (Branch | undefined)[] = [];
  for (let index = 0; index < scan.length; index++) {
    const kind = kinds[index];
    const isSymbol = kind <= Kind.Comma;
    if (!isSymbol && tracker.atKey) {
      const token = scan.at(index);
      tracker.key(`${typeof token?.value === "string" ? token.value : token?.text}`);
      continue;
    }
    if (!isSymbol || kind === Kind.OpenObject || kind === Kind.OpenArray) {
      const trail = tracker.value();
      const branch = trail ? branches[trail.depth - 1]?.children.get(`${trail.step}`) : root;
      branches[trail?.depth ?? 0] = branch;
      if (branch)
        Object.assign(branch, { value: index, key: kinds[index - 1] === Kind.Colon ? index - 2 : index });
    }
    if (isSymbol) tracker.symbol(text[scan.starts[index]]);
  }
  return targets.map(({ path, atKey }) => {
    let branch = root;
    for (const step of path) {
      const child = branch.grow(step);
      if (child.value === undefined) break;
      branch = child;
    }
    return scan.at((atKey ? branch.key : branch.value) ?? 0) ?? { line: 1, column: 1, offset: 0 };
  });
}
