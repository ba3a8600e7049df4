import { parse } from "toks/sexpr";
import { expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 60_000 });

const outline = (form) =>
  form.children ? [form.bracket ?? form.name ?? form.type, ...form.children.map(outline)] : form.value;

test("a list has its bracket, its place and its children", () => {
  expect(parse("# none\r\n [x]")).toEqual([
    {
      ...{ type: "list", bracket: "[", offset: 9, line: 2, column: 2, end: 12 },
      children: [{ type: "symbol", value: "x", text: "x", offset: 10, line: 2, column: 3 }],
    },
  ]);
  expect(parse(" # nothing")).toEqual([]);
});

test("a quote takes the next form", () => {
  const forms = parse("(a {1 true}) ''() '\"s\" 'b");
  expect(forms.map(outline)).toEqual([
    ["(", "a", ["{", 1, true]],
    ["quote", ["quote", ["("]]],
    ["quote", "s"],
    "b",
  ]);
  expect(forms[1]).toMatchObject({ offset: 13, end: 17 });
});

test("a script with annotations, which may hold any token", () => {
  const source = '(module (@a ] (@) (@b x")"y) ;) (; ) ;) $m) (assert_return (f32.const nan:canonical))';
  expect(parse(source, { dialect: "wat" }).map(outline)).toEqual([
    ["(", "module", ["a", "]", ["(", "@"], ["b", 'x")"y'], ";"], "m"],
    ["(", "assert_return", ["(", "f32.const", "nan:canonical"]],
  ]);
});

test.each([
  ["lisp", "(a (b)\n (c", 'f:2:2: unclosed "(": no ")"'],
  ["lisp", "(a))", 'f:1:4: ")" closes nothing'],
  ["lisp", '( 123 ] "', 'f:1:7: expected ")" to close the "(" at 1:1, but found "]"'],
  ["lisp", "(a ')", "f:1:4: expected a form after the quote"],
  ["lisp", "'", "f:1:1: expected a form after the quote"],
  ["wat", "(a (@b ()", "f:1:4: unclosed annotation"],
  ["wat", "((@a) 0$x)", 'f:1:7: "0$x" is not a keyword'],
  ["wat", "(@ a)", 'f:1:2: "@" is not a keyword'],
])("%s: %j points at the culprit", (dialect, source, message) => {
  expect(() => parse(source, { dialect, filename: "f" })).toThrow(message);
});

test.each([
  ["lisp", "(", ")"],
  ["lisp", "' ", ""],
  ["wat", "(", ")"],
  ["wat", "(@a ", ")"],
])("%s: 100,000 levels of %j", (dialect, open, close) => {
  let [form] = parse(`${open.repeat(100_000)}x${close.repeat(100_000)}`, { dialect });
  let depth = 0;
  for (; form.children; depth++) [form] = form.children;
  expect(depth).toBe(100_000);
});
