// Which class set a hint that is a field, however the classes were written or compiled.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code

import { transformSync } from "esbuild";
import { type ParserLike, Toks } from "toks";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { types } from "../runs.js";

/** Both take `#`. `Derived` also takes `@`, and has these members besides. */
function classesWith(members: string): string {
  return `
    class Base {
      type = "t";
      firstChars = "#";
      parse(stream) { return stream.eat("#") ? stream.token("t") : null; }
    }
    class Derived extends Base {
      ${members}
      parse(stream) { return stream.eat("@") ? stream.token("t") : super.parse(stream); }
    }
    made.parser = new Derived();`;
}

function instanceOf(code: string): ParserLike {
  const made = {} as { parser: ParserLike };
  new Function("made", code)(made);
  return made.parser;
}

/** The types of `# @`, and why the parser is called. */
function behaviourOf(code: string): [types: string, reason: string] {
  const toks = new Toks().addParser(instanceOf(code));
  return [types(toks, "# @").join(" "), toks.explain()[0].reason];
}

const KEPT = ["t t", "it has no pattern; it is called at its firstChars"];
const EVERYWHERE = "it is called at every position it reaches, having no firstChars";
const DROPPED = [
  "t t",
  `it overrides parse, so the firstChars that it inherits does not count; ${EVERYWHERE}`,
];
const UNSURE = [
  "t t",
  `it overrides parse, and its source does not show whether firstChars is its own, so that does not count (a getter would); ${EVERYWHERE}`,
];

const tsc = (target: "ES5" | "ES2020" | "ES2022", useDefineForClassFields?: boolean) => (code: string) =>
  ts.transpile(code, { target: ts.ScriptTarget[target], useDefineForClassFields, ignoreDeprecations: "6.0" });
const esbuild = (target: string, minify: boolean) => (code: string) =>
  transformSync(code, { target, minify }).code;

const COMPILERS: [name: string, compile: (code: string) => string][] = [
  ["as written", (code) => code],
  ["by tsc for ES5", tsc("ES5")],
  ["by tsc for ES5, defining fields", tsc("ES5", true)],
  ["by tsc for ES2020", tsc("ES2020")],
  ["by tsc for ES2020, defining fields", tsc("ES2020", true)],
  ["by tsc for ES2022", tsc("ES2022")],
  ["by esbuild for ES2020", esbuild("es2020", false)],
  ["by esbuild for ES2020, minified", esbuild("es2020", true)],
  ["by esbuild for ES2022, minified", esbuild("es2022", true)],
];

const SETS = [
  'firstChars = "#@";',
  '"firstChars" = "#@";',
  "['firstChars'] = '#@';",
  'other = 1\nfirstChars /* of both */ = "#@"\n',
  'constructor() { super(); this.firstChars = "#@"; }',
  'constructor({ more } = { more: "@" }) { super(); this["firstChars"] = this.firstChars + more; }',
  'constructor() { super(); const self = this; self.firstChars = "#@"; }',
  'constructor() { super(); Object.defineProperty(this, "firstChars", { value: "#@" }); }',
  'quote = /["{]/; half = 4 / 2; text = `}${{ a: "`" }.a}`; firstChars = "#@";',
];

const DOES_NOT_SET = [
  "",
  '/* no firstChars = "#" here */',
  '// this.firstChars = "#"\n',
  'constructor() { super(); /* this.firstChars = "#" */ }',
  "note = 'firstChars = \"#\"';",
  "constructor() { super(); this.note = 'this.firstChars = \"#\"'; }",
  'note = `; firstChars = ${"`"} this.firstChars = `;',
  "note = /; this.firstChars = /;",
  'constructor(firstChars = "#") { super(); this.note = firstChars; }',
  'constructor({ firstChars = "#" } = {}) { super(); this.note = firstChars; }',
  'constructor() { super(); let firstChars; firstChars = "#"; this.note = firstChars; }',
  'constructor() { super(); this.note = {}; this.note.firstChars = "#"; }',
  'constructor() { super(); const note = { of: this }; note.firstChars = "#"; }',
  'constructor() { super(); this.note = Reflect.get(this, "firstChars"); }',
  'constructor() { super(); this.note = this.firstChars === "#"; }',
  'static firstChars = "#";',
  'static { this.firstChars = "#"; }',
  'note = (firstChars) => firstChars = "#";',
  'note = { firstChars: "#" };',
  'reset() { this.firstChars = "#"; }',
  'static make(parser) { parser.firstChars = "#"; }',
];

describe.each(COMPILERS)("a subclass that overrides parse, %s", (_, compile) => {
  const behaviours = (rows: string[]) => {
    const makers = rows.map((members) => `function (made) {${classesWith(members)}}`);
    const code = compile(`made.makers = [${makers}];`);
    return rows.map((members, index) => [members, behaviourOf(`${code};\nmade.makers[${index}](made);`)]);
  };

  test("keeps a hint that it sets", () => {
    expect(behaviours(SETS)).toEqual(SETS.map((members) => [members, KEPT]));
  });

  test("loses one that it only seems to set", () => {
    expect(behaviours(DOES_NOT_SET)).toEqual(DOES_NOT_SET.map((members) => [members, DROPPED]));
  });
});

describe("classes made of functions", () => {
  const classes = (body: string, link = "Derived.prototype.constructor = Derived;") => `
    function _defineProperty(object, key, value) { object[key] = value; }
    function _assertThisInitialized(self) { return self; }
    function _callSuper(self) { return Reflect.construct(Base, [], Derived); }
    function Base() { this.type = "t"; this.firstChars = "#"; }
    Base.prototype.parse = () => null;
    function Derived() { var _this; _this = _callSuper(this, Derived, []); ${body}; return _this; }
    Derived.prototype = Object.create(Base.prototype);
    Derived.prototype.parse = (stream) => stream.match(/[#@]/) && stream.token("t");
    ${link}
    made.parser = new Derived();`;

  test.each([
    ['_defineProperty(_this, "firstChars", "#@")', KEPT],
    ['_defineProperty(_assertThisInitialized(_this), "firstChars", "#@")', KEPT],
    ['_this.firstChars = "#@"', KEPT],
    ['_defineProperty(_this, "other", "firstChars")', DROPPED],
  ])("with helpers like Babel's: %s", (body, expected) => {
    expect(behaviourOf(classes(body))).toEqual(expected);
  });

  test.each([
    ["is hidden", "Derived.prototype.constructor = Derived.bind();"],
    ["is not the prototype's own", ""],
    ["is no function", "Derived.prototype.constructor = undefined;"],
  ])("whose constructor %s lose the hint, and explain() says why", (_, link) => {
    expect(behaviourOf(classes("", link))).toEqual(UNSURE);
  });
});

test("a source that cannot be read loses the hint too", () => {
  const members = 'constructor() { super(); if (this) /[{]/.test(""); this.firstChars = "#@"; }';
  expect(behaviourOf(classesWith(members))).toEqual(UNSURE);
});

test("a getter counts without any search", () => {
  const code = classesWith('get firstChars() { return "#@"; }').replace(
    'firstChars = "#";',
    'get firstChars() { return "#"; }',
  );
  expect(behaviourOf(`${code}; Derived.prototype.constructor = undefined;`)).toEqual(KEPT);
});

describe.each(['firstChars = "#";', 'get firstChars() { return "#"; }'])(
  "where parse is a field of a class with %s",
  (hint) => {
    const classes = (members: string) => `
      class Base { type = "t"; ${hint} parse = (stream) => stream.match(/#/) && stream.token("t"); }
      class Derived extends Base { ${members} }
      made.parser = new Derived();`;
    const override = 'parse = (stream) => stream.match(/[#@]/) && stream.token("t");';

    test("a subclass's field overrides it like a method", () => {
      expect(behaviourOf(classes(override))).toEqual(DROPPED);
      expect(behaviourOf(classes(`${override} firstChars = "#@";`))).toEqual(KEPT);
      expect(behaviourOf(classes(""))).toEqual(["t default", KEPT[1]]);
    });
  },
);
