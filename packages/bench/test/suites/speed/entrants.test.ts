import { expect, test } from "vitest";
import { byId, parseOptions } from "../../../src/harness/options.js";
import { entrantsOf } from "../../../src/suites/speed/entrants.js";
import { tables } from "../../../src/suites/speed/rows.js";

const rows = tables.flatMap((table) => table.rows);
const entrants = (row, ...args) => entrantsOf(byId(rows, row), parseOptions(args, ["speed"]));

test("a row has its usual contestants, unless it is told others", () => {
  expect(entrants("cursor-c")).toEqual(["toks", "moo"]);
  expect(entrants("cursor-c", "--against=other")).toEqual(["toks", "released", "moo"]);
  expect(entrants("scan-c", "--contestant=re2c,moo")).toEqual(["re2c", "moo"]);
  expect(entrants("feed", "--all")).toEqual(["toks", "js-kernel", "released"]);
});

test("every usual contestant can be named", () => {
  for (const { id, peers } of rows) expect(entrants(id, "--all")).toEqual(expect.arrayContaining(peers));
});
