/** What the language's own iterators inherit, such as being iterable, and `map` where the engine has it. */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));

class CallIterator<Item> implements Iterator<Item> {
  static {
    Object.setPrototypeOf(CallIterator.prototype, ITERATOR);
  }

  constructor(private source: (() => Item | undefined) | undefined) {}

  next(): IteratorResult<Item> {
    const value = this.source?.();
    return { done: value === undefined, value } as IteratorResult<Item>;
  }

  return(value?: unknown): IteratorResult<Item> {
    this.source = undefined;
    return { done: true, value };
  }
}

/** What `next` gives, until that is `undefined`. Unlike a generator, it is inlined into the loop that reads it. */
export function iteratorOver<Item>(next: () => Item | undefined): Iterator<Item> {
  return new CallIterator(next);
}
