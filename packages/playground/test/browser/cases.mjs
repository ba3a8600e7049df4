// What the playground must do in a browser. Each case gets the site: its `url`, and a `browser`.

import assert from "node:assert/strict";
import { adviceCases } from "./advice-cases.mjs";
import { grammarCases } from "./grammar-cases.mjs";
import { historyCases } from "./history-cases.mjs";
import { screenCases } from "./screen-cases.mjs";
import { enter, linkTo, onPage, paste, pick, settled, texts } from "./visit.mjs";
import { whyCases } from "./why-cases.mjs";

const ACTIVE_ROW = '#tokens [aria-selected="true"] > *';
const SLOW_GRAMMAR = { rules: [{ type: "slow", regex: "(a+)+\\1b" }] };

const status = (page) => page.textContent("#status");

export const cases = {
  "every preset opens clean": onPage(async (page) => {
    const names = await texts(page, "#preset option:not([hidden])");
    assert.equal(names.length, 16);
    for (const name of names.reverse()) {
      await pick(page, name);
      assert.match(await status(page), /^\d\d+ tokens, no errors$/, name);
      assert.deepEqual(await texts(page, "#findings .badge"), ["no findings"], name);
    }
  }),

  "a preset is loaded only when it is picked": onPage(async (page) => {
    const loaded = () =>
      page.evaluate(async () => {
        const scripts = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js"));
        const sources = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
        return ["fallthrough", "nonlocal"].filter((word) => sources.some((source) => source.includes(word)));
      });
    assert.deepEqual(await loaded(), []);
    await pick(page, "Go");
    assert.deepEqual(await loaded(), ["fallthrough"]);
  }),

  "results follow the typing": onPage(async (page) => {
    await enter(page, { keywords: ["if"], strings: ['"'] }, "i");
    assert.deepEqual(await texts(page, "#text .colour-identifier"), ["i"]);
    await page.keyboard.type('f "\\x41"');
    await settled(page);
    assert.deepEqual(await texts(page, "#text .colour-keyword"), ["if"]);
    assert.deepEqual(await texts(page, "#token-1 > *"), ["1:4", "string", '"\\x41"', "A"]);
    assert.deepEqual(await texts(page, "#grammar .colour-key"), ['"keywords"', '"strings"']);
  }),

  "the text and the table point at each other": onPage(async (page) => {
    await page.locator("#text .token", { hasText: "#ff8800" }).hover();
    assert.deepEqual(await texts(page, ACTIVE_ROW), ["10:35", "colour", "#ff8800", ""]);
    // `hover` would scroll first, which puts other rows in the table.
    const { x, y } = await page.locator("#tokens .text", { hasText: "caf" }).boundingBox();
    await page.mouse.move(x + 5, y + 5);
    assert.deepEqual(await texts(page, "#text .active"), ['"caf\\u00e9"']);
  }),

  "errors are underlined, and lead to their place": onPage(async (page) => {
    await enter(page, { strings: [{ begin: "'", multiline: false }] }, "a ?!\nb 'c\nd");
    assert.deepEqual(await texts(page, "#text .cm-lintRange-error"), ["?!", "'c"]);
    await page.click("#text-problems button:has-text('2:3 unclosed string')");
    await page.keyboard.type("e");
    await settled(page);
    assert.equal(await status(page), "5 tokens, 1 error");
  }),

  "a mistake in the grammar is underlined until it is mended": onPage(async (page) => {
    await enter(page, '{ "number": true }', "1");
    assert.deepEqual(await texts(page, "#grammar .cm-lintRange-error"), ['"number"']);
    assert.match(await page.textContent("#grammar-problems"), /Did you mean "numbers"/);
    assert.deepEqual(await texts(page, ".token"), []);
    await enter(page, '{ "numbers": true }', "1");
    assert.deepEqual([await status(page), await texts(page, ".problems li")], ["1 token, no errors", []]);
  }),

  "check() and explain() are shown": onPage(async (page) => {
    const rules = ["=", "==", "(a)\\1"].map((regex) => ({ type: regex, regex }));
    await enter(page, { rules, identifiers: false }, "");
    assert.match(await page.textContent("#findings"), /^shadowed.*can never match/);
    assert.deepEqual(await texts(page, "#rules .badge"), ["compiled", "compiled", "called"]);
    await enter(page, { indentation: true }, "");
    assert.match(await page.textContent("#rules code"), /^Indentation \(type "newline"\)/);
  }),

  "markup stays text": onPage(async (page) => {
    const markup = "<img src=x onerror=alert(1)>";
    const rule = { type: markup, keyword: markup, category: markup };
    await enter(page, { rules: [rule, rule] }, `${markup} <b>`);
    assert.deepEqual(await texts(page, "#token-0 > *"), ["1:1", markup, markup, ""]);
    assert.ok((await page.textContent("#findings")).includes(markup));
    await enter(page, { [markup]: 1 }, "");
    await page.hover("#grammar .cm-lintRange-error");
    assert.ok((await page.textContent(".cm-tooltip")).includes(markup));
    assert.equal(await page.locator("main img[src=x]").count(), 0);
  }),

  "an endless regex leaves the page working, and is stopped": onPage(
    async (page) => {
      assert.match(await page.textContent("#text-problems"), /was stopped after.*\(type "slow"\)/);
      await page.locator("#text .cm-content").pressSequentially("aaa");
      assert.deepEqual(await texts(page, "#text .cm-content"), ["a".repeat(83)]);
      await paste(page, "text", "aab");
      await settled(page);
      assert.deepEqual(await texts(page, "#token-0 > *"), ["1:1", "slow", "aab", ""]);
    },
    { fragment: linkTo({ grammar: JSON.stringify(SLOW_GRAMMAR), text: "a".repeat(80) }) },
  ),

  "a megabyte is tokenized to its end, on many lines or on one": onPage(async (page) => {
    for (const [gap, place] of [
      ["\n", "100001:1"],
      [" ", "1:1100001"],
    ]) {
      await paste(page, "text", `${`let a = 1;${gap}`.repeat(1e5)}last`);
      await settled(page);
      assert.equal(await status(page), "500,001 tokens, no errors");
      await page.press("#tokens", "End");
      assert.deepEqual(await texts(page, ACTIVE_ROW), [place, "identifier", "last", ""]);
      await page.waitForSelector("#text .active:text-is('last')");
      assert.ok((await page.locator("*").count()) < 20_000);
    }
  }),

  "the keyboard reaches everything": onPage(async (page) => {
    const stops = [];
    for (let count = 0; count < 13; count++) {
      await page.keyboard.press("Tab");
      stops.push(await page.evaluate(() => document.activeElement.closest("[id]").id));
    }
    assert.deepEqual(
      stops,
      "preset share suggest manual grammar downloads downloads language-name text tokens token-detail why report".split(
        " ",
      ),
    );
    for (const key of ["Shift+Tab", "Shift+Tab", "Shift+Tab", "Home", "ArrowDown", "ArrowDown", "Enter"])
      await page.keyboard.press(key);
    assert.equal(await page.evaluate(() => `${getSelection()}`), "fn");
    for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    assert.deepEqual(await texts(page, ACTIVE_ROW), ["3:4", "identifier", "fib", ""]);
  }),

  ...historyCases,
  ...grammarCases,
  ...adviceCases,
  ...whyCases,
  ...screenCases,
};
