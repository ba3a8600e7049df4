import { GrammarError, type Token, TokenizeError } from "@toks/core";
import { createTokenizer, type TokenizeOptions, tokenize, tokenizer } from "@toks/languages/c";
import { describe, expect, test } from "vitest";
import { thrown } from "../../../core/test/runs.js";

const brief = (tokens: Token[]) => tokens.map(({ type, value }) => `${type} ${value}`);
const lex = (source: string, options?: TokenizeOptions) => brief(tokenize(source, options));
const words = (text: string) => text.trim().split(/\s+/);

function failure(source: string, options?: TokenizeOptions): string {
  const { code, line, column, reason } = thrown(TokenizeError, () => tokenize(source, options));
  return `${code} ${line}:${column} ${reason}`;
}

const SAMPLES = {
  keyword: words("int while _Bool _Static_assert _BitInt bool nullptr constexpr typeof_unqual"),
  identifier: words(String.raw`integer If _ $a x1 u8 L été 変数 𝒳 \u00e9t a\U0001D4B3 __asm__ include`),
  integer: words(`0 7 017 0xFf 0X1e 0b101 0B1 1'000 0x1'f 0'7 1u 1ul 1LU 1LL 1ull 1llU 3wb 3uWB 2i`),
  float: words(`1. .5 1.5 1e3 1E+3 1.e-3 09.5 09e1 1.5f 1.L 0x1p3 0x.8P-1f 0xA.Bp+1L 1'0.0'1e1'0 1.0df 1.0f128
    1.0F32x 2.0if`),
  character: words(
    String.raw`'a' '"' '\'' '\\' '\0' '\101' '\x41' '\e' 'ab' L'a' u'a' U'a' u8'a' '\u00e9' '😀'`,
  ),
  string: words(String.raw`"" "a" "'" "\"" "\\" "/*" "//" "\x4g" L"a" u"a" U"a" u8"a" "\U0001F600" "%:"`),
  operator:
    words(`. -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? = *= /= %= += -= <<= >>= &= ^= |=
    # ## %: %:%:`),
  punctuation: words("( ) [ ] { } <: :> <% %> , ; : :: ..."),
};

describe.each(Object.entries(SAMPLES))("%s", (type, samples) => {
  test("each sample is one token", () => {
    for (const text of samples) expect(lex(`; ${text}`)).toEqual(["punctuation ;", `${type} ${text}`]);
  });

  test.each(["\\\n", "\\\r\n", "\\\r", "\\ \n\\\n"])("with %j between any two characters", (splice) => {
    for (const text of samples) {
      const chars = [...text];
      const cuts = chars
        .slice(1)
        .map((_, at) => [chars.slice(0, at + 1).join(""), chars.slice(at + 1).join("")]);
      for (const parts of [chars, ...cuts]) {
        const [, token, ...rest] = tokenize(`; ${parts.join(splice)}`);
        expect([token.type, token.value, token.text, rest]).toEqual([type, text, parts.join(splice), []]);
      }
    }
  });
});

test("each token is as long as it can be", () => {
  const values = (source: string) => tokenize(source).map(({ value }) => value);
  expect(values("a+++++b")).toEqual(["a", "++", "++", "+", "b"]);
  expect(values("a..b....c")).toEqual(["a", ".", ".", "b", "...", ".", "c"]);
  expect(values("a%:%b>>>=c")).toEqual(["a", "%:", "%", "b", ">>", ">=", "c"]);
  expect(values('xL"a"u8 "b"')).toEqual(["xL", '"a"', "u8", '"b"']);
  expect(values("1+2 0x1f+1 a/ *b")).toEqual(["1", "+", "2", "0x1f", "+", "1", "a", "/", "*", "b"]);
});

test("comments are skipped, and come with trivia", () => {
  const source = 'a/*"*/b// c \\\n d\ne/\\\n* f *\\\n/ \\\ng/***/';
  expect(lex(source)).toEqual(["identifier a", "identifier b", "identifier e", "identifier g"]);
  const all = tokenize(source, { trivia: true });
  expect(all.map(({ text }) => text).join("")).toBe(source);
  expect(all.map(({ type }) => type).join(" ")).toBe(
    "identifier comment identifier comment whitespace identifier comment whitespace splice identifier comment",
  );
});

test.each(["\n", "\r\n", "\r"])("positions after a byte-order mark, with %j line ends", (end) => {
  const tokens = tokenize(`\uFEFF#if 1\na\\\nb /*\n*/ c // d\n#endif`.replaceAll("\n", end));
  expect(tokens.map(({ type, line, column }) => `${type} ${line}:${column}`)).toEqual([
    "directive 1:1",
    "directive-name 1:2",
    "integer 1:5",
    "identifier 2:1",
    "identifier 4:4",
    "directive 5:1",
    "directive-name 5:2",
  ]);
});

describe("directives", () => {
  const types = (source: string) => tokenize(source).map(({ type }) => type);

  test.each([
    ["#include <sys/a.h>", "<sys/a.h>"],
    ['#include "a\\b.h"', '"a\\b.h"'],
    ["  %: /* c */ include /* d */ <a//b'.h> // e", "<a//b'.h>"],
    ["#inc\\\nlude\\\n<a\\\n.h>", "<a.h>"],
    ["#embed <a.bin>", "<a.bin>"],
  ])("%j has a header name", (source, name) => {
    expect(types(source)).toEqual(["directive", "directive-name", "header-name"]);
    expect(tokenize(source)[2].value).toBe(name);
  });

  test("a header name comes only where C has one", () => {
    expect(lex("#if __has_include(<a.h>)")[4]).toBe("header-name <a.h>");
    expect(types("#if a<b>c")).not.toContain("header-name");
    expect(types("#include\n<a>")).not.toContain("header-name");
    expect(types("#include NAME")).toEqual(["directive", "directive-name", "identifier"]);
  });

  test.each([
    ["/* c */ #", "directive"],
    ["a\n/*\n*/ #", "directive"],
    ["a // c\n#", "directive"],
    ["a\n\\\n#", "directive"],
    ["#define s(x) #", "operator"],
    ["#define s(x) \\\n \\\n #", "operator"],
    ["a /*\n*/ #", "operator"],
    ["a /*\n*/ /*\n*/ #", "operator"],
    ['"a\\\nb" #', "operator"],
  ])("the last # of %j is a %s", (source, type) => {
    expect(types(source).at(-1)).toBe(type);
  });

  test("text that is not C is allowed in a directive and under #if 0, and only there", () => {
    expect(lex("#error can't\nx").slice(2)).toEqual(["identifier can", "unknown 't", "identifier x"]);
    expect(lex("#define V \\\n 1.2.3 @").slice(3)).toEqual(["unknown 1.2.3", "unknown @"]);
    expect(types("#if 0\n#ifdef A\n#else\n#endif\nit's\n#endif")).toContain("unknown");
    expect(failure("#if 0\n@\n#else\n@\n#endif")).toMatch(/^unexpected-character 4:1/);
    expect(failure("#if 0 || A\n@\n#endif")).toMatch(/^unexpected-character 2:1/);
    expect(failure("#define A\n@")).toMatch(/^unexpected-character 2:1/);
  });
});

describe("Ctrl-Z, with which DOS ends a file", () => {
  test.each(["\x1a", "\r\n\x1a", "\x1a\x1a\x1a\r\n", "\n\x1a\n\x1a "])(
    "is trivia as %j at the end",
    (end) => {
      for (const code of ["int a;", "#if 1\n#endif"]) {
        expect(lex(code + end)).toEqual(lex(code));
        expect(tokenize(code + end, { trivia: true }).reduce((all, { text }) => all + text, "")).toBe(
          code + end,
        );
      }
    },
  );

  test("does not make a feed hold the rest of the input", () => {
    const feed = tokenizer.feed();
    expect(brief(feed.write('\x1a\n# 2 "a.c" 2\nint a;\n')).slice(-3)).toEqual(lex("int a;"));
  });

  test("is trivia at the end of a header in preprocessed text", () => {
    expect(lex('a\n\x1a\n# 2 "a.c" 2\nb')).toEqual(lex('a\n# 2 "a.c" 2\nb'));
  });

  test.each(["a\x1ab", "a\x1a\nb", "a\x1a\n#define B"])("hides no code: %j is an error", (source) => {
    expect(failure(source)).toMatch(/^unexpected-character 1:2 /);
  });
});

describe("errors", () => {
  test.each([
    ['x "abc\n"', 'unclosed 1:3 unclosed string: no " before the end of the line'],
    ["x /* a", 'unclosed 1:3 unclosed comment: no "*/" before the end of the input'],
    ["''", "invalid 1:1 empty character constant"],
    ['"ab\\x"', "invalid 1:4 invalid escape: \\x needs a hexadecimal digit"],
    ['"\\u12"', "invalid 1:2 invalid escape: \\u needs four hexadecimal digits"],
    ["a 089", 'invalid 1:3 invalid number "089": a leading 0 makes it octal, which has no 8 or 9'],
    ["0xe+1", 'invalid 1:1 invalid number "0xe+1": put a space before the sign'],
    ["1...5", 'invalid 1:1 invalid number "1...5": put spaces around "..."'],
  ])("%j", (source, expected) => {
    expect(failure(source)).toBe(expected);
  });

  test.each(words("1a 1lL 1uu 0x 0b2 1e 1e+ 1.2.3 0x1.8 1f 1.0u 1'e 1é"))("%s is no number", (source) => {
    expect(failure(source)).toContain(`invalid 1:1 invalid number "${source}"`);
  });

  test.each([30, 100_000])("an unclosed character constant of %i escapes", (count) => {
    expect(failure(`'${"\\101".repeat(count)}`)).toMatch(/^unclosed 1:1 unclosed character constant/);
  });

  test("a run goes on after each under onError", () => {
    const codes: string[] = [];
    const tokens = lex('@ 1x "a\nb', { onError: ({ code }) => codes.push(code) });
    expect(tokens).toEqual(["error @", "error 1x", 'error "a', "identifier b"]);
    expect(codes).toEqual(["unexpected-character", "invalid", "unclosed"]);
  });
});

describe("options", () => {
  test.each([1, 4, 255, 256, 300])("maxIdentifierLength: %i", (maxIdentifierLength) => {
    for (const char of ["a", "𝒳", "\\u00e9"]) {
      const name = char.repeat(maxIdentifierLength);
      expect(lex(`return ${name}`, { maxIdentifierLength })).toEqual([
        "keyword return",
        `identifier ${name}`,
      ]);
      expect(failure(`; ${name}b`, { maxIdentifierLength })).toMatch(/^limit 1:3 the identifier /);
    }
  });

  test("eof", () => {
    expect(tokenize("a\n", { eof: true })[1]).toEqual({
      type: "eof",
      value: "",
      text: "",
      offset: 2,
      line: 2,
      column: 1,
    });
    expect(lex("", { eof: true })).toEqual(["eof "]);
  });

  test("unknown", () => {
    expect(lex("@`\u{F0000}\\ 1x 'a", { unknown: "token" })).toEqual(
      ["@", "`", "\u{F0000}", "\\", "1x", "'a"].map((text) => `unknown ${text}`),
    );
  });

  test("a wrong one is refused", () => {
    expect(() => tokenize("", { EOF: true })).toThrow('Did you mean "eof"?');
    expect(() => createTokenizer({ maxIdentifierLength: 0 })).toThrow(GrammarError);
  });
});

describe("the tokenizer", () => {
  test("has no findings, and no native regex", () => {
    expect(tokenizer.check()).toEqual([]);
    expect(tokenizer.explain().filter(({ compiled }) => !compiled)).toEqual([]);
  });

  test("is frozen, and its clones take more rules", () => {
    expect(() => tokenizer.addKeyword("@", "at")).toThrow("frozen");
    const extended = tokenizer
      .clone()
      .addKeyword("@", "at")
      .addKeyword("self", "self", { wholeWord: true, before: "identifier" });
    expect(brief(extended.tokenize("@self selfish"))).toEqual(["at @", "self self", "identifier selfish"]);
  });

  test("reads a line at a time", () => {
    const lines = ["a /* b\n", 'c */ "d\\\n', 'e" // f\\\n', "g\n", "#define h \\\n", "#i\n", "#if\n"];
    let snapshot: TokenizeOptions["snapshot"];
    const types = lines.map((line) => {
      const cursor = tokenizer.cursor(line, { snapshot, partial: true, trivia: true });
      const tokens = [...cursor].filter(({ type }) => type !== "whitespace");
      snapshot = cursor.snapshot();
      return tokens.map(({ type }) => type).join(" ");
    });
    expect(types).toEqual([
      "identifier comment",
      "comment string",
      "string comment",
      "comment",
      "directive directive-name identifier splice",
      "operator identifier",
      "directive directive-name",
    ]);
  });
});

describe("a name beyond ASCII", () => {
  test.each(["😀", "a😀", "€", "x²", "·a", "a\u0301", "👩\u200D🔬", "\u{EFFFD}"])(
    "may be %j, as in GCC",
    (name) => {
      expect(lex(`${name};`)).toEqual([`identifier ${name}`, "punctuation ;"]);
    },
  );

  test.each(["×", "→", "“", "\u00A0", "\u0301", "\uFEFF", "\u202E", "\u2066"])(
    "does not start with %j",
    (char) => {
      expect(lex(`a ${char}b`, { unknown: "token" })).toEqual([
        "identifier a",
        `unknown ${char}`,
        "identifier b",
      ]);
    },
  );
});
