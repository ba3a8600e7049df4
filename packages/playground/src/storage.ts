// The tab's `sessionStorage`. The user's settings may forbid it, and it may be full, so nothing here throws.

/** Stores a value as JSON, and says whether the browser took it. */
export function store(key: string, value: object): boolean {
  return attempt(() => sessionStorage.setItem(key, JSON.stringify(value)) ?? true) ?? false;
}

export function stored<Value>(key: string): Value | undefined {
  return attempt(() => JSON.parse(sessionStorage.getItem(key) ?? ""));
}

export function remove(key: string): void {
  attempt(() => sessionStorage.removeItem(key));
}

/** What a function gives, or nothing if it throws. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
