import { readdirSync } from "node:fs";
import { defineLanguage } from "toks";
import { describe, expect, test } from "vitest";
import { FIRST, loadPreset, presets } from "../src/presets.js";

const cases: Record<string, [text: string, types: string]> = {
  "Toy language": ["if iffy == #00FF7F /* /* */ */ @a", "if identifier == colour annotation"],
  Python: ["if rb'a':\n  1_0j", "if string : newline indent number newline dedent"],
  JavaScript: ["a / b; /c/g", "identifier / identifier ; regex"],
  SQL: ["SeLeCt $a$'$a$ <@ $1", "select string operator parameter"],
  Template: ["a{{ b is not 1 }}", "text,embed-start,identifier,is not,number,embed-end"],
  HTML: [
    "<script>a // b</script><p>c",
    "< tag-name embed-start identifier embed-end tag-name > < tag-name > text",
  ],
  CSS: ["a{b:1px}", "identifier { identifier : number }"],
  Go: ["a := 1\n", "identifier := number ;"],
  Lua: ["local a = [=[]]]=]", "local identifier = string"],
  Rust: ["fn a<'b>", "fn identifier < lifetime >"],
  Shell: ["a | b", "identifier | identifier"],
  YAML: ["- a", "indicator plain"],
  C: [
    "#define A \\\n 1\nL'a' u8\"b\" 1ul 0x1p-3 a->b >>= ...",
    "directive character string number number identifier -> identifier >>= ...",
  ],
  JSON5: [
    "{nullable: null, NaNs: -NaN, $: +.5e1}",
    "{ identifier : null , identifier : number , identifier : number }",
  ],
  Lisp: [
    "(let* 1+ -1 ,@a #\\( #t) ; b",
    "open identifier identifier number splice identifier character boolean close",
  ],
  "Indented language": [
    "if a:\n  (1,\n2)",
    "if identifier : newline indent ( integer , integer ) newline dedent",
  ],
};

test("every preset has a case", () => {
  expect(presets.map(({ title }) => title).sort()).toEqual(Object.keys(cases).sort());
});

test("every ready-made grammar is a preset", () => {
  const files = readdirSync(new URL("../../../grammars", import.meta.url));
  expect(presets.map(({ name }) => `${name}.json`)).toEqual(expect.arrayContaining(files));
});

const loaded = await Promise.all(
  presets.map(async (preset) => ({ ...preset, ...(await loadPreset(preset)) })),
);

test("the page starts with the first preset", () => expect(loaded[0]).toMatchObject(FIRST));

describe.each(loaded)("$title", { timeout: 60_000 }, ({ title, grammar, text }) => {
  const toks = defineLanguage(JSON.parse(grammar));

  test("leaves strict on, names no file, and has no findings", () => {
    expect(JSON.parse(grammar).strict).toBeUndefined();
    expect(grammar).not.toContain("$schema");
    expect(toks.check()).toEqual([]);
  });

  test("reads its sample with no error and no default token", () => {
    expect(toks.tokenize(text, false).length).toBeGreaterThan(30);
  });

  test("tells its tokens apart", () => {
    const [source, types] = cases[title];
    expect(toks.tokenize(source).map(({ type }) => type)).toEqual(
      types.split(title === "Template" ? "," : " "),
    );
  });
});
