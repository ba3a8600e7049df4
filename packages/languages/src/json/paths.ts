/** The keys and array indexes that lead from the root to a value. */
export type Path = (string | number)[];

/** A path as a chain from its last step, so that paths share their beginnings. The root's is `undefined`. */
export interface Trail {
  readonly parent: Trail | undefined;
  readonly step: string | number;
  readonly depth: number;
}

export function pathOf(trail: Trail | undefined): Path {
  const path: Path = [];
  for (let link = trail; link; link = link.parent) path.push(link.step);
  return path.reverse();
}

/** A container that is open, and the index or key of its current item. An object has none before a key. */
interface Level {
  readonly trail: Trail | undefined;
  step: string | number | undefined;
}

/** Follows the tokens of a valid text, to tell keys from values and give each its path. */
export class PathTracker {
  private readonly levels: Level[] = [];

  /** The path of the innermost open container. */
  get container(): Trail | undefined {
    return this.levels.at(-1)?.trail;
  }

  /** Whether a literal here is a key. */
  get atKey(): boolean {
    return this.levels.length > 0 && this.levels[this.levels.length - 1].step === undefined;
  }

  /** Takes a symbol, and gives the path of the container that it belongs to. */
  symbol(symbol: string): Trail | undefined {
    const { levels } = this;
    if (symbol === "}" || symbol === "]") return levels.pop()?.trail;
    if (symbol === "{" || symbol === "[")
      levels.push({ trail: this.value(), step: symbol === "[" ? 0 : undefined });
    const level = levels[levels.length - 1];
    if (symbol === ",") level.step = typeof level.step === "number" ? level.step + 1 : undefined;
    return level.trail;
  }

  /** Takes a key, and gives the path of its object. */
  key(key: string): Trail | undefined {
    this.levels[this.levels.length - 1].step = key;
    return this.container;
  }

  /** The path of a value here. */
  value(): Trail | undefined {
    const level = this.levels.at(-1);
    return level && { parent: level.trail, step: level.step as string | number, depth: this.levels.length };
  }
}
