import { join, parse } from "node:path";

/** The grammar's name with `.js`. */
export function defaultTarget(grammar: string): string {
  const { dir, name } = parse(grammar);
  return join(dir, `${name}.js`);
}

/** As jison-lex names it: `out/my-words.min.js` is `myWords`. */
export function moduleNameOf(target: string): string {
  const [stem] = parse(target).base.split(".");
  return stem.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
