import { expectTypeOf, test } from "vitest";
import { parse, type Reviver } from "../../src/json/index.js";

test("a reviver may take the context, and a caller may leave it out", () => {
  parse("1", (_key, _value, context) => expectTypeOf(context.source).toEqualTypeOf<string | undefined>());
  expectTypeOf<Reviver>().toExtend<Parameters<typeof JSON.parse>[1]>();
  expectTypeOf<(key: string, value: number) => number>().toExtend<Reviver>();
});
