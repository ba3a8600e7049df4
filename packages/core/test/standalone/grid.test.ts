import fc from "fast-check";
import { expect, test } from "vitest";
import { packGrid, unpackGrid } from "../../src/standalone/grid.js";

test("a grid is unpacked as it was packed, from a text that needs no escape", () => {
  const cell = fc.oneof(fc.nat(2), fc.nat(70_000));
  const grids = fc.integer({ min: 1, max: 40 }).chain((width) => {
    const row = fc.array(cell, { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 1, maxLength: 200, size: "max" });
  });
  fc.assert(
    fc.property(grids, (rows) => {
      const packed = packGrid(rows.flat(), rows[0].length);
      expect(packed).toMatch(/^[\d\]-~]+$/);
      expect([...unpackGrid(packed, rows[0].length)]).toEqual(rows.flat());
    }),
    { numRuns: 30 },
  );
});
