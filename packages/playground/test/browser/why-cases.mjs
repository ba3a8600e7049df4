// What `why()` says of the selected token.

import assert from "node:assert/strict";
import { enter, onPage, paste, pick, settled, texts } from "./visit.mjs";

const GRAMMAR = `{
  keywords: ["else", "if"],
  rules: [
    { type: "unit", regex: "[a-z]+", after: ["integer"] },
    { type: "at", keyword: "@" },
  ],
  numbers: ["integer"],
}`;

/** The outcome of each rule that is not folded away, once the token with this type and place is explained. */
async function outcomes(page, subject) {
  await page.waitForSelector(`#why-panel[aria-busy="false"] #why-subject:text-is('${subject}')`, {
    state: "attached",
  });
  return texts(page, "#why-rules .badge");
}

async function follow(page, link) {
  await page.click(link);
  return page.evaluate(() => `${getSelection()}`);
}

export const whyCases = {
  "why explains the selected token, and leads to its rules": onPage(async (page) => {
    await enter(page, GRAMMAR, "if 1 px");
    await page.click("#token-0");
    assert.deepEqual(await outcomes(page, '"if" at 1:1'), ["excluded", "won"]);
    assert.equal(await page.textContent("#why-count"), "No match for 2 rules");
    await page.hover("#token-2");
    assert.equal(await page.textContent("#why-subject"), '"if" at 1:1');
    assert.equal(await follow(page, "#why-reason button"), '"if"');
    assert.match(await follow(page, "#why-rules .excluded button"), /^\{ type: "unit".*\}$/);
    await page.click("#why-count");
    assert.match(await follow(page, "#why-misses button"), /^\{ type: "at".*\}$/);
    await page.click("#text .token:text-is('px')");
    assert.deepEqual(await outcomes(page, '"unit" at 1:6'), ["won", "not tried", "not tried", "not tried"]);
  }),

  "why follows an edit of the grammar": onPage(async (page) => {
    await enter(page, "{}", "a ?");
    await page.click("#token-1");
    assert.deepEqual(await outcomes(page, '"error" at 1:3'), []);
    assert.match(await page.textContent("#why-reason"), /No rule matches/);
    await paste(page, "grammar", '{ symbols: ["?"] }');
    assert.ok((await outcomes(page, '"?" at 1:3')).includes("won"));
    await paste(page, "grammar", "{");
    await settled(page);
    assert.deepEqual(await outcomes(page, ""), []);
  }),

  "why leads into an embedded language, and does not mistake a token without text": onPage(async (page) => {
    await pick(page, "HTML");
    await paste(page, "text", "<script>while</script>");
    await page.click("#text .token:text-is('while')");
    await outcomes(page, '"while" at 1:9');
    assert.match(await page.textContent("#why-reason"), /in the mode/);
    assert.equal(await follow(page, "#why-reason button"), '"while"');
    await enter(page, { eof: "end" }, "a");
    await page.click("#token-1");
    assert.deepEqual(await outcomes(page, '"end" at 1:2'), []);
  }),
};
