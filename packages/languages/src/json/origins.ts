/** A value as it was parsed, before a reviver could change it: ECMAScript's JSON Parse Record. */
export interface Origin {
  readonly value: unknown;
  /** The text of a primitive. */
  readonly source: string | undefined;
  readonly children: Children | undefined;
}

type Children = Origin[] | Map<string, Origin>;

/** Collects the origins of a text's values, each told after those inside it. */
export class Origins {
  /** What each open container has so far. The first holds the root. */
  private readonly levels: (Children | undefined)[] = [];

  /** @param key `undefined` for an item of an array, and for the root. */
  add(depth: number, key: string | undefined, value: unknown, source: string | undefined): void {
    const { levels } = this;
    const origin = { value, source, children: levels[depth + 1] };
    levels[depth + 1] = undefined;
    levels[depth] ??= key === undefined ? [] : new Map();
    const siblings = levels[depth];
    if (Array.isArray(siblings)) siblings.push(origin);
    else siblings.set(key as string, origin);
  }

  get root(): Origin {
    return (this.levels[0] as Origin[])[0];
  }
}

export function childOf({ children }: Origin, key: string): Origin | undefined {
  return Array.isArray(children) ? children[Number(key)] : children?.get(key);
}
