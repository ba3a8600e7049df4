import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { Tree } from "../../src/engine/tree.js";

const splices = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.array(fc.nat(9), { maxLength: 9 })), {
  maxLength: 40,
  size: "max",
});

test("a tree splices and searches as an array does", () => {
  const property = fc.property(splices, (list) => {
    let tree = new Tree<number, number>({ zero: 0, add: (a, b) => a + b });
    const array: number[] = [];
    for (const [at, length, items] of list) {
      const from = at % (array.length + 1);
      tree = tree.splice(from, from + length, items);
      array.splice(from, length, ...items);
      expect(tree.slice(0, tree.count)).toEqual(array);
      const before = array.slice(0, from).reduce((a, b) => a + b, 0);
      expect(tree.at(from)).toEqual(
        from < array.length ? { item: array[from], index: from, before } : undefined,
      );
      expect(tree.last((sum) => sum > 7, from)?.index ?? -1).toBe(
        array.slice(0, from).findLastIndex((n) => n > 7),
      );
    }
  });
  fc.assert(property, cases(30));
});

test("it stays balanced when it grows at one place", () => {
  for (const place of [0, 0.5, 1]) {
    let additions = 0;
    let tree = new Tree<number, number>({ zero: 0, add: () => additions++ });
    for (let count = 0; count < 2000; count++) {
      const at = Math.floor(count * place);
      tree = tree.splice(at, at, [1]);
    }
    expect(additions / 2000).toBeLessThan(25);
  }
});
