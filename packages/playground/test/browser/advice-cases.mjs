// Each piece of advice that the page gives is followed here, and its mistake must go.

import assert from "node:assert/strict";
import { contentOf, enter, onPage, settled, texts, visit } from "./visit.mjs";

/** Clicks the mistake, which selects its place, and does what its message says. */
async function followMistake(page) {
  const message = await page.textContent("#grammar-problems li");
  await page.click("#grammar-problems button");
  const { keyboard } = page;
  const selected = await page.evaluate(() => `${getSelection()}`);
  const [, addition] = message.match(/add "(.+)" after this$/) ?? [];
  const [, replacement] =
    message.match(/Did you mean (".+")\?$/) ?? message.match(/[Ww]rite (.+?)(?: or ".*| to keep it)?$/) ?? [];
  if (addition) await keyboard.insertText(selected + addition);
  else if (replacement) await keyboard.insertText(replacement.replace(/^"([\]}])"$/, "$1"));
  else if (message.endsWith("a string needs quotes")) await keyboard.insertText(`"${selected}"`);
  else if (message.includes("missing comma before it")) await keyboard.insertText(`,${selected}`);
  else if (message.includes('add "{" before its first field')) {
    await keyboard.insertText(`{${selected}`);
    await keyboard.press("ControlOrMeta+End");
    if (message.includes('"}" after its last')) await keyboard.insertText("}");
  } else assert.fail(`no advice in: ${message}`);
  await settled(page);
  return message;
}

/** A case for some grammars, each with the start of its first message and how many mistakes it has. */
function mended(...grammars) {
  return onPage(async (page) => {
    for (const [grammar, start, count = 1] of grammars) {
      await enter(page, grammar, "a");
      const messages = [];
      for (let step = 0; step < count; step++) messages.push(await followMistake(page));
      assert.ok(messages[0].startsWith(start), messages[0]);
      assert.deepEqual(await texts(page, "#grammar-problems li"), [], await contentOf(page, "grammar"));
    }
  });
}

const [EQUALS, SAME] = ["=", "=="].map((keyword) => ({ type: keyword, keyword }));
const NAME = { type: "name", regex: "[a-z]+" };
const TRUE = { type: "bool", keyword: "true" };

/** A grammar, the advice of its finding, and the fields that following it changes. */
const FINDINGS = [
  [{ rules: [EQUALS, SAME] }, "Move rules[1] before rules[0]", { rules: [SAME, EQUALS] }],
  [{ rules: [NAME, TRUE] }, "Move rules[1] before rules[0]", { rules: [TRUE, NAME] }],
  [{ rules: [SAME, SAME] }, "Remove rules[1] or rules[0]", { rules: [SAME] }],
  [
    { rules: [EQUALS], symbols: ["=="] },
    'Replace symbols[0] with an item at the start of "rules"',
    { rules: [SAME, EQUALS], symbols: [] },
  ],
  [
    { rules: [{ ...EQUALS, first: true }, SAME] },
    'Give rules[1] "first": true and move it before rules[0]',
    {
      rules: [
        { ...SAME, first: true },
        { ...EQUALS, first: true },
      ],
    },
  ],
  [
    { rules: [{ ...TRUE, wholeWord: false }, NAME] },
    'Give rules[0] "wholeWord": true',
    { rules: [{ ...TRUE, wholeWord: true }, NAME] },
  ],
  [
    { rules: [{ type: "if", regex: "if" }, NAME] },
    "End its regex with \\b",
    { rules: [{ type: "if", regex: "if\\b" }, NAME] },
  ],
  [
    { rules: [{ type: "if", regex: "if" }], identifiers: "[a-z]+" },
    'Replace rules[0] with an item of "keywords"',
    { rules: [], keywords: ["if"] },
  ],
  [
    { rules: [{ type: "a", regex: "=|==" }] },
    "Put the longer alternative first",
    { rules: [{ type: "a", regex: "==|=" }] },
  ],
  [{ identifiers: "/a/" }, 'Write "a"', { identifiers: "a" }],
  [
    { rules: [{ type: "title", regex: "^\\[.+\\]$" }] },
    'Add the flag "m"',
    { rules: [{ type: "title", regex: "^\\[.+\\]$", flags: "m" }] },
  ],
  [{ modes: { lost: {} } }, 'the option enter: "lost"', { rules: [{ ...EQUALS, enter: "lost" }] }],
];

/** A grammar, advice that takes more than one replacement, and the grammar after it. */
const REWRITES = [
  ['{ rules: [type: "a", regex: "1"] }', 'put "{" and "}" around', '{ rules: [{type: "a", regex: "1"}] }'],
  [
    '{ comments: ["/*", "*/"] }',
    'Write { "begin": "/*", "end": "*/" } in place of both',
    '{ comments: [{ "begin": "/*", "end": "*/" }] }',
  ],
  ['{ rules: [{ regex: "1" }] }', 'give the rule a "type"', '{ rules: [{ regex: "1", type: "a" }] }'],
  ['{ identifiers: "(a)\\1" }', "For the backslash of a regex, write two", '{ identifiers: "(a)\\\\1" }'],
  ["{ keywords: [“if”] }", "straight double quotes", '{ keywords: ["if"] }'],
  ["{ numbers: { sine: true } }", '"sign"', "{ numbers: { sign: true } }"],
];

export const adviceCases = {
  "advice on a bracket that is missing works": mended(
    ['{\n  symbols: ["+", "-",\n  numbers: true,\n}', '2:18 The list of "symbols" is not closed'],
    ['{\n  symbols: ["+"\n  numbers: true,\n}', '2:13 The list of "symbols" is not closed'],
    ['{ symbols: ["+" }', '1:13 The list of "symbols" is not closed'],
    ["{\n  numbers: { sign: true,\n  strict: true,\n}", '2:20 The object of "numbers" is not closed'],
    ['{ rules: [{ type: "a", regex: "1", { type: "b", regex: "2" }] }', '1:31 An item of "rules" is not'],
    ['{ symbols: ["+"}, numbers: true }', '1:16 This does not close the list of "symbols"'],
    ['{ symbols: ["+"', '1:13 The list of "symbols" is not closed', 2],
    ['keywords: ["if"],\nnumbers: true', "1:1 A grammar is one object in braces"],
    ["numbers: true }", "1:1 A grammar is one object in braces"],
    ["{ numbers: true strict: true }", "1:17 Unexpected token"],
  ),

  "advice on quotes works": mended(
    ["{ comments: [;] }", '1:14 This needs quotes: write ";"'],
    ["{\n  comments: [//, #],\n}", '2:14 This needs quotes: write "//"', 2],
    ["{ symbols: [+, ->, :] }", "1:13 This needs quotes", 3],
    ["{ comments: [{ begin: /*, end: */ }] }", "1:23 This needs quotes", 2],
    ['{ rules: [{ type: "a", regex: [0-9]\\d{1,2} }] }', "1:31 This needs quotes"],
    ['{ strings: ["] }', "1:13 This needs quotes"],
    ["{ keywords: [if] }", '1:14 Unexpected token "if"'],
    ['{ strings: ["""] }', "1:13 A quote ends the string"],
    ['{ symbols: ["\\"] }', "1:13 This backslash hides"],
    ["{ identifiers: /\\w+/ }", "1:16 A grammar file has no regex literals"],
    ['{ identifiers: "\\w+" }', "1:17 Bad escape"],
  ),

  "advice on a field's name works": mended(
    [
      '{ rules: [{ type: "a", pattern: "1" }] }',
      '1:24 rules[0]: unknown option "pattern". Did you mean "regex"',
    ],
    [
      '{ rules: [{ name: "a", match: "1" }] }',
      '1:13 rules[0]: unknown option "name". Did you mean "type"',
      2,
    ],
    ['{ rules: [{ type: "a", start: "(", stop: ")" }] }', '1:24 rules[0]: unknown option "start"', 2],
    ['{ operators: ["+"], number: true }', "1:3 The language: unknown option", 2],
  ),

  "advice on a field that no file has works": onPage(async (page) => {
    for (const field of ["colour", "value", "wen"]) {
      await enter(page, `{ rules: [{ type: "a", regex: "1", ${field}: true }] }`, "a");
      assert.match(await page.textContent("#grammar-problems"), /has no field .* press Suggest/);
      await page.click("#grammar-problems button");
      await page.keyboard.press("Delete");
      await page.click("#suggest");
      await page.click(".cm-tooltip-autocomplete li:has(:text-is('skip'))");
      await settled(page);
      assert.deepEqual(await texts(page, "#grammar-problems li"), []);
    }
  }),

  "advice to write a part in another way works": onPage(async (page) => {
    for (const [grammar, advice, rewritten] of REWRITES) {
      await enter(page, grammar, "a");
      const message = await page.textContent("#grammar-problems");
      assert.ok(message.includes(advice), message);
      await enter(page, rewritten, "a");
      assert.deepEqual(await texts(page, "#grammar-problems li"), [], message);
    }
  }),

  "advice to copy the address works": onPage(async (page, site) => {
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
    });
    await enter(page, "{}", "mine");
    await page.click("#share");
    await page.waitForSelector("#notice:has-text('Copy the link from the address bar')");
    await visit(site, { fragment: await page.evaluate(() => location.hash) }, async (other) => {
      assert.deepEqual(await texts(other, ".cm-content"), ["{}", "mine"]);
    });
  }),

  "the advice of findings works": onPage(async (page) => {
    for (const [grammar, advice, change] of FINDINGS) {
      await enter(page, grammar, "a");
      const message = await page.textContent("#findings");
      assert.ok(message.includes(advice), message);
      assert.ok(await page.isVisible("#findings button >> nth=0"), message);
      await enter(page, { ...grammar, ...change }, "a");
      assert.deepEqual(await texts(page, "#findings .badge"), ["no findings"], message);
    }
  }),
};
