import { Readable } from "node:stream";
import { type Token, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, byFeed, byTokenize, split, thrown, utf8 } from "../runs.js";

const toks = new Toks({ fallback: "error" }).addIdentifier("name").addKeyword(";", "end");

describe("feed", () => {
  test("a token is given as soon as it is certain", () => {
    const feed = toks.feed();
    expect([feed.write("a"), feed.write("b;"), feed.write(" c"), feed.end()].map(brief)).toEqual([
      [],
      ["name:ab", "end:;"],
      [],
      ["name:c"],
    ]);
    expect(() => feed.write("a")).toThrow("has ended");
  });

  test("end takes a last chunk, as a Node stream's does", () => {
    const feed = toks.feed();
    const bytes = new TextEncoder().encode("aé b");
    feed.write(bytes.subarray(0, 2));
    expect(brief(feed.end(bytes.subarray(2)))).toEqual(["name:aé", "name:b"]);
    expect(toks.feed().end("\uFEFFa")).toEqual(toks.tokenize("\uFEFFa"));
    expect(brief(thrown(TokenizeError, () => toks.feed().end("a @")).tokens ?? [])).toEqual(["name:a"]);
  });

  test("tokens before an error are given before it is raised", () => {
    const feed = toks.feed();
    expect(brief(feed.write("a @"))).toEqual(["name:a"]);
    expect(thrown(TokenizeError, () => feed.write("b")).offset).toBe(2);
  });

  test("strings and bytes may be mixed, and a buffer may be reused", () => {
    const feed = toks.feed();
    const buffer = Buffer.from([0xc3]);
    feed.write("a");
    feed.write(buffer);
    feed.write(buffer.fill(0xa9));
    expect(brief(feed.end())).toEqual(["name:aé"]);
  });

  test.each([5, null, new ArrayBuffer(1), new Uint16Array(1), new DataView(new ArrayBuffer(1))])(
    "%o is no chunk",
    (chunk) => {
      expect(() => toks.feed().write(chunk as never)).toThrow("A chunk is a string or a Uint8Array");
    },
  );

  test("a native regex holds the input back, unless its reach is declared", () => {
    const source = "aa ".repeat(10);
    expect(new Toks().addRegex(/(a)\1/, "t").feed().write(source)).toEqual([]);
    expect(
      new Toks()
        .addRegex(/(a)\1/, "t", { reach: { ahead: 2 } })
        .feed()
        .write(source),
    ).toHaveLength(9);
  });

  test("a parser may look back as far as it declares", () => {
    const source = `a${" ".repeat(5000)}?`;
    const looking = (behind?: number) =>
      new Toks().addParser({
        type: "t",
        reach: { behind },
        parse: (stream) => (stream.eat("?") ? stream.token("t", stream.peek(-5002)) : null),
      });
    expect(byFeed(looking(5001), split(source, [100]))).toEqual(byTokenize(looking(), source));
    expect(byFeed(looking(), split(source, [100])).errors).toMatchObject([{ code: "limit" }]);
  });

  test("the opener of an unclosed mode is placed long after its text has gone", () => {
    const nested = new Toks().addKeyword("(", "open", { enter: "main" });
    expect(byFeed(nested, split(`\n (${" a\n".repeat(2000)}`, [64])).errors).toEqual([
      { code: "unclosed", offset: 2, line: 2, column: 2 },
    ]);
  });
});

describe("batches", () => {
  const words = new Toks({ fallback: "error" }).addRegex(/[a-z]+/, "word");

  test("are made as they are taken, and an error comes right after the last", () => {
    let made = 0;
    const toks = words.clone().addKeyword("1", "one", { value: () => made++ });
    const sizes: number[] = [];
    const batches = toks.feed().writeBatches(`${"1 ".repeat(50_000)}? a`);
    expect(() => {
      for (const { length } of batches) {
        sizes.push(length);
        expect(made).toBeLessThanOrEqual(1 + sizes.reduce((sum, size) => sum + size));
      }
    }).toThrow('unexpected character "?"');
    expect(sizes.reduce((sum, size) => sum + size)).toBe(50_000);
    expect(Math.max(...sizes)).toBeLessThan(25_000);
  });

  test("that are not taken come with the next call", () => {
    const feed = words.feed();
    feed.writeBatches("a b");
    expect(brief([...feed.endBatches("c d")].flat())).toEqual(["word:a", "word:bc", "word:d"]);
    expect(() => feed.writeBatches("e")).toThrow("This feed has ended.");
  });
});

describe("bytes that are not UTF-8", () => {
  test.each([
    ["a stray continuation", [0x80]],
    ["an overlong form", [0xc0, 0xaf]],
    ["a surrogate", [0xed, 0xa0, 0x80]],
    ["a code point out of range", [0xf4, 0x90, 0x80, 0x80]],
    ["a character cut short", [0xe2, 0x82, 0x20]],
    ["a character cut off by the end", [0xf0, 0x9f, 0x98]],
  ])("%s is an error in the same place however it is split", (_, bad) => {
    const bytes = Uint8Array.from([...utf8("é\uFFFD\r\n\r"), ...bad]);
    for (const size of [1, 2, 3, 99]) {
      const { tokens, errors } = byFeed(new Toks(), split(bytes, [size]));
      expect([brief(tokens), errors]).toEqual([
        ["default:é\uFFFD"],
        [{ code: "encoding", offset: 5, line: 3, column: 1 }],
      ]);
    }
  });

  test("the error says how to read another encoding", () => {
    expect(() => toks.feed().write(Uint8Array.of(0xff, 0xfe, 0x61, 0))).toThrow(
      "1:1: the input is not UTF-8: the bytes here are no character; decode any other encoding with a TextDecoder",
    );
  });

  test("no later chunk is read, even if the batches before it were not taken", () => {
    const feed = new Toks().feed();
    feed.writeBatches(Uint8Array.of(0x61, 0x20, 0xff));
    const texts: string[] = [];
    expect(() => {
      for (const batch of feed.endBatches(utf8("b c "))) texts.push(...brief(batch));
    }).toThrow("1:3: the input is not UTF-8");
    expect(texts).toEqual(["default:a"]);
  });
});

describe("stream", () => {
  async function collect(tokens: AsyncIterable<Token>, into: Token[] = []): Promise<string[]> {
    for await (const token of tokens) into.push(token);
    return brief(into);
  }

  const chunks = () => split(utf8("\uFEFFaé; 𝒜"), [2]);

  function webStream(cancel?: () => void): ReadableStream {
    const source = chunks();
    return new ReadableStream({
      pull(controller) {
        const { done, value } = source.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel,
    });
  }

  const readerOnly = (stream: ReadableStream) => ({ getReader: () => stream.getReader() });

  test.each([
    ["an iterable", chunks],
    ["a Node stream", () => Readable.from(chunks())],
    ["a web stream", webStream],
    ["a web stream that is not iterable", () => readerOnly(webStream())],
  ])("reads %s", async (_, source) => {
    expect(await collect(toks.stream(source()))).toEqual(["name:aé", "end:;", "name:𝒜"]);
  });

  test("leaving early closes the source", async () => {
    let cancelled = 0;
    const node = Readable.from(chunks());
    const cancel = () => void cancelled++;
    for (const source of [node, webStream(cancel), readerOnly(webStream(cancel))])
      for await (const _ of toks.stream(source)) break;
    expect([node.destroyed, cancelled]).toEqual([true, 2]);
  });

  test.each([
    [["a b @", "c"], "unexpected-character"],
    [["a b ", Uint8Array.of(0xc3)], "encoding"],
  ])("the tokens of %j come before its error", async (source, code) => {
    const tokens: Token[] = [];
    await expect(collect(toks.stream(source), tokens)).rejects.toMatchObject({ code });
    expect(brief(tokens)).toEqual(["name:a", "name:b"]);
  });

  test("tokens that only the end decides come before an error there", async () => {
    const tokens: Token[] = [];
    const nested = new Toks().addKeyword("(", "open", { enter: "main" });
    await expect(collect(nested.stream(["(a"]), tokens)).rejects.toMatchObject({ code: "unclosed" });
    expect(brief(tokens)).toEqual(["open:(", "default:a"]);
  });

  test.each(["onError", "value"])("tokens come before an error that %s throws", async (callback) => {
    const refuse = () => {
      throw new Error("refused");
    };
    const toks = new Toks({ fallback: "error" }).addRegex(/[a-z]+/, "word");
    if (callback === "value") toks.addKeyword("?", "mark", { value: refuse });
    const lengths: number[] = [];
    const read = async () => {
      for await (const { text } of toks.stream(["a".repeat(900), "aaa b c ? d"], { onError: refuse }))
        lengths.push(text.length);
    };
    await expect(read()).rejects.toThrow("refused");
    expect(lengths).toEqual([903, 1, 1]);
  });

  test("an error of the source is passed on", async () => {
    async function* broken() {
      yield "a ";
      throw new RangeError("disk");
    }
    await expect(collect(toks.stream(broken()))).rejects.toThrow(RangeError);
  });
});

test.each([undefined, null, new Response("a"), Promise.resolve("a")])(
  "stream() refuses %s",
  async (source) => {
    await expect(toks.stream(source as never).next()).rejects.toThrow("stream() takes a Node stream");
  },
);
