import { pastAttributes } from "./attributes.js";
import type { Kind } from "./kinds.js";
import type { Reader } from "./reader.js";

/**
 * Where a type may come, which sets what an undeclared name must be followed by to pass for one: at the start of a
 * `declaration`, `enclosed` in parentheses that may hold an expression instead, or where a type is `required`.
 */
export type Place = "declaration" | "enclosed" | "required";

const kinds = (list: string): ReadonlySet<Kind> => new Set(list.split(" "));

const SPECIFIERS = kinds(
  "typedef storage inline alignas qualifier _Atomic type complex struct enum typeof _BitInt",
);

/** What can follow a type's name in a declaration. */
const AFTER_TYPE = kinds("name * qualifier _Atomic storage typedef inline");

/** What can follow the name that is being declared. */
const AFTER_NAME = kinds("( [ = , ; asm");

/** What can follow a cast and cannot follow an expression. */
const ONLY_AFTER_CAST = kinds("name constant string { ~ ! sizeof builtin _Generic __extension__");

/** Whether specifiers start this many tokens ahead. */
export function startsType(reader: Reader, place: Place, from = 0): boolean {
  const ahead = pastAttributes(reader, from);
  const kind = reader.peek(ahead);
  return kind === "name" ? namesType(reader, place, ahead) : SPECIFIERS.has(kind);
}

/** Whether a block's next item is a declaration. */
export function startsDeclaration(reader: Reader): boolean {
  let ahead = 0;
  while (reader.peek(ahead) === "__extension__") ahead++;
  ahead = pastAttributes(reader, ahead);
  const kind = reader.peek(ahead);
  if (kind === "name" && reader.peek(ahead + 1) === ":") return false;
  return kind === "static_assert" || kind === "__label__" || startsType(reader, "declaration", ahead);
}

/** Whether a declarator comes with no specifiers, as in `x = 1;` or `main() {…}`. At file scope it declares an `int`. */
export function omitsType(reader: Reader): boolean {
  const ahead = pastAttributes(reader);
  const kind = reader.peek(ahead);
  if (kind !== "name") return kind === "*" || kind === "(";
  return (
    AFTER_NAME.has(reader.peek(pastAttributes(reader, ahead + 1))) && !namesType(reader, "declaration", ahead)
  );
}

/** Whether the name this many tokens ahead is a type's, by its declaration or by a guess. */
export function namesType(reader: Reader, place: Place, ahead = 0): boolean {
  const { scopes } = reader;
  const name = reader.spelling(ahead);
  return (
    scopes.isType(name) ?? (reader.guessesTypes && !scopes.wasType(name) && fitsType(reader, place, ahead))
  );
}

function fitsType(reader: Reader, place: Place, ahead: number): boolean {
  if (place === "required") return true;
  const after = pastAttributes(reader, ahead + 1);
  const follows = (...wanted: Kind[]): boolean =>
    wanted.every((kind, at) => reader.peek(after + at) === kind);
  if (place === "declaration") {
    if (follows("(", "*", "name", ")", "(") || follows("(", "*", "name", ")", "[")) return true;
    return AFTER_TYPE.has(reader.peek(after));
  }
  if (follows(")")) {
    const next = reader.peek(after + 1);
    const steps = next === "++" || next === "--";
    return ONLY_AFTER_CAST.has(steps ? reader.peek(after + 2) : next);
  }
  let end = after;
  while (reader.peek(end) === "*") end++;
  if (reader.peek(end) === "qualifier") return true;
  if (end > after && (reader.peek(end) === ")" || reader.peek(end) === "[")) return true;
  if (follows("[", "]") || follows("[", "constant", "]", ")", "{")) return true;
  if (reader.peek(end++) !== "(" || reader.peek(end) !== "*") return false;
  while (reader.peek(end) === "*") end++;
  return reader.peek(end) === ")";
}

/** Fails at a name that is used as a type but is none. */
export function refuseUnknownType(reader: Reader): never {
  const name = reader.spelling();
  const { scopes } = reader;
  if (scopes.isType(name) === false) reader.expected("a type", ", which is declared as something else here");
  if (scopes.wasType(name)) reader.expected("a type", ", whose typedef is out of scope");
  reader.expected("a type", ", which no typedef declares");
}
