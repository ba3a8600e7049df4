/** A step into a JSON value: a property's name or an item's index. */
export type Key = string | number;

/** A path that shares its start with others, so that a step deeper costs the same at any depth. */
export interface Trail {
  readonly parent: Trail | undefined;
  /** The steps from the parent. */
  readonly keys: readonly Key[];
}

/** Every step of a trail, from the top. */
export function pathOf(trail: Trail): Key[] {
  const pieces: (readonly Key[])[] = [];
  for (let at: Trail | undefined = trail; at; at = at.parent) pieces.push(at.keys);
  return pieces.reverse().flat();
}

/** The JSON Pointer (RFC 6901) of a path. */
export function toPointer(path: readonly Key[]): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The pointer of a path for a message: a long one loses its middle. */
export function shortPointer(path: readonly Key[]): string {
  return toPointer(path.length > 20 ? [...path.slice(0, 10), "...", ...path.slice(-10)] : path);
}

/** Whether the text is a JSON Pointer. */
export function isPointer(text: string): boolean {
  return (text === "" || text.startsWith("/")) && !/~(?![01])/.test(text);
}

/** The steps of a JSON Pointer. */
export function fromPointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}
