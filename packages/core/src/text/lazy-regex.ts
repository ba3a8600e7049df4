/**
 * A regex with the `u` flag that is made when it is first asked for. It is for those with `\p{…}` that most programs
 * never need: V8 looks each property up whenever it reads a literal, even in a function that is never called.
 */
export function lazyRegex(source: string, flags = ""): () => RegExp {
  let regex: RegExp | undefined;
  return () => {
    regex ??= new RegExp(source, `u${flags}`);
    return regex;
  };
}
