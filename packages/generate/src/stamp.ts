// JSON has no comments, so a generated file says what it is in a field. With the checksum there, one that someone
// has since edited is no longer taken for ours.

/** The data, with the field `generatedBy`. */
export function stamped<Data extends object>(data: Data): Data & { generatedBy: string } {
  return { ...data, generatedBy: stampOf(data) };
}

/** Whether the text is JSON with a stamp that still fits it, however it is laid out. */
export function isStamped(text: string): boolean {
  try {
    const { generatedBy, ...data } = JSON.parse(text);
    return generatedBy === stampOf(data);
  } catch {
    return false;
  }
}

/** The checksum is FNV-1a, over code units. */
function stampOf(data: object): string {
  const text = JSON.stringify(data);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `toks ${(hash >>> 0).toString(16).padStart(8, "0")}`;
}
