// Driving the cursor of a generated lexer and that of the library in the same way.

import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect } from "vitest";
import { fieldsOf, WAYS } from "./lexers.js";

const of = fc.constantFrom;
const types = fc.array(of("identifier", "a", "string", "(", ".", "error", "newline", "eof"), {
  maxLength: 3,
});
const lists = fc.oneof(types, fc.tuple(types));

/** A member's name and its arguments. `"previous"` among those stands for that token. */
export const calls = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: of(["next"], ["next"], ["pushState"], ["popState"], ["popState", false]) },
    fc.tuple(of("peek"), of(0, 1, 3, -1)),
    {
      weight: 4,
      arbitrary: fc
        .tuple(of("sees", "accept", "expect", "expect", "skipUntil"), lists)
        .map(([name, list]) => [name, ...list]),
    },
    fc.tuple(of("expect"), types, of({ label: "a thing" }, {})),
    fc.tuple(of("acceptCategory"), of("keyword", "symbol", ["identifier", "string"])),
    of(
      ["spanFrom", "previous"],
      ["fail", "no", { incomplete: true }],
      ["fail", "no", { code: "own", at: "previous" }],
    ),
  ),
  { maxLength: 20, size: "max" },
);

/** All that the calls give or throw, with each report of an error in its place among them. */
function logOf(lexer, source: string, list, { recover = false, ...options }): unknown[] {
  const log: unknown[] = [];
  const onError = recover ? (error) => log.push(fieldsOf(error)) : undefined;
  const cursor = lexer.cursor(source, { ...options, onError });
  const note = (call: () => unknown): void => {
    try {
      log.push(call());
    } catch (error) {
      log.push(fieldsOf(error));
    }
  };
  for (const [name, ...given] of list) {
    const at = cursor.previous ?? { offset: 0, line: 1, column: 1 };
    const filled = given.map((each) =>
      each === "previous" ? at : each.at === "previous" ? { ...each, at } : each,
    );
    note(() => cursor[name](...filled));
    log.push(cursor.previous);
  }
  note(() => [...cursor]);
  return log;
}

export function expectSameCursor(toks, lexer, source: string, list): void {
  for (const options of WAYS) {
    const [actual, expected] = [lexer, toks].map((each) => [...logOf(each, source, list, options), "end"]);
    const at = expected.findIndex((item, index) => !isDeepStrictEqual(item, actual[index]));
    if (at < 0) continue;
    const [run, got, wanted] = [{ source, list, options }, actual[at], expected[at]].map((item) =>
      JSON.stringify(item),
    );
    expect.fail(`${run}\ngives ${got}\n  not ${wanted}`);
  }
}
