import { readFileSync } from "node:fs";
import { TokenizeError } from "@toks/core";
import { type ParseOptions, parse, tokenize, tokenizer } from "@toks/languages/c";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { thrown } from "../../../core/test/runs.js";
import { codeOf, leavesOf, nodesOf, outline } from "./trees.js";

const SLOW = { timeout: 120_000 };
const FIXTURES = ["c17.c", "gnu.c", "c23.c"];
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

function failure(source: string, options?: ParseOptions): string {
  const { code, line, column, reason } = thrown(TokenizeError, () => parse(source, options));
  return `${code} ${line}:${column} ${reason}`;
}

describe.each(FIXTURES)("%s", (name) => {
  const source = fixture(name);

  test("every token is a leaf, in order", () => {
    expect(leavesOf(parse(source))).toEqual(tokenize(source));
  });

  test("tokens give the same tree, however they were made", () => {
    const tree = parse(source);
    expect(parse(tokenize(source))).toEqual(tree);
    expect(parse(tokenizer.scan(source))).toEqual(tree);
    expect(outline(parse(`\uFEFF${source.replaceAll("\n", "\r\n")}`))).toBe(outline(tree));
  });

  test("trivia and the end of the file are leaves too", () => {
    const tokens = tokenize(source, { trivia: true, eof: true });
    expect(leavesOf(parse(tokens))).toEqual(tokens);
  });

  test("a directive may stand between any two tokens", () => {
    const texts = tokenize(source).map(({ text }) => text);
    const marked = texts.join("\n#pragma x\n");
    expect(leavesOf(parse(marked))).toEqual(tokenize(marked));
    expect(nodesOf(parse(marked), "directive")).toHaveLength(texts.length - 1);
  });

  test("damaged, it parses whole or fails with a position", SLOW, () => {
    const tokens = tokenize(source);
    const index = fc.nat(tokens.length - 1);
    const property = fc.property(
      index,
      fc.nat(3),
      fc.array(index, { maxLength: 2 }),
      fc.boolean(),
      (at, cut, added, guessTypes) => {
        const damaged = [
          ...tokens.slice(0, at),
          ...added.map((from) => tokens[from]),
          ...tokens.slice(at + cut),
        ];
        let leaves: unknown[];
        try {
          leaves = leavesOf(parse(damaged, { guessTypes }));
        } catch (error) {
          return error instanceof TokenizeError && error.line > 0 && error.reason.startsWith("expected ");
        }
        return leaves.length === damaged.length && leaves.every((leaf, place) => leaf === damaged[place]);
      },
    );
    fc.assert(property, { ...cases(125), seed: 4 });
  });
});

describe("the tree", () => {
  test("of no tokens", () => {
    expect(parse("/* nothing */")).toEqual({ title: "translation_unit", children: [] });
  });

  test.each([
    ["a - b + c * d / e", "additive_expr‹a - b + multiplicative_expr‹c * d / e››"],
    ["a * b + c << d", "shift_expr‹additive_expr‹multiplicative_expr‹a * b› + c› << d›"],
    ["a || b * c == d || e", "logical_or_expr‹a || equality_expr‹multiplicative_expr‹b * c› == d› || e›"],
    [
      "a && b | c ^ d & e",
      "logical_and_expr‹a && inclusive_or_expr‹b | exclusive_or_expr‹c ^ and_expr‹d & e››››",
    ],
    ["a = b += c, d", "expr‹assignment_expr‹a = assignment_expr‹b += c›› , d›"],
    ["a ? b : c ? d : e", "conditional_expr‹a ? b : conditional_expr‹c ? d : e››"],
    [
      "-*a->b[1](c, d)++",
      "unary_expr‹- unary_expr‹* postfix_expr‹a -> b [ 1 ] ( argument_expr_list‹c , d› ) ++›››",
    ],
    ["(int)a * b", "multiplicative_expr‹cast_expr‹( int ) a› * b›"],
    ["sizeof(int) * b", "multiplicative_expr‹unary_expr‹sizeof ( int )› * b›"],
    ["sizeof (a)[0]", "unary_expr‹sizeof postfix_expr‹primary_expr‹( a )› [ 0 ]››"],
    ["(int){1}.a", "postfix_expr‹( int ) { 1 } . a›"],
    ['"a" "b"', 'primary_expr‹"a" "b"›'],
  ])("of %s", (source, expected) => {
    expect(outline(nodesOf(parse(`void f() { ${source}; }`), "expr")[0])).toBe(expected);
  });

  test("has flat lists", () => {
    expect(outline(parse("static const int **a[1][2], b, c; int d; int e;"))).toBe(
      "translation_unit‹declaration‹declaration_specifiers‹static const int› init_declarator_list‹" +
        "declarator‹pointer‹* *› direct_declarator‹a [ 1 ] [ 2 ]›› , b , c› ;› declaration‹int d ;› declaration‹int e ;››",
    );
  });

  test("gives an else to the nearest if", () => {
    expect(outline(nodesOf(parse("void f() { if (a) if (b) ; else ; }"), "stmt")[0])).toBe(
      "selection_stmt‹if ( a ) selection_stmt‹if ( b ) ; else ;››",
    );
  });
});

describe("typedef names", () => {
  /** For each `T * x`, whether it was read as a declaration (D) or as a product (P). */
  function readings(source: string): string {
    const tree = parse(`typedef int T; ${source}`);
    const types = new Set(nodesOf(tree, "typedef_name").flatMap(leavesOf));
    const leaves = leavesOf(tree);
    const uses = leaves.filter((leaf, at) => leaf.value === "T" && leaves[at + 2]?.value === "x");
    return uses.map((leaf) => (types.has(leaf) ? "D" : "P")).join("");
  }

  test.each([
    ["a variable hides one to the end of its block", "void f() { T*x; { int T; T*x; } T*x; }", "DPD"],
    ["even a variable of that type", "void f() { T T; T*x; }", "P"],
    ["from the end of its declarator", "void f() { int T[sizeof(T)] = { T*x }; }", "P"],
    ["a typedef hides a variable", "void f(int T) { { typedef int T; T*x; } T*x; }", "DP"],
    ["a parameter hides one in the body alone", "void f(int T) { T*x; } T*x;", "PD"],
    ["and in later parameters", "void f(int T, int a[T*x]); T*x;", "PD"],
    [
      "only the function's own parameters count",
      "int (*f(int a))(int T) { T*x; } int (*g(int T))(int a) { T*x; }",
      "DP",
    ],
    ["and not those of a parameter", "void f(void g(int T)) { T*x; }", "D"],
    ["in parentheses it is a parameter's type", "void f(int (T)) { T*x; }", "D"],
    ["unless a star comes first", "void f(int (*T)) { T*x; }", "P"],
    [
      "an enumerator hides one after its value",
      "void f() { enum { T = sizeof(T), U = T*x }; T*x; } T*x;",
      "PPD",
    ],
    ["even from inside a struct", "void f() { struct { enum { T } e; } s; T*x; }", "P"],
    [
      "members, tags and labels do not",
      "void f() { struct T { int T; unsigned T : 1; } s; s.T; T: goto T; T*x; }",
      "D",
    ],
    ["a loop is a scope", "void f() { for (int T;;) if (1) T*x; T*x; }", "PD"],
    ["a selection is one", "void f() { if (sizeof(enum { T })) ; else T*x; T*x; }", "PD"],
    ["and so is each branch", "void f() { if (1) sizeof(enum { T }); else { T*x; } }", "D"],
    ["a plain statement is none", "void f() { sizeof(enum { T }); T*x; }", "P"],
  ])("%s", (_, source, expected) => {
    expect(readings(source)).toBe(expected);
  });

  test("tell a cast from a subtraction or a call", () => {
    const tree = parse("typedef int T; int a = (T)-1, b = (a)-1, c = (T)(a), d = (a)(a);");
    expect(codeOf(tree, "cast_expr")).toEqual(["( T ) - 1", "( T ) ( a )"]);
  });

  test("do not outlast a parse", () => {
    parse("typedef int T;");
    expect(failure("T a;")).toBe('expected 1:1 expected a type, found "T", which no typedef declares');
  });

  test("may be given", () => {
    expect(codeOf(parse("void f() { T * a; }", { typedefs: ["T"] }), "typedef_name")).toEqual(["T"]);
  });

  test("C23's keywords and the compilers' types may be declared, as in C17", () => {
    const source = `typedef enum { false, true } bool; typedef float _Float32; bool a = true;
      int constexpr, alignas = 1, typeof, asm, nullptr; void f() { constexpr = s.typeof(asm); }`;
    expect(codeOf(parse(source), "typedef_name")).toEqual(["bool"]);
  });
});

describe("guessed types", () => {
  test.each([
    "T a; static T *b(void);",
    "T (*a)(void);",
    "struct s { T a : 1; };",
    "void f(T, int);",
    "void f(const T *);",
    "void f(T *a);",
    "void f() { T *a = 0; }",
    "void f() { T const a; }",
    "void f() { for (T i = 0;;); }",
    "int a = (T)b;",
    "int a = (T)++b;",
    "int a = (T **)-1;",
    "int a = (T[]){ 1 };",
    "int a = (T (*)(int))b;",
    "int a = sizeof(T const);",
  ])("%s", (source) => {
    expect(new Set(codeOf(parse(source, { guessTypes: true }), "typedef_name"))).toEqual(new Set(["T"]));
    expect(parse(`#include <t.h>\n${source}`).children[1]).toMatchObject({ title: "external_declaration" });
    expect(failure(`#include <t.h>\n${source}`, { guessTypes: false })).toMatch(/^expected 2:/);
  });

  test("leave expressions alone", () => {
    const source = "main(n) { n * b; f(*p); g(x); a = (A) - 1 + (B)(2) + (C * d) + sizeof(D) + (E)++; }";
    expect(parse(source, { guessTypes: true })).toEqual(parse(source));
  });

  test("are remembered", () => {
    expect(codeOf(parse("T a = (T)-1;", { guessTypes: true }), "cast_expr")).toEqual(["( T ) - 1"]);
  });
});

describe("directives", () => {
  const source =
    '#define A \\\n  1 /*\n*/ + \\\n\n int a = // b \\\n c\n#\n 2; _Pragma("x")\n#undef A // /*\nint b; /**/';
  const directives = ["# define A 1 +", "#", '_Pragma ( "x" )', "# undef A"];

  test("end with their logical line", () => {
    expect(codeOf(parse(source), "directive")).toEqual(directives);
    expect(codeOf(parse(tokenize(source)), "directive")).toEqual(directives);
    expect(nodesOf(parse(tokenizer.scan(source, { trivia: true })), "declaration")).toHaveLength(2);
  });

  test("do so in a copy of the tokens too", () => {
    const tokens = tokenize(source);
    for (const copy of [[...tokens], tokens.values(), tokens.filter(({ type }) => type !== "comment")])
      expect(parse(copy)).toEqual(parse(source));
  });

  test.each(["#define A \\\n int a;", "#define A /*\n*/ int a;", "#if A \\\r\n\\\r\n|| B\r\n#endif"])(
    "tokens that do not show where %j ends are refused",
    (text) => {
      for (const tokens of [tokenizer.scan(text), structuredClone(tokenize(text))])
        expect(() => parse(tokens)).toThrow(
          /1:1: these tokens do not show where this directive ends.*trivia: true/,
        );
      expect(nodesOf(parse(tokenizer.scan(text, { trivia: true })), "declaration")).toEqual([]);
    },
  );

  test.each([
    "#define A 1\n\n  int a;",
    "#include <a.h> // b\r\n#ifdef A\r\nint a;\r\n#endif /* A */\r\nint b;",
  ])("any tokens show where those of %j end", (text) => {
    expect(parse(tokenizer.scan(text))).toEqual(parse(text));
  });

  test("stay outside the node that follows", () => {
    expect(outline(parse("#if A\nint a;\n#endif"))).toBe(
      "translation_unit‹directive‹# if A› declaration‹int a ;› directive‹# endif››",
    );
  });

  test("what is under #if 0 is not parsed", () => {
    const tree = parse("#if 0\nnot C (\n#ifdef A\nat all\n#endif\n#else\nint a;\n#endif");
    expect(codeOf(tree, "disabled_group")).toEqual(["not C (", "at all"]);
    expect(codeOf(tree, "declaration")).toEqual(["int a ;"]);
  });

  test.each([
    "ifdef __cplusplus",
    "if __cplusplus",
    "if defined __cplusplus",
    "if defined(__cplusplus) // C++",
  ])("nor is what is under #%s", (condition) => {
    const tree = parse(
      `#${condition}\nextern "C" {\n#else\nint a;\n#endif\nint b;\n#${condition}\n}\n#endif`,
    );
    expect(codeOf(tree, "disabled_group")).toEqual(['extern "C" {', "}"]);
    expect(codeOf(tree, "declaration")).toEqual(["int a ;", "int b ;"]);
  });

  test.each(["ifndef __cplusplus", "if !defined(__cplusplus)", "if defined(__cplusplus) || A", "if 0 || A"])(
    "what is under #%s is parsed",
    (condition) => {
      expect(codeOf(parse(`#${condition}\nint a;\n#endif`), "declaration")).toEqual(["int a ;"]);
    },
  );
});

describe("implicit int", () => {
  test.each([
    ...["g();", "g(a, b);", "x;", "x = 1;", "a[] = { 1 };", "*p;", "(*f)();", "x, y = 2, *p, f(int);"],
    ...["__extension__ x = 1;", "[[maybe_unused]] x;", "x __attribute__((unused)) = 1;", 'g() asm("h");'],
  ])("%s declares what it would with int", (source) => {
    const declared = (text: string) => codeOf(parse(text, { guessTypes: true }), "direct_declarator");
    expect(declared(source)).toEqual(declared(source.replace(/^(?:__extension__ |\[\[\w+\]\] )?/, "$&int ")));
    expect(nodesOf(parse(source), "declaration")).toHaveLength(1);
  });

  test.each(["main() {}", "*f(a) char a; {}", "(f)() {}"])("%s is a definition", (source) => {
    expect(nodesOf(parse(source), "function_definition")).toHaveLength(1);
  });

  test("is only at file scope, and hides no typedef", () => {
    expect(codeOf(parse("x; typedef int T; T (y); f() { x = 1; g(); *p; }"), "declaration")).toEqual([
      "x ;",
      "typedef int T ;",
      "T ( y ) ;",
    ]);
    expect(codeOf(parse("typedef int T; T (y);"), "typedef_name")).toEqual(["T"]);
  });
});

describe("errors", () => {
  test.each([
    ["int a", '1:6 expected "," or ";", found the end of the input'],
    ["int a = ;", '1:9 expected an expression, found ";"'],
    ["int 1;", '1:5 expected a name, found "1"'],
    ["}", '1:1 expected a declaration, found "}"'],
    ["T *a;", '1:1 expected a type, found "T", which no typedef declares'],
    ["T const a;", '1:1 expected a type, found "T", which no typedef declares'],
    ["f(1);", '1:3 expected a type, found "1"'],
    ["int a {}", '1:7 expected "," or ";", found "{"'],
    ["int (*f)() {}", '1:12 expected "," or ";", found "{"'],
    ["int f(int a,);", '1:13 expected a type, found ")"'],
    ["int f(int, ..., int);", '1:15 expected ")" to close the "(" at 1:6, found ","'],
    ["struct;", '1:7 expected a name or "{", found ";"'],
    ["struct s { static int a; };", '1:12 expected a type, found "static"'],
    ["struct s { union : 1; };", '1:18 expected a name or "{", found ":"'],
    ["struct s { enum : 1; };", '1:17 expected a name or "{", found ":"'],
    ["enum e {};", '1:9 expected a name, found "}"'],
    ["int a[] = { 1 2 };", '1:15 expected "," or "}" to close the "{" at 1:11, found "2"'],
    ["int a __attribute__((b]);", '1:23 expected ")" to close the "(" at 1:21, found "]"'],
    ["void f() {\n  return 0\n}", '3:1 expected ";", found "}"'],
    ["void f() {\n  g();\n", '2:7 expected "}" to close the "{" at 1:10, found the end of the input'],
    ["void f() { else; }", '1:12 expected a statement, found "else"'],
    ["void f() { if (a) int b; }", '1:19 expected a statement, found "int"'],
    ["void f() { do; until (a); }", '1:16 expected "while", found "until"'],
    ["void f() { a ? b; }", '1:17 expected ":" to close the "?" at 1:14, found ";"'],
    [
      "void f() { a + b = c; }",
      '1:18 expected the end of the expression, found "=", whose left side cannot be assigned to',
    ],
    ["void f() { FILE *a = 0; }", '1:12 expected a type, found "FILE", which no typedef declares'],
    ["void f() { size_t a; }", '1:12 expected a type, found "size_t", which no typedef declares'],
    ["void f() { typedef int T; } T a;", '1:29 expected a type, found "T", whose typedef is out of scope'],
    ["int T; T a;", '1:8 expected a type, found "T", which is declared as something else here'],
    ["typedef int T; int a = T;", '1:24 expected an expression, found "T", which names a type'],
    ['# 7 "a.h" 1\n\nint a b;', '3:7 expected "," or ";", found "b" (from a.h:8)'],
  ])("%j", (source, expected) => {
    expect(failure(source)).toBe(`expected ${expected}`);
  });

  test("have the file's name and an excerpt", () => {
    const message = 'a.c:1:7: expected "," or ";", found "b"\nint a b;\n      ^';
    expect(() => parse("int a b;", { filename: "a.c" })).toThrow(message);
    expect(() => parse(tokenize("int a b;", { filename: "a.c" }))).toThrow(message);
  });

  test("a wrong call is refused", () => {
    for (const input of [undefined, 1, new Uint8Array(0), ["int"], [null]]) {
      expect(() => parse(input as never)).toThrow("takes a string or the tokens of one");
    }
    expect(() => parse("", { typedef: [] } as never)).toThrow('Did you mean "typedefs"?');
  });
});

describe("size", SLOW, () => {
  const inBody = (code: string) => `void f() { ${code}; }`;
  const nest = (open: string, inner: string, close: string, count: number) =>
    open.repeat(count) + inner + close.repeat(count);

  test("500 levels parse, and 501 are refused", () => {
    expect(nodesOf(parse(`int a = ${nest("(", "1", ")", 500)};`), "expr")).toHaveLength(500);
    expect(failure(`int a = ${nest("(", "1", ")", 501)};`)).toBe(
      "limit 1:509 the code is nested more than 500 levels deep",
    );
  });

  test.each([
    ["", "{", "", "}"],
    ["", "if (a) ", "", ""],
    ["", "do ", "", "; while (a)"],
    ["", "for (;;) ", "", ""],
    ["", "int g() {", "", "}"],
    ["", "({", "", ";})"],
    ["", "a || a && a | a ^ a & a == a < a << a + a * f(", "a", ")"],
    ["", "a[", "a", "]"],
    ["", "a ? ", "a", " : a"],
    ["", "!", "a", ""],
    ["", "++ ", "a", ""],
    ["", "sizeof ", "a", ""],
    ["", "(int)", "a", ""],
    ["", "(int){", "1", "}"],
    ["", "_Generic(a, int: ", "a", ")"],
    ["", "typeof(", "int", ")"],
    ["", "struct {", "int", " a;}"],
    ["", "enum e : ", "int", ""],
    ["", "enum { A = sizeof(", "int", ")}"],
    ["int ", "(", "a", ")"],
    ["int a", "(int", "", ")"],
    ["int a = ", "{", "1", "}"],
    ["int a __attribute__", "(", "", ")"],
  ])("%s%s… nested 20,000 deep is refused", (before, open, inner, close) => {
    expect(parse(inBody(before + nest(open, inner, close, 200))).children).toHaveLength(1);
    expect(failure(inBody(before + nest(open, inner, close, 20_000)))).toMatch(/^limit 1:/);
  });

  test.each([
    ["", "if (a) ; else ", ""],
    ["", "case 1: ", ""],
    ["", "a ? a : ", "a"],
    ["", "a = ", "a"],
    ["", "a + ", "a"],
    ["a", ".b", ""],
    ["int ", "*", "a"],
    ["int a[] = {", "1, ", "}"],
  ])("%s%s… repeated 20,000 times is no nesting", (before, repeated, after) => {
    const tokens = tokenize(inBody(before + repeated.repeat(20_000) + after));
    expect(leavesOf(parse(tokens)).length).toBe(tokens.length);
  });
});
