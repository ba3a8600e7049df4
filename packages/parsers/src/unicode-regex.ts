/** A regex with the `u` flag. Its source costs nothing, and it is made on the first call. */
export interface UnicodeRegex {
  (): RegExp;
  readonly source: string;
}

/** For a regex with `\p{…}`. As a literal it would be read twice on import, which takes half a millisecond. */
export function unicodeRegex(source: string): UnicodeRegex {
  let regex: RegExp | undefined;
  const make = (): RegExp => {
    regex ??= new RegExp(source, "u");
    return regex;
  };
  make.source = source;
  return make;
}
