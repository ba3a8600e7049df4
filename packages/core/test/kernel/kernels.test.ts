import type { Toks as AnyToks, Token } from "@toks/core";
import { KeywordParser, Toks } from "toks";
import { describe, expect, test, vi } from "vitest";
import { Fuser } from "../../src/compile/fuse/fuser.js";
import { TUNING } from "../../src/host/tuning.js";
import { BATCH_SIZE } from "../../src/results/scratch.js";
import { CELLS_AT } from "../../src/tables/fused.js";
import { inChild } from "../child.js";
import { expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { brief, byCursor, byTokenize, ENGINES } from "../runs.js";
import { expectLikeLoop, LOOP_ALONE, noise, watched } from "./watch.js";

const WASM = { [TUNING]: { kernel: "wasm" } } as object;

const small = () =>
  new Toks()
    .addKeyword("(", "open", { enter: "main" })
    .addKeyword(")", "close", { leave: true })
    .addBeginEndPair('"', '"', "string")
    .addIdentifier("name")
    .addNumber("number")
    .addRegex(/\S/, "symbol");
const PIECES = ["(a)", "((1) b)", "name ", "12 ", ";", "\n", `"${"a long string ".repeat(4)}"`];

describe("a kernel that has given more tokens than were wanted", () => {
  test.each([16, BATCH_SIZE])("may stand before an empty cell, with %i wanted", UNHURRIED, (wanted) => {
    const [run, shifts] = wanted === 16 ? [byCursor, 200] : [byTokenize, 2];
    for (let count = wanted - 1; count < wanted + shifts; count += 1 + ((count - wanted + 1) >> 2)) {
      const source = `${";".repeat(count)}é 1;;`;
      expectSame(run(small(), source, WASM), run(small(), source, LOOP_ALONE), `after ${count}`);
    }
  });

  test("may be followed by the other kernel", UNHURRIED, () => {
    // Stretches of every length between calls keep the choice of kernel changing.
    const stretches = [1, 1, 2, 3, 5, 8, 20, 60, 97, 130, 700].map((length) => `${";".repeat(length)}#`);
    const called = {
      type: "call",
      firstChars: "#",
      parse: (stream) => stream.next() && stream.token("call"),
    };
    expectLikeLoop(() => new Toks().addParser(called).addKeyword(";", "end"), noise(150, stretches));
  });
});

describe("the WebAssembly kernel", () => {
  test("tells a scan of a token that its type does not give, wherever that is in a batch", () => {
    const toks = new Toks().addRegex(/a/, "same").addRegex(/1/, "same", { value: Number });
    for (let count = 40; count < 45; count++) {
      const scan = toks.scan(`${"a".repeat(count)}1`, WASM);
      expect([scan.at(-2).value, scan.at(-1).value]).toEqual(["a", 1]);
    }
  });
});

describe("the fused tables", () => {
  const isFull = (toks: AnyToks) => Fuser.of(toks.compiled()).tables.addState() === undefined;

  test("leave to the loop what they have no state for", UNHURRIED, () => {
    const toks = new Toks().addRegex(/[ab]*a[ab]{14}c/, "far").addRegex(/[abc]+/, "other");
    const { tables } = Fuser.of(toks.compiled());
    while ((tables.addState() as number) < 60_000);
    const source = noise(30_000, [..."ab".repeat(100), "c ", " "]);
    expectLikeLoop(() => toks, source);
    expect(isFull(toks)).toBe(true);
  });

  test("have an empty cell for a new letter in each of their states", UNHURRIED, () => {
    const letters = Array.from({ length: 3000 }, (_, index) => String.fromCharCode(0x4e00 + index));
    const toks = small();
    const { tables } = Fuser.of(toks.compiled());
    // Were the kernel's empty column too short, these states would read the tables' own first words there.
    while ((tables.addState() as number) < 0x4000 + 0x20);
    const source = `${noise(300, PIECES)}${letters.join("a ")}`;
    expectSame(byTokenize(toks, source, WASM), byTokenize(small(), source, LOOP_ALONE), "WebAssembly");
  });

  /** A tokenizer with a keyword, and so a column and a state, for each letter; and a text with all of them. */
  function withLetters(count: number) {
    const letters = Array.from({ length: count }, (_, index) => String.fromCharCode(0x4e00 + index));
    const toks = new Toks().addBeginEndPair('"', '"', "string");
    for (const letter of letters) toks.addKeyword(letter, letter, { wholeWord: false });
    const source = `${letters.join("")}"${letters.join("")}"${noise(1500, [...letters, " ", "? "])} `;
    return { toks, source };
  }

  test("and what they have no column for", UNHURRIED, () => {
    const { toks, source } = withLetters(4200);
    expectLikeLoop(() => toks, source);
    expect(Fuser.of(toks.compiled()).tables.addColumn()).toBeUndefined();
  });

  test("have a column for each of a thousand letters", UNHURRIED, () => {
    const { toks, source } = withLetters(1000);
    expectLikeLoop(() => toks, source);
    const [options, stops] = watched();
    toks.tokenize(source, options as object);
    expect(stops.refused).toBe(0);
  });

  test("are copied to WebAssembly once, even if the largest take turns with others", UNHURRIED, () => {
    const both = [withLetters(1500), withLetters(2)];
    const takeTurns = () => both.map(({ toks, source }) => toks.scan(source, WASM));
    takeTurns();
    takeTurns();
    const set = vi.spyOn(Int32Array.prototype, "set");
    takeTurns();
    const copies = set.mock.calls.filter(([words]) => words.length > CELLS_AT / 4).length;
    set.mockRestore();
    expect(Fuser.of(both[0].toks.compiled()).tables.words.byteLength).toBeGreaterThan(2 ** 24);
    expect(copies).toBe(0);
  });

  test("leave to the loop an outcome that no cell has room for", UNHURRIED, () => {
    const keywords = Array.from({ length: 33_000 }, (_, index) => `k${index.toString(36)}`);
    const toks = new Toks().addIdentifier("name", { keywords }).addKeyword(";", "end");
    const { tokens } = expectLikeLoop(() => toks, noise(600, ["k1 ", `${keywords.at(-1)} `, "x ", ";"]));
    expect(tokens.map(({ type }) => type)).toContain(keywords.at(-1));
  });

  /** Each mode has its own type for a letter, so a wrong mode shows. */
  function nested(count: number): AnyToks {
    const toks = new Toks();
    const names = Array.from({ length: count }, (_, index) => (index === 0 ? "main" : `m${index}`));
    const fill = (own: string) => (mode: Toks) => {
      for (const [index, name] of names.entries()) mode.addKeyword(`<${index} `, "open", { enter: name });
      mode.addKeyword("=", "switch", { switchTo: names[1] }).addKeyword("}", "close", { leave: true });
      mode.addParser(new KeywordParser("!", "out"), { leave: 5 });
      mode.addKeyword("{", "brace").addKeyword("x", own);
    };
    for (const name of names) toks.addMode(name, fill(name), { brackets: [["{", "}"]], unclosed: "accept" });
    return toks;
  }
  const moves = (count: number) => [
    ...Array.from({ length: count }, (_, index) => `<${index} x`),
    ...Array.from({ length: count - 1 }, () => "}x"),
    ..."{=",
    "{x}",
  ];

  test("know the top of the stack of modes, and leave the rest to the loop", UNHURRIED, () => {
    const source = `${"<1 <2 <0 <2 <1 <1 <0 x}x}x}x}x}x}x}x".repeat(3)}${noise(1500, [...moves(4), "<2 <1 <0 <3 <1 !x"])}`;
    expectLikeLoop(() => nested(4), source, { recover: true });
    const toks = nested(4);
    const stopsOn = (text: string) => {
      const [options, stops] = watched();
      toks.tokenize(text.repeat(10), options as object);
      return stops.halted;
    };
    expect(stopsOn(`${"<1 ".repeat(7)}x${"}".repeat(7)}`)).toBeLessThan(2);
    expect(stopsOn(`${"<1 ".repeat(8)}x${"}".repeat(8)}`)).toBeGreaterThan(8);
  });

  test("tell apart only so many stacks", UNHURRIED, () => {
    const toks = nested(10);
    expectLikeLoop(() => toks, noise(3000, moves(10)), { recover: true });
    // Without the limit it takes over 7,000 states.
    expect(Fuser.of(toks.compiled()).tables.addState()).toBeLessThan(2000);
  });

  test("start afresh when the automaton does, even under a run that is waiting", UNHURRIED, () => {
    const toks = small();
    const { dfa } = toks.compiled();
    const source = noise(1500, PIECES);
    for (const [name, engine] of ENGINES) {
      const tokens: Token[] = [];
      for (const token of toks.cursor(source, engine as object)) {
        if (tokens.push(token) % 400 > 0) continue;
        dfa.restart();
        // Gives the numbers of the old states to others.
        toks.tokenize(`1.5e${tokens.length} "é"`, LOOP_ALONE as object);
      }
      expectSame(tokens, toks.tokenize(source, LOOP_ALONE as object), name);
    }
  });
});

describe("runs that share the kernels' memory", () => {
  const sources = [900, 1300, 40].map((length, index) => noise(length, PIECES.slice(index)));

  test.each(ENGINES)("may take turns, %s", UNHURRIED, (_, engine) => {
    const [one, other] = [small(), new Toks().addRegex(/\w/, "letter")];
    const runs = [one, other].flatMap((toks) =>
      sources.map((source) => ({ toks, source, cursor: toks.cursor(source, engine as object), tokens: [] })),
    );
    for (let open = runs; open.length > 0; open = open.filter(({ cursor }) => cursor.peek()))
      for (const { cursor, tokens } of open) (tokens as unknown[]).push(cursor.next());
    for (const { toks, source, tokens } of runs)
      expectSame(tokens, toks.tokenize(source, LOOP_ALONE as object), "in turns");
  });

  test.each(ENGINES)("may nest, in every kind of callback, %s", UNHURRIED, (_, engine) => {
    const run = (way: typeof byCursor, options: object) => {
      const inner = () => brief(toks.tokenize(`${sources[2]}${" ".repeat(4100)}x`, options)).join().length;
      const toks: AnyToks = new Toks()
        .addKeyword("$", "converted", { value: inner })
        .addKeyword("?", "guarded", { when: inner })
        .addParser(new KeywordParser("%", "validated"), { validate: () => void inner() })
        .addParser({
          type: "t",
          firstChars: "#",
          parse: (s) => s.next() && s.token("called", inner()),
        } as never)
        .addMode("main", small());
      return way(toks, [..."$?%#"].map((char) => sources[0] + char).join(""), options);
    };
    const expected = run(byTokenize, LOOP_ALONE);
    expectSame(run(byTokenize, engine), expected, "tokenize");
    expectSame(run(byCursor, engine), expected, "cursor");
  });

  test("may have more tables than it holds", UNHURRIED, () => {
    // Each takes 307 KB, and the memory holds 16 MB.
    const cursors = Array.from({ length: 170 }, (_, index) =>
      new Toks().addRegex(new RegExp(`a{1,${1 + (index % 3)}}`), "some").cursor("a".repeat(1200), WASM),
    );
    const counts = cursors.map(() => 0);
    for (const turn of [20, 200, 1200])
      for (const [index, cursor] of cursors.entries())
        while (counts[index] < turn && cursor.next()) counts[index]++;
    expect(counts).toEqual(cursors.map((_, index) => 1200 / (1 + (index % 3))));
  });
});

test(
  "WebAssembly is compiled once, for the first long input that may use it, and needs no Buffer",
  UNHURRIED,
  () => {
    const module = String.raw`
    const { WebAssembly: real } = globalThis;
    let uses = 0;
    Object.defineProperty(globalThis, "WebAssembly", { get: () => (uses++, real) });
    delete globalThis.Buffer;
    const { Toks } = await import("toks");
    const source = 'a "é😀\uDC00 and enough more for a skip" 1\n'.repeat(500);
    const run = (kernel, text) => {
      const toks = new Toks({ kernel }).addBeginEndPair('"', '"', "string").addIdentifier("name");
      const feed = toks.feed();
      return JSON.stringify([toks.tokenize(text), [...toks.scan(text)], [...toks.cursor(text)], feed.end(text)]);
    };
    const usesIn = (action) => { uses = 0; action(); return uses > 0; };
    console.log(JSON.stringify({
      importing: uses > 0,
      short: usesIn(() => run("auto", source.split("\n", 20).join())),
      js: usesIn(() => run("js", source)),
      long: usesIn(() => run("auto", source)),
      again: usesIn(() => run("auto", source)),
      same: run("auto", source) === run("js", source),
    }));`;
    expect(inChild(module)).toEqual({
      importing: false,
      short: false,
      js: false,
      long: true,
      again: false,
      same: true,
    });
  },
);
