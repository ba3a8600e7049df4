/** Immutable text that is cheap to grow and to cut at its end. Slicing a string made with `+` copies all of it. */
export interface Trail {
  readonly text: string;
  readonly before: Trail | undefined;
  readonly piece: string;
}

const SHORT_PIECE = 64;

export function of(text: string): Trail {
  return link(undefined, text);
}

export function append(trail: Trail, text: string): Trail {
  const isShort = trail.piece.length + text.length <= SHORT_PIECE;
  // `join` makes one flat string, where `+` would keep a node for every character that `input` adds.
  return isShort ? link(trail.before, [trail.piece, text].join("")) : link(trail, text);
}

/** The trail without its last `count` code units. */
export function drop(trail: Trail, count: number): Trail {
  const length = Math.max(0, trail.text.length - count);
  let last = trail;
  while (last.before && last.before.text.length >= length) last = last.before;
  return link(last.before, last.piece.slice(0, length - (last.before?.text.length ?? 0)));
}

/** Its last `count` code units. */
export function tail(trail: Trail, count: number): string {
  let text = "";
  for (let last: Trail | undefined = trail; last && text.length < count; last = last.before) {
    text = last.piece.slice(text.length - count) + text;
  }
  return text;
}

function link(before: Trail | undefined, piece: string): Trail {
  return { text: before ? before.text + piece : piece, before, piece };
}
