import type { JsonToken, ParseOptions } from "@toks/languages/json";

/** The symbols and literals of a valid text, less the members that `parse` leaves out. A trailing comma may remain. */
export function dropMembers(
  data: JsonToken[],
  { ignoreProtoKey, ignorePrototypeKeys }: ParseOptions,
): JsonToken[] {
  if (!ignoreProtoKey && !ignorePrototypeKeys) return data;
  const isDropped = (key: string): boolean =>
    ignorePrototypeKeys ? Object.hasOwn(Object.prototype, key) : key === "__proto__";
  const kept: JsonToken[] = [];
  for (let index = 0; index < data.length; ) {
    if (data[index + 1]?.raw === ":" && isDropped(`${data[index].value}`)) index = endOfMember(data, index);
    else kept.push(data[index++]);
  }
  return kept;
}

/** Just past the member's comma, or at the brace that closes its object. */
function endOfMember(data: readonly JsonToken[], start: number): number {
  for (let index = start, depth = 0; ; index++) {
    const { raw } = data[index];
    if (depth === 0 && (raw === "," || raw === "}")) return raw === "," ? index + 1 : index;
    depth += Number(raw === "{" || raw === "[") - Number(raw === "}" || raw === "]");
  }
}
