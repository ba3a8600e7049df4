// Rows that set Toks against other libraries. Each is imported only by the process that measures it.

import { defineLanguage } from "toks";
import type { Task } from "../../contestants/contestant.js";
import { loadLibrary } from "../../contestants/contestant-list.js";
import { corpora } from "../../corpora/corpus-list.js";
import { readyMade } from "../../grammars/ready-made.js";
import { byId } from "../../harness/options.js";
import { anyType, type Row, read, type Side, walking } from "./row.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** Throws unless the HTML shows just this source, and colours it. */
export function requireHighlighted(html: string, source: string): void {
  const shown = html
    .replace(/<[^>]*>/g, "")
    .replace(/&(#?)(\w+);/g, (_, mark, name) =>
      mark ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
    );
  if (shown !== source) throw new Error("the HTML does not show the source");
  if (html.split("<span").length < source.split("\n").length) throw new Error("the HTML has too few spans");
}

const prepareJavaScript = (): string => byId(corpora, "js-100k").prepare();

function highlighting(highlight: (source: string) => string): Side {
  const source = read(prepareJavaScript());
  return {
    units: Buffer.byteLength(source),
    // Measuring its bytes makes the engine join a string that was built from pieces, as any use of it would.
    run: () => Buffer.byteLength(highlight(source)),
    check() {
      requireHighlighted(highlight(source), source);
      return "HTML of the source";
    },
  };
}

const highlighters: Row["sides"] = {
  async Toks() {
    const { highlight } = await import("toks/editor");
    const toks = defineLanguage(readyMade("javascript"));
    return highlighting((source) => highlight(toks, source));
  },
  async Prism() {
    const { default: prism } = await import("prismjs");
    return highlighting((source) => prism.highlight(source, prism.languages.javascript, "javascript"));
  },
  async "highlight.js"() {
    const { default: core } = await import("highlight.js/lib/core");
    core.registerLanguage("javascript", (await import("highlight.js/lib/languages/javascript")).default);
    return highlighting((source) => core.highlight(source, { language: "javascript" }).value);
  },
  async Shiki() {
    const { createHighlighter } = await import("shiki");
    const [lang, theme] = ["javascript", "github-light"];
    const shiki = await createHighlighter({ langs: [lang], themes: [theme] });
    return highlighting((source) => shiki.codeToHtml(source, { lang, theme }));
  },
};

/** Enough texts for a run to dwarf the reading of the clock. */
const many = (text: (index: number) => string): string[] => Array.from({ length: 1000 }, (_, n) => text(n));

export const queries = (): string[] =>
  many(
    (n) =>
      `query Hero($id: ID!) {\n  hero(id: $id) {\n    name\n    friends(first: ${1000 + n}, in: "Naboo") { id }\n  }\n}`,
  );

const graphql = new URL("../../../src/suites/generate/grammars/graphql.json", import.meta.url);

const lexersOfGraphql: Row["sides"] = {
  Toks() {
    const toks = defineLanguage({ ...JSON.parse(read(graphql)), eof: undefined });
    return walking(
      (text, visitor) => {
        const cursor = toks.cursor(text);
        let sum = 0;
        for (let token = cursor.next(); token !== undefined; token = cursor.next()) {
          sum ^= token.offset;
          visitor?.(token.type, token.offset, token.offset + token.text.length);
        }
        return sum;
      },
      queries(),
      { as: anyType },
    );
  },
  async "graphql-js"() {
    // As it is deployed: in development it makes more checks of its arguments.
    process.env.NODE_ENV = "production";
    const { Lexer, Source, TokenKind } = await import("graphql");
    const { EOF } = TokenKind;
    return walking(
      (text, visitor) => {
        const lexer = new Lexer(new Source(text));
        let sum = 0;
        for (let token = lexer.advance(); token.kind !== EOF; token = lexer.advance()) {
          sum ^= token.start;
          visitor?.(token.kind, token.start, token.end);
        }
        return sum;
      },
      queries(),
      { as: anyType },
    );
  },
};

function tiny(method: Task["method"]): Row {
  const side = (id: "toks" | "moo") => async (): Promise<Side> => {
    const tokenizer = await loadLibrary({ id }, { grammar: "ascii", method });
    return walking(
      (text, visitor) => (visitor ? tokenizer.visit(tokenizer.run(text), visitor) : tokenizer.run(text)),
      many((n) => `${"abcxyz"[n % 6]} + ${n % 10}`),
    );
  };
  const sides = { Toks: side("toks"), moo: side("moo") };
  return {
    id: `tiny-${method}`,
    label: `\`${method}()\` on 5 characters`,
    unit: "call",
    limit: 1,
    sides,
    hasPeers: true,
  };
}

export const peers: readonly Row[] = [
  {
    id: "highlight",
    label: "`highlight` to HTML on 100 KB of typescript.js",
    unit: "byte",
    limit: 1 / 15,
    sides: highlighters,
    hasPeers: true,
    prepare: prepareJavaScript,
  },
  {
    id: "graphql",
    label: "a new cursor over a GraphQL query of 100 characters",
    unit: "call",
    limit: 1.5,
    sides: lexersOfGraphql,
    hasPeers: true,
  },
  tiny("tokenize"),
  tiny("cursor"),
];
