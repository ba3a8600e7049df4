/** A regex with the `u` flag. Its source costs nothing, and it is made on the first call. */
export interface UnicodeRegex {
  (): RegExp;
  readonly source: string;
}

/** Puts off making a regex with `\p{…}`. A literal would cost half a millisecond on import, used or not. */
export function unicodeRegex(source: string): UnicodeRegex {
  let regex: RegExp | undefined;
  const make = (): RegExp => {
    regex ??= new RegExp(source, "u");
    return regex;
  };
  make.source = source;
  return make;
}
