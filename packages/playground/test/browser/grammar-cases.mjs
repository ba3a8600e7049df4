// Help with writing a grammar, and what is made from it.

import assert from "node:assert/strict";
import { contentOf, enter, isFirefox, onPage, paste, pick, settled, texts } from "./visit.mjs";

const underlined = async (page) => (await texts(page, "#grammar .cm-lintRange-error")).join("");
const OFFERS = ".cm-tooltip-autocomplete li";

/** Takes an offer. CodeMirror ignores keys in a list's first moments, so this clicks. */
function accept(page, label) {
  return page.click(`${OFFERS}:has(:text-is("${label}"))`);
}

async function acceptByKeys(page, label) {
  await page.keyboard.press("Control+Space");
  await page.waitForSelector(`${OFFERS}:has(:text-is('${label}'))`);
  await page.waitForTimeout(150);
  const index = (await texts(page, OFFERS)).indexOf(label);
  for (let count = 0; count < index; count++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
}

function catchDownload() {
  let blob;
  URL.createObjectURL = (made) => {
    blob = made;
    return "about:blank";
  };
  globalThis.saved = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = async function save() {
      resolve([this.download, await blob.text()]);
    };
  });
}

/** The name and the text of the file that a button saves. */
async function download(page, name) {
  // Firefox's driver does not tell of a download, so there the link is caught as it is clicked.
  if (isFirefox(page)) {
    await page.evaluate(catchDownload);
    await page.getByRole("button", { name }).click();
    return page.evaluate("saved");
  }
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  const chunks = await (await file.createReadStream()).toArray();
  return [file.suggestedFilename(), `${Buffer.concat(chunks)}`];
}

export const grammarCases = {
  "a grammar may be JSON5": onPage(async (page) => {
    await enter(page, "// Mine.\n{ keywords: ['if'], /* a\nb */ 'strings': ['\"'], }", 'if "a"');
    assert.equal(await page.textContent("#status"), "2 tokens, no errors");
    assert.deepEqual(await texts(page, "#grammar .colour-key"), ["keywords", "'strings'"]);
  }),

  "a misspelt field in a rule is underlined alone": onPage(async (page) => {
    await enter(page, { rules: [{ type: "a", regx: "a" }] }, "");
    assert.equal(await underlined(page), '"regx"');
    await enter(page, "{ modes: { m: { rules: [{ type: 'a', regex: 'a', skp: true }] } } }", "");
    assert.equal(await underlined(page), "skp");
  }),

  "fields and values are completed": onPage(async (page) => {
    await paste(page, "grammar", '{ "strings": [{ "begin": "`", ');
    await page.keyboard.type('"bad');
    await page.waitForSelector(".cm-completionInfo:has-text('malformed escape')");
    await accept(page, "badEscape");
    await page.keyboard.press("Control+Space");
    await page.waitForSelector(`${OFFERS}:has-text('drop')`);
    assert.deepEqual(await texts(page, OFFERS), ["drop", "keep", "error"]);
    await accept(page, "keep");
    await page.keyboard.type(" }] }");
    await settled(page);
    assert.deepEqual(await texts(page, "#grammar .cm-content, #grammar-problems li"), [
      '{ "strings": [{ "begin": "`", "badEscape": "keep" }] }',
    ]);
  }),

  "a grammar is written from nothing by Ctrl+Space and Tab": onPage(async (page) => {
    await enter(page, " ", "'a'");
    await page.press("#grammar .cm-content", "ControlOrMeta+a");
    await page.keyboard.press("Delete");
    for (const label of ["strings", "[…]", '{ "begin": … }']) await acceptByKeys(page, label);
    await page.keyboard.type("'");
    await settled(page);
    assert.equal(await contentOf(page, "grammar"), `{\n  "strings": [{ "begin": "'" }]\n}`);
    assert.deepEqual(await texts(page, "#text .colour-string"), ["'a'"]);
  }),

  "categories, modes and token types are completed": onPage(async (page) => {
    const start = '{ keywords: ["if"], modes: { tag: {} }, rules: [{ type: "a", regex: "1"';
    await enter(page, `${start} }] }`, "a");
    await paste(page, "grammar", start);
    for (const [before, label] of [
      [", category: ", "number"],
      [", enter: ", "tag"],
      [", after: [", "if"],
    ]) {
      await page.keyboard.insertText(before);
      await acceptByKeys(page, label);
    }
    await page.keyboard.insertText("] }] }");
    await settled(page);
    assert.deepEqual(await texts(page, "#grammar .cm-content, #grammar-problems li"), [
      `${start}, category: "number", enter: "tag", after: ["if"] }] }`,
    ]);
  }),

  "pointing at a field describes it": onPage(async (page) => {
    await page.locator("#grammar .colour-key", { hasText: "nested" }).hover();
    assert.match(await page.textContent(".cm-tooltip .field"), /^nested: true \| false.*another level/);
  }),

  "the link to the manual leads to it, and so do its own links": onPage(async (page) => {
    await page.goto(await page.locator("#manual").evaluate(({ href }) => href));
    assert.match(await page.textContent("main"), /defineLanguage\(/);
    const { count, broken } = await page.evaluate(async () => {
      const [links, broken] = [new Set([location.href]), []];
      for (const link of links) {
        const response = await fetch(link);
        const { pathname, hash } = new URL(link);
        const html = new DOMParser().parseFromString(
          pathname.endsWith(".html") ? await response.text() : "",
          "text/html",
        );
        if (!response.ok || (hash && !html.getElementById(hash.slice(1)))) broken.push(link);
        for (const each of html.querySelectorAll("main a, main img")) {
          const { href, origin } = new URL(each.getAttribute("href") ?? each.getAttribute("src"), link);
          if (origin === location.origin) links.add(href);
        }
      }
      return { count: links.size, broken };
    });
    assert.deepEqual([count > 20, broken], [true, []]);
  }),

  "the lexer is downloaded, and runs": onPage(async (page) => {
    await pick(page, "Python");
    const [filename, code] = await download(page, "lexer");
    const { tokenize } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.deepEqual(
      [filename, ...tokenize("if é:\n  1").map(({ text }) => text.trim())].join(" ").trim().split(/ +/),
      ["python.lexer.mjs", "if", "é", ":", "1"],
    );
  }),

  "the TextMate grammar is downloaded, with its warnings shown": onPage(async (page) => {
    await pick(page, "Python");
    const [filename, text] = await download(page, "TextMate");
    assert.deepEqual([filename, JSON.parse(text).scopeName], ["python.tmLanguage.json", "source.python"]);
    assert.deepEqual(await texts(page, "#download-notes li"), []);
    await enter(page, { rules: [{ type: "last", regex: "a$" }] }, "");
    await page.fill("#language-name", "mine");
    assert.equal((await download(page, "TextMate"))[0], "mine.tmLanguage.json");
    assert.match(await page.textContent("#download-notes"), /1 warning.*\(type "last"\)/);
    await enter(page, "{", "");
    await page.getByRole("button", { name: "TextMate" }).click();
    await page.waitForSelector("#download-notes:has-text('Mend the mistake')");
    await enter(page, "{}", "");
    assert.equal((await download(page, "TextMate"))[0], "mine.tmLanguage.json");
  }),
};
