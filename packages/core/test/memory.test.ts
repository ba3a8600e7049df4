import { expect, test } from "vitest";
import { inChild } from "./child.js";
import { UNHURRIED } from "./properties/settings.js";

test("what is small does not keep a large source alive", UNHURRIED, () => {
  const module = String.raw`
    import { errorAt, excerptAt, Toks } from "toks";

    const OPENER = "<<an_opener_of_some_length";
    const toks = new Toks()
      .addKeyword(OPENER, "open", { enter: "main" })
      .addRegex(/#[^\n]*/, "comment", { skip: true })
      .addBeginEndPair(/\[=+\[/, ([opener]) => opener.replaceAll("[", "]"), "long")
      .addParser({
        type: "repeated",
        firstChars: "%",
        parse(stream) {
          const [word] = stream.match(/%\w+/);
          stream.match(new RegExp(word));
          return stream.token("repeated");
        },
      })
      .addIdentifier("name")
      .setFallback("error");
    const thrown = (action) => { try { action(); } catch (error) { return error; } };
    const snapshotAfter = (count, source, options) => {
      const cursor = toks.cursor(source, options);
      for (let index = 0; index < count; index++) cursor.next();
      return cursor.snapshot();
    };
    const makers = {
      "a token, as a control": (rest) => toks.tokenize("a_name_of_some_length" + rest)[0],
      "a snapshot": (rest) => snapshotAfter(2, OPENER + " a_name_of_some_length" + rest),
      "a snapshot in a pair": (rest) => snapshotAfter(1, rest + "\n[================[", { partial: true }),
      "snapshots after one token": (rest) => {
        const snapshots = [snapshotAfter(1, "a".repeat(rest.length / 20))];
        while (snapshots.length < 100) snapshots.push(snapshotAfter(1, "\n", { snapshot: snapshots.at(-1) }));
        return snapshots;
      },
      "an error": (rest) => thrown(() => toks.tokenize("a_name_of_some_length ?" + rest)),
      "errors that a run recovers from": (rest) => {
        const errors = [];
        toks.tokenize("a_name_of_some_length ?\n".repeat(102) + rest, { onError: (error) => errors.push(error) });
        return errors;
      },
      "an error at the end": (rest) => thrown(() => toks.scan(OPENER + rest)),
      "a cursor's error": (rest) => thrown(() => toks.cursor("a_name_of_some_length" + rest).expect("open")),
      "errorAt": (rest) => errorAt("a line of some length" + rest, 20, "bad"),
      "excerptAt": (rest) => excerptAt("a line of some length" + rest, 20),
      "a regex made of the input": (rest) => toks.tokenize("%a_word_of_some_length" + rest).length,
    };
    const SIZE = 4e6;
    const used = () => {
      // The engine keeps the last text that any regex has matched.
      /a/.test("a");
      // It also keeps the sources of recent regexes for a few collections.
      for (let round = 0; round < 3; round++) gc();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    const make = (maker, size) => maker("\n#" + "x".repeat(size));
    const kept = [];
    const keepers = Object.keys(makers).filter((name) => {
      const before = used();
      kept.push(make(makers[name], SIZE));
      return used() - before > SIZE / 2;
    });
    console.log(JSON.stringify([keepers, kept.includes(undefined)]));`;
  expect(inChild(module, ["--expose-gc"])).toEqual([["a token, as a control"], false]);
});

test("stream() makes the tokens of text that was held as they are taken", UNHURRIED, () => {
  const module = String.raw`
    import { Toks } from "toks";

    const toks = new Toks().addBeginEndPair("/*", "*/", "comment", { unclosed: "decline" }).addIdentifier("name");
    function* chunks() {
      yield "x /* never closed\n";
      for (let count = 0; count < 25; count++) yield "a b\n".repeat(10_000);
    }
    let count = 0;
    for await (const token of toks.stream(chunks())) count++;
    console.log(count);`;
  expect(inChild(module, ["--max-old-space-size=24"])).toBe(500_004);
});
