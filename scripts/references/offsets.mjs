// Lexers that read UTF-8 count bytes, and tokens count UTF-16 code units.

/** The pieces, with their spans in code units. */
export function inCodeUnits(source, pieces) {
  const bytes = Buffer.from(source);
  if (!pieces || bytes.length === source.length) return pieces;
  const units = new Uint32Array(bytes.length + 1);
  for (const [index, byte] of bytes.entries())
    units[index + 1] = units[index] + (byte >= 0xf0 ? 2 : Number(byte >> 6 !== 2));
  return pieces.map((piece) => ({ ...piece, start: units[piece.start], end: units[piece.end] }));
}
