// Advice for a grammar file whose brackets do not match. The parser notices that lines later, so this finds the place.

import { quote } from "@toks/core";
import type { Fault } from "./errors.js";
import { Kind, type Scanned } from "./scanned.js";

/** What is wrong with the brackets, if that explains an error at the token with this index. */
export function bracketFault(scanned: Scanned, index: number): Fault | undefined {
  const { scan, kinds } = scanned;
  const surplus = kinds.reduce((sum, kind) => sum + Number(isOpener(kind)) - Number(isCloser(kind)), 0);
  const faultAt = (token: number, reason: string): Fault => ({
    offset: scan.starts[token],
    length: scan.ends[token] - scan.starts[token],
    reason,
  });
  if (isKey(scanned, 0)) {
    const closer = surplus < 0 ? "" : ' and "}" after its last';
    return faultAt(0, `A grammar is one object in braces: add "{" before its first field${closer}`);
  }
  const opener = openersAt(scanned, index).at(-1);
  if (opener === undefined) return undefined;
  const isList = kinds[opener] === Kind.OpenArray;
  const key = isList ? [index - 1, index].find((each) => isKey(scanned, each)) : undefined;
  const isMismatch = kinds[index] === (isList ? Kind.CloseObject : Kind.CloseArray);
  if (surplus === 0 && key !== undefined)
    return faultAt(key, `A list holds no fields: put "{" and "}" around those in ${nameOf(scanned, opener)}`);
  if (surplus === 0 && isMismatch)
    return faultAt(
      index,
      `This does not close ${nameOf(scanned, opener)}: write "${closerOf(scanned, opener)}"`,
    );
  const isStray =
    key !== undefined || isMismatch || kinds[index] === Kind.End || (!isList && isItem(scanned, index));
  const place = surplus > 0 && (outdented(scanned, key ?? index) ?? (isStray && [opener, key ?? index]));
  if (!place) return undefined;
  const [open, next] = place;
  const last = kinds[next - 1] === Kind.Comma ? next - 2 : next - 1;
  const needsComma =
    last === next - 1 &&
    ![Kind.End, Kind.Comma, Kind.CloseArray, Kind.CloseObject].includes(kinds[next] as never);
  const closer = closerOf(scanned, open) + (needsComma ? "," : "");
  const name = nameOf(scanned, open).replace(/^./, (letter) => letter.toUpperCase());
  return faultAt(last, `${name} is not closed: add "${closer}" after this`);
}

function isOpener(kind: number): boolean {
  return kind === Kind.OpenArray || kind === Kind.OpenObject;
}

function isCloser(kind: number): boolean {
  return kind === Kind.CloseArray || kind === Kind.CloseObject;
}

function isKey({ kinds }: Scanned, index: number): boolean {
  return (
    (kinds[index] === Kind.String || kinds[index] === Kind.Identifier) && kinds[index + 1] === Kind.Colon
  );
}

/** Whether an object or a list starts here, with no key. */
function isItem({ kinds }: Scanned, index: number): boolean {
  return isOpener(kinds[index]) && kinds[index - 1] !== Kind.Colon;
}

function closerOf({ kinds }: Scanned, opener: number): string {
  return kinds[opener] === Kind.OpenArray ? "]" : "}";
}

/** The brackets that are open before a token, outermost first. */
function openersAt({ kinds }: Scanned, index: number): number[] {
  const openers: number[] = [];
  for (let each = 0; each < index; each++) {
    if (isOpener(kinds[each])) openers.push(each);
    else if (isCloser(kinds[each])) openers.pop();
  }
  return openers;
}

/**
 * The first bracket that its writer's indentation shows to be over, and the token that shows it. A field after an
 * object that was left open is valid there, so nothing else tells where that object should end.
 */
function outdented({ text, scan, kinds }: Scanned, end: number): [opener: number, token: number] | undefined {
  const open: { opener: number; indent: number }[] = [];
  let indent = 0;
  for (let index = 0; index <= end && index < scan.length; index++) {
    const gap = text.slice(scan.ends[index - 1] ?? 0, scan.starts[index]);
    const inner = open.at(-1);
    if (gap.includes("\n")) {
      indent = gap.length - gap.lastIndexOf("\n") - 1;
      const least = (inner?.indent ?? 0) + (isCloser(kinds[index]) ? 0 : 1);
      if (inner && inner.indent > 0 && indent < least) return [inner.opener, index];
    }
    if (isOpener(kinds[index])) open.push({ opener: index, indent });
    else if (isCloser(kinds[index])) open.pop();
  }
  return undefined;
}

/** A list or an object, by the field that holds it. */
function nameOf(scanned: Scanned, opener: number): string {
  const { text, scan, kinds } = scanned;
  if (opener === 0) return "the grammar";
  const noun = kinds[opener] === Kind.OpenArray ? "list" : "object";
  const holder = [...openersAt(scanned, opener), opener].filter((each) => isKey(scanned, each - 2)).at(-1);
  if (holder === undefined) return `the ${noun}`;
  const field = quote(text.slice(scan.starts[holder - 2], scan.ends[holder - 2]).replace(/^["']|["']$/g, ""));
  return holder === opener ? `the ${noun} of ${field}` : `an item of ${field}`;
}
