// Links, reloads, and Back and Forward.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { enter, linkTo, onPage, paste, pick, settled, texts, visit } from "./visit.mjs";

const GRAMMAR = '{ "unknown": "token" }';
/** Lines of one word, which no compression makes small. */
const noise = (length) =>
  randomBytes(length / 2)
    .toString("hex")
    .replace(/.{99}/g, "x$&\n");

/** Waits until an editor holds exactly this. It draws only the lines in view, so they are read by copying. */
async function holds(page, editor, expected) {
  const read = async () => {
    const content = page.locator(`#${editor} .cm-content`);
    await content.press("ControlOrMeta+a");
    return content.evaluate((target) => {
      const event = new ClipboardEvent("copy", { clipboardData: new DataTransfer(), bubbles: true });
      target.dispatchEvent(event);
      return event.clipboardData.getData("text/plain");
    });
  };
  let found = await read();
  for (const end = Date.now() + 10_000; found !== expected && Date.now() < end; ) found = await read();
  assert.ok(
    found === expected,
    `the ${editor} has ${found.length} of ${expected.length} characters: ${found.slice(0, 60)}`,
  );
}

/** Types, with no pause in which the page could save: its long timers are held until it is loaded again. */
async function typeSteadily(page, editor, text) {
  await page.evaluate(() => {
    const start = setTimeout;
    window.setTimeout = (run, delay) => start(run, delay === 350 ? 1e6 : delay);
  });
  await page.press(`#${editor} .cm-content`, "ControlOrMeta+End");
  await page.keyboard.type(text);
}

const go = (page, steps) => page.evaluate((delta) => history.go(delta), steps);

export const historyCases = {
  "a copied link opens the same content": onPage(
    async (page, site) => {
      await enter(page, '{ "unknown": "token" }', "é 😀");
      await page.click("#share");
      await page.waitForSelector("#share:has-text('Copied')");
      const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
      await visit(site, { fragment: hash }, async (other) => {
        assert.deepEqual(await texts(other, ".cm-content"), ['{ "unknown": "token" }', "é 😀"]);
      });
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  ),

  "going back from a preset brings back the user's work": onPage(async (page) => {
    await enter(page, "{}", "mine");
    await page.selectOption("#preset", "Lisp");
    await go(page, -1);
    await page.waitForSelector("#text .token:text-is('mine')");
  }),

  "a bad link gets a message, and stays in the address": async (site) => {
    const links = [
      [linkTo({ grammar: "{}", text: "a" }).slice(0, -5), /damaged/],
      ["#v2.abc", /newer playground/],
      [linkTo({ grammar: "{}", text: "a".repeat(3e7) }), /more than the playground opens/],
    ];
    for (const [fragment, message] of links) {
      await visit(site, { fragment }, async (page) => {
        assert.match(await page.textContent("#notice"), message);
        assert.deepEqual(
          [page.url(), await page.inputValue("#preset")],
          [site.url + fragment, "Toy language"],
        );
      });
    }
  },

  "a text too large for a link survives a reload, a preset and Back": onPage(async (page) => {
    // The second is more than `sessionStorage` holds.
    for (const size of [200_000, 6_000_000]) {
      const text = `a note\n${noise(size)}`;
      await enter(page, GRAMMAR, "a note\n");
      await paste(page, "text", text);
      await page.reload();
      await holds(page, "text", text);
      await page.waitForSelector("#notice:has-text('holds only the grammar')");
      await pick(page, "Lisp");
      await go(page, -1);
      await holds(page, "text", text);
      await holds(page, "grammar", GRAMMAR);
    }
  }),

  "whoever opens a link that lacks something is told so": onPage(async (page, site) => {
    for (const [grammar, message, shown] of [
      [GRAMMAR, /its text was too large/, GRAMMAR],
      [`/*${noise(200_000)}*/{}`, /no grammar or text/, ""],
    ]) {
      const before = await page.textContent("#notice");
      await enter(page, grammar, noise(200_000));
      await page.waitForFunction((old) => document.querySelector("#notice").textContent !== old, before);
      await visit(site, { fragment: await page.evaluate(() => location.hash) }, async (other) => {
        assert.match(await other.textContent("#notice"), message);
        assert.deepEqual(await texts(other, ".cm-content"), [shown, ""]);
      });
    }
  }),

  "steady typing survives a reload at once": onPage(
    async (page) => {
      await typeSteadily(page, "text", " two");
      await typeSteadily(page, "grammar", " // three");
      await page.reload();
      await holds(page, "text", "one two");
      await holds(page, "grammar", "{} // three");
    },
    { fragment: linkTo({ grammar: "{}", text: "one" }) },
  ),

  "so it does if the reload comes back with no state": onPage(async (page) => {
    await enter(page, "{}", "one");
    await typeSteadily(page, "text", " two");
    await page.evaluate(() => history.replaceState(null, ""));
    await page.reload();
    await holds(page, "text", "one two");
  }),

  "so it does where storage is forbidden": onPage(
    async (page) => {
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("", "SecurityError");
        };
      });
      await typeSteadily(page, "text", " two");
      await page.reload();
      await holds(page, "text", "one two");
    },
    { fragment: linkTo({ grammar: "{}", text: "one" }) },
  ),

  "steady typing survives Back and Forward at once": onPage(async (page) => {
    await enter(page, "{}", "first");
    await pick(page, "Lisp");
    await paste(page, "text", "second");
    await typeSteadily(page, "text", " entry");
    await go(page, -1);
    await holds(page, "text", "first");
    await typeSteadily(page, "text", " page");
    await go(page, 1);
    await holds(page, "text", "second entry");
    await go(page, -1);
    await holds(page, "text", "first page");
  }),

  "the work survives a visit to another page, or to its own address": onPage(async (page, site) => {
    const text = noise(200_000);
    await enter(page, GRAMMAR, text);
    await page.waitForSelector("#notice:not(:empty)");
    await page.evaluate(() => location.replace(location.href));
    await holds(page, "text", text);
    await typeSteadily(page, "text", " end");
    await page.goto(`${site.url}manual/README.html`);
    await go(page, -1);
    await settled(page);
    await holds(page, "text", `${text} end`);
  }),

  "a link that is put in the address opens, and Back leaves it": onPage(async (page) => {
    await enter(page, "{}", "mine");
    await page.evaluate((hash) => location.assign(hash), linkTo({ grammar: "{}", text: "theirs" }));
    await holds(page, "text", "theirs");
    await go(page, -1);
    await holds(page, "text", "mine");
  }),
};
