const empty = Buffer.alloc(0);

/** Below this many bytes, a loop copies faster than a call into Node does. */
const shortCopy = 32;

/**
 * The unread input, always in one piece. A chunk is read in place while nothing is left over from the one
 * before. Otherwise it joins the leftovers in a store that doubles, so a long field costs linear time.
 */
export class ByteQueue {
  /** The unread bytes are those from `position` to the end. */
  bytes: Buffer = empty;
  position = 0;
  /** No more input will come. */
  isEnded = false;
  /** The offset in the input of `bytes[0]`. */
  #base = 0;
  /** What `bytes` is the start of, unless it is the writer's chunk. No byte of it is written twice. */
  #store: Buffer | undefined;

  /** How many bytes have been consumed. */
  get offset(): number {
    return this.#base + this.position;
  }

  get available(): number {
    return this.bytes.length - this.position;
  }

  append(chunk: Buffer): void {
    if (this.available === 0) {
      this.#restart(chunk, undefined);
      return;
    }
    const store =
      this.#store && this.bytes.length + chunk.length <= this.#store.length
        ? this.#store
        : this.#moveToStore(2 * this.available + chunk.length);
    store.set(chunk, this.bytes.length);
    this.bytes = store.subarray(0, this.bytes.length + chunk.length);
  }

  /** Lets go of the last chunk, which its writer is free to reuse once the write has completed. */
  release(): void {
    if (this.available === 0) this.#restart(empty, undefined);
    else if (!this.#store) this.#moveToStore(this.available);
  }

  /** Drops the unread bytes without counting them as consumed. */
  clear(): void {
    this.#restart(empty, undefined);
  }

  /** A copy of the next bytes. */
  peek(size: number): Buffer {
    const { bytes, position } = this;
    const copy = Buffer.allocUnsafe(size);
    if (size < shortCopy) for (let index = 0; index < size; index++) copy[index] = bytes[position + index];
    else bytes.copy(copy, 0, position, position + size);
    return copy;
  }

  /** Consumes bytes that the caller may keep and change. A field that fills most of the store is not copied. */
  take(size: number): Buffer {
    const fillsStore = this.#store !== undefined && 2 * size >= this.#store.length;
    const taken = fillsStore ? this.bytes.subarray(this.position, this.position + size) : this.peek(size);
    this.position += size;
    return taken;
  }

  #moveToStore(capacity: number): Buffer {
    const store = Buffer.allocUnsafe(capacity);
    const length = this.bytes.copy(store, 0, this.position);
    this.#restart(store.subarray(0, length), store);
    return store;
  }

  #restart(bytes: Buffer, store: Buffer | undefined): void {
    this.#base += this.position;
    this.position = 0;
    this.bytes = bytes;
    this.#store = store;
  }
}
