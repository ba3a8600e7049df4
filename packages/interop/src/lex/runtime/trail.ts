/** Immutable text that is cheap to grow and to cut at its end. Slicing a string made with `+` copies all of it. */
export interface Trail {
  readonly text: string;
  readonly before: Trail | undefined;
  readonly piece: string;
}

/** What `defineTrails` gives. */
export interface Trails {
  of(text: string): Trail;
  append(trail: Trail, text: string): Trail;
  /** Without its last `count` code units. */
  drop(trail: Trail, count: number): Trail;
  /** Its last `count` code units. */
  tail(trail: Trail, count: number): string;
}

/** The text of this function goes into generated modules, so it may use nothing outside itself but globals. */
export function defineTrails(): Trails {
  const SHORT_PIECE = 64;

  function link(before: Trail | undefined, piece: string): Trail {
    return { text: before ? before.text + piece : piece, before, piece };
  }

  return {
    of: (text) => link(undefined, text),

    append(trail, text) {
      const isShort = trail.piece.length + text.length <= SHORT_PIECE;
      // `join` makes one flat string, where `+` would keep a node for every character that `input` adds.
      return isShort ? link(trail.before, [trail.piece, text].join("")) : link(trail, text);
    },

    drop(trail, count) {
      const length = Math.max(0, trail.text.length - count);
      let last = trail;
      while (last.before && last.before.text.length >= length) last = last.before;
      return link(last.before, last.piece.slice(0, length - (last.before?.text.length ?? 0)));
    },

    tail(trail, count) {
      let text = "";
      for (let last: Trail | undefined = trail; last && text.length < count; last = last.before) {
        text = last.piece.slice(text.length - count) + text;
      }
      return text;
    },
  };
}
