import { pipeline } from "node:stream/promises";
import { ByteTokenizer } from "@toks/binary";
import { expectTypeOf, test } from "vitest";

interface State {
  length: number;
  total: bigint;
  name?: string;
}

class Names extends ByteTokenizer<State, string> {
  readName(): this {
    return this.readUInt8("length").readString("length", "utf8", "name");
  }
}

test("keys must fit what is read", () => {
  new Names().readBigUInt64LE("total").skip("total").readName();
  // @ts-expect-error: no such key
  new Names().readUInt8("lenght");
  // @ts-expect-error: a number is no string
  new Names().readUInt8("name");
  // @ts-expect-error: a string is no size
  new Names().skip("name");
});

test("callbacks and readers get their types", async () => {
  const names = new Names().readBigInt64BE(function (value, state) {
    expectTypeOf([value, state, this] as const).toEqualTypeOf<readonly [bigint, State, Names]>();
  });
  for await (const name of names.iterator()) expectTypeOf(name).toEqualTypeOf<string>();
  // @ts-expect-error: tokens are strings
  names.push(1);
});

test("a stream of objects fits in a pipeline", () => {
  const states = new ByteTokenizer<State, State>();
  expectTypeOf(pipeline(process.stdin, states, process.stdout)).toEqualTypeOf<Promise<void>>();
});
