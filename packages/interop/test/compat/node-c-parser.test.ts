import { createRequire } from "node:module";
import lexer, { type LexerToken } from "toks/compat/node-c-lexer";
import parser, * as entry from "toks/compat/node-c-parser";
import { expect, test } from "vitest";

type Child = { title: string; children?: Child[] } | LexerToken;

const original: typeof parser = createRequire(import.meta.url)("node-c-parser");
const { tokenize } = parser.lexer.lexUnit;

/** The original nests these in themselves, where it nests other lists in `…_p` nodes. */
const SELF_NESTED = ["declaration_specifiers", "specifier_qualifier_list", "pointer"];

function flattened(child: Child, parent = ""): Child[] {
  if (!("title" in child)) return [child];
  const { title } = child;
  const children = (child.children ?? []).flatMap((next) => flattened(next, title));
  const isHelper = /_p$|^EPSILON$/.test(title) || (title === parent && SELF_NESTED.includes(title));
  return isHelper ? children : [{ title, children }];
}

const leavesOf = (child: Child): Child[] =>
  "title" in child ? (child.children ?? []).flatMap(leavesOf) : [child];

test("require gives the parser and the lexer", () => {
  expect(entry["module.exports"]).toBe(parser);
  expect(parser.lexer).toBe(lexer);
});

test.each([
  'int main(){ printf("Hello World!"); return 0; }',
  "static const unsigned long a = 1, *const *b, c[2][3], (*d)(int, char *e, ...);",
  "struct s { const int a : 1; int : 2; struct s *b; } c; union u d; enum e { A = 1 } f;",
  "int a[] = { 1, [2] = 3, { .b.c = 4 } };",
  "inline void f(int (*)(void), int[], int a[const 1]) {}",
  "int f(a, b) int a; int b; { ; }",
  "void f() { a = b += c ? d, e : g; }",
  "void f() { a || b && c | d ^ e & g == h < i << j + k - l * m; }",
  "void f() { -(int)a; ++b; sizeof c; sizeof(int *); }",
  "void f() { a[1].b->c(d, e)++; (struct s){ 1 }; (a + b); }",
  "void f() { if (a) b; else { int c; } switch (a) { case 1: break; default: continue; } }",
  "void f() { l: while (a) goto l; do ; while (a); for (a; b; c) return; for (int i;;) ; }",
])("the tree of %s is the original's with flat lists", { timeout: 60_000 }, (source) => {
  const tokens = tokenize(source);
  expect([parser.parse(tokens)]).toEqual(flattened(original.parse(tokens) as Child));
});

test.each([
  'char *a = "b" "c";',
  "struct s { union { int a; }; };",
  "int a[] = { 1, 2, };",
  "typedef int T; T f(T a) { const T *b = (T *)&a; }",
  "int main() { clock_t a; FILE *b = 0; return a / ((clock_t) 1000); }",
  '#pragma once\nvoid f() { asm("" ::: "memory"); }',
])("%s parses, with the very tokens as leaves", (source) => {
  const tokens = tokenize(source);
  const leaves = leavesOf(parser.parse(tokens) as Child);
  expect(leaves).toHaveLength(tokens.length);
  for (const [index, leaf] of leaves.entries()) expect(leaf).toBe(tokens[index]);
});

test("takes the original's tokens", { timeout: 60_000 }, () => {
  const source = "int f() { return a <: 1 :> + 'b'; }";
  expect(parser.parse(original.lexer.lexUnit.tokenize(source))).toMatchObject({ title: "translation_unit" });
});

test.each(["", "int a", "int a = @1;", "int 1x;", "int f() { return 0 }", "int a; /* b"])(
  "%j gives null",
  (source) => {
    expect(parser.parse(tokenize(source))).toBeNull();
  },
);

test("a long chain of else-ifs does not overflow the stack", { timeout: 60_000 }, () => {
  expect(parser.parse(tokenize(`void f() { ${"if (a) ; else ".repeat(5000)}; }`))?.title).toBe(
    "translation_unit",
  );
});

test.each([
  "#define A \\\n  int a;\nint b;",
  "#define A /*\n*/ int a;\r\nint b;",
  "#define A int\\\n a;\nint b;",
])("the directive of %j ends with its logical line", (source) => {
  const titles = parser.parse(tokenize(source))?.children.map((child) => "title" in child && child.title);
  expect(titles).toEqual(["directive", "external_declaration"]);
});
