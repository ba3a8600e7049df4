/** The larger array, with the items of the old one at its start. */
export function enlarged<Items extends Int32Array | Uint16Array | Uint32Array>(
  old: ArrayLike<number>,
  larger: Items,
): Items {
  larger.set(old);
  return larger;
}
