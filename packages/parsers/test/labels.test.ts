import {
  BeginEndPairParser,
  IdentifierParser,
  IndentationParser,
  KeywordParser,
  NumberParser,
  RegexParser,
  Toks,
} from "toks";
import { expect, onTestFinished, test } from "vitest";

const names = (toks: Toks) => toks.explain().map(({ name }) => name);

function minify(parserClass: { name: string }): void {
  const { name } = parserClass;
  Object.defineProperty(parserClass, "name", { value: "x" });
  onTestFinished(() => void Object.defineProperty(parserClass, "name", { value: name }));
}

test.each<[string, { name: string }, (options: object) => unknown]>([
  ["Keyword", KeywordParser, (options) => new KeywordParser("a", "t", options)],
  ["Pair", BeginEndPairParser, (options) => new BeginEndPairParser("<", ">", "t", options)],
  ["Regex", RegexParser, (options) => new RegexParser(/a/, "t", options)],
  ["Identifier", IdentifierParser, (options) => new IdentifierParser("t", options)],
  ["Number", NumberParser, (options) => new NumberParser("t", options)],
  ["Indentation", IndentationParser, (options) => new IndentationParser(options)],
])("messages say %s when the class has lost its name", (label, parserClass, make) => {
  minify(parserClass);
  expect(() => make({ skp: true })).toThrow(new RegExp(`^${label} \\(type "\\w+"\\): unknown option`));
  expect(names(new Toks().addParser(make({}) as never))[0].split(" ")[0]).toBe(label);
});

test("a subclass goes by its own label, or else its name, or else the label that it inherits", () => {
  class Labelled extends NumberParser {
    static override readonly label = "Price";
  }
  class Named extends NumberParser {}
  const toks = new Toks();
  for (const Class of [Labelled, Named, class extends NumberParser {}]) toks.addParser(new Class("t"));
  expect(names(toks)).toEqual(['Price (type "t")', 'Named (type "t")', 'Number (type "t")']);
});
