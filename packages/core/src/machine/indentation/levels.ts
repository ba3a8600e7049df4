// The levels of indentation that are open.

/** An indentation, measured with tabs at full size and at size 1. The two must agree on which line is deeper. */
export interface Width {
  readonly wide: number;
  readonly narrow: number;
}

/** The innermost level. It never changes. */
export interface Level extends Width {
  readonly depth: number;
  readonly parent: Level | undefined;
}

/** The width of the spaces, tabs and form feeds between two indexes. */
export function widthOf(text: string, start: number, end: number, tabSize: number): Width {
  let wide = 0;
  let narrow = 0;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    narrow++;
    if (unit === 32) wide++;
    else if (unit === 9) wide += tabSize - (wide % tabSize);
    else wide = narrow = 0;
  }
  return { wide, narrow };
}

/** The level of a line of this width, or what is wrong with that. */
export function levelFor(top: Level, { wide, narrow }: Width): Level | string {
  const outer = noWider(top, wide);
  if (outer !== top && wide !== outer.wide) return "this line's indentation matches no outer level";
  if (Math.sign(wide - outer.wide) !== Math.sign(narrow - outer.narrow))
    return "tabs and spaces are mixed so that the indentation depends on the size of a tab";
  return wide > outer.wide ? { wide, narrow, depth: outer.depth + 1, parent: outer } : outer;
}

/** After an error the levels still open stay so, at the line's width, which keeps the tokens balanced. */
export function levelAfterError(top: Level, { wide, narrow }: Width): Level {
  let level = noWider(top, wide);
  while (level.depth < top.depth) level = { wide, narrow, depth: level.depth + 1, parent: level };
  return level;
}

function noWider(top: Level, wide: number): Level {
  let level = top;
  while (level.parent && level.wide > wide) level = level.parent;
  return level;
}
