// Links, reloads, and Back and Forward.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { serveSite } from "../../site.mjs";
import { contentOf, enter, linkTo, onPage, paste, pick, settled, texts, visit } from "./visit.mjs";

const GRAMMAR = '{ "unknown": "token" }';
/** Lines of one word, which no compression makes small. */
const noise = (length) =>
  randomBytes(length / 2)
    .toString("hex")
    .replace(/.{99}/g, "x$&\n");

/** Waits until an editor holds exactly this. */
async function holds(page, editor, expected) {
  const read = () => contentOf(page, editor);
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

/** Presses Ctrl+Z in both editors, more often than there were edits. */
async function undoAll(page) {
  for (const editor of ["grammar", "text"])
    for (let count = 0; count < 5; count++) await page.press(`#${editor} .cm-content`, "ControlOrMeta+z");
}

/** A case with a server of its own. `whileDown` stops it, calls a function, and starts it again. */
function withOutage(use) {
  return async ({ browser }) => {
    let server = await serveSite({ port: 0 });
    const { url } = server;
    const whileDown = async (act) => {
      await server.close();
      await act();
      server = await serveSite({ port: Number(new URL(url).port) });
    };
    // A browser's own page for the error loads its pictures and scripts.
    const expected = /ERR_CONNECTION_REFUSED|failed for the module|^(data|chrome|about|resource):/;
    await visit({ browser, url }, { expected }, (page) => use(page, whileDown)).finally(() => server.close());
  };
}

/** Presses the button some times at once. Gives the last link that it copied, and each label that it then showed. */
function copyLink(page, times = 1) {
  return page.evaluate(async (count) => {
    const [button, links, labels] = [document.querySelector("#share"), [], new Set()];
    navigator.clipboard.writeText = async (link) => void links.push(link);
    new MutationObserver((changes) => {
      for (const { addedNodes } of changes) labels.add(addedNodes[0].textContent);
    }).observe(button, { childList: true });
    for (let press = 0; press < count; press++) button.click();
    do await new Promise((resolve) => setTimeout(resolve, 50));
    while (links.length < count);
    return { link: links.at(-1), labels: [...labels].filter((label) => label !== "Copy link") };
  }, times);
}

async function reloadInVain(page) {
  await page.reload().catch(() => {});
  await page.waitForSelector("#text", { state: "detached" });
}

async function reload(page) {
  // Chromium tries a page again by itself, which may cut this reload short.
  await page.reload().catch(() => {});
  await settled(page);
}

export const historyCases = {
  "undo stops at what a link or a reload brought": onPage(
    async (page) => {
      await typeSteadily(page, "text", " two");
      await undoAll(page);
      assert.deepEqual(await texts(page, ".cm-content"), ["{}", "one"]);
      await page.keyboard.type("x");
      const typed = await texts(page, ".cm-content");
      await reload(page);
      await undoAll(page);
      assert.deepEqual(await texts(page, ".cm-content"), typed);
    },
    { fragment: linkTo({ grammar: "{}", text: "one" }) },
  ),

  "undo stops at what a preset or Back brought": onPage(async (page) => {
    await enter(page, "{}", "mine");
    await page.locator("#language-name").pressSequentially("x");
    const name = await page.inputValue("#language-name");
    await pick(page, "Lisp");
    await undoAll(page);
    assert.equal(await page.inputValue("#preset"), "Lisp");
    await page.locator("#language-name").pressSequentially("y");
    await go(page, -1);
    await holds(page, "text", "mine");
    await undoAll(page);
    for (let count = 0; count < 3; count++) await page.press("#language-name", "ControlOrMeta+z");
    await reload(page);
    assert.deepEqual(await texts(page, ".cm-content"), ["{}", "mine"]);
    assert.equal(await page.inputValue("#language-name"), name);
  }),

  "a large text survives reloads while the server is down": withOutage(async (page, whileDown) => {
    const text = noise(200_000);
    await enter(page, GRAMMAR, text);
    await page.waitForSelector("#notice:not(:empty)");
    await whileDown(async () => {
      await reloadInVain(page);
      await reloadInVain(page);
    });
    await reload(page);
    await holds(page, "text", text);
  }),

  "so it does if another link is opened before it": withOutage(async (page, whileDown) => {
    const text = noise(200_000);
    await enter(page, GRAMMAR, text);
    await page.waitForSelector("#notice:not(:empty)");
    const address = await page.evaluate(() => location.href);
    await whileDown(() => reloadInVain(page));
    await page.goto(new URL(`?other${linkTo({ grammar: "{}", text: "theirs" })}`, address).href);
    await holds(page, "text", "theirs");
    await paste(page, "text", "edited");
    await reload(page);
    await holds(page, "text", "edited");
    await page.goto(address);
    await holds(page, "text", text);
  }),

  "a preset that does not load leaves the work, and its advice works": withOutage(async (page, whileDown) => {
    await enter(page, "{}", "mine");
    await whileDown(async () => {
      await page.selectOption("#preset", "Rust");
      await page.waitForSelector("#notice:has-text('Reload the page')");
    });
    assert.equal(await page.inputValue("#preset"), "");
    await reload(page);
    await holds(page, "text", "mine");
    await pick(page, "Rust");
    assert.equal(await page.inputValue("#language-name"), "rust");
  }),

  "going through the presets by arrow keys adds one entry": onPage(async (page) => {
    await enter(page, "{}", "mine");
    const entries = () => page.evaluate(() => history.length);
    const before = await entries();
    for (let count = 0; count < 8; count++) {
      await page.press("#preset", "ArrowDown");
      if (count < 3) await page.waitForTimeout(300);
    }
    const last = await page.locator("#preset :checked").textContent();
    await page.waitForFunction(
      (name) => document.querySelector("#language-name").value === name.toLowerCase(),
      last,
    );
    assert.equal(await entries(), before + 1);
    await paste(page, "text", "edited");
    await pick(page, "Lisp");
    await go(page, -1);
    await holds(page, "text", "edited");
    await go(page, -1);
    await holds(page, "text", "mine");
  }),

  "the language's name belongs to the work": onPage(async (page, site) => {
    const shows = (name) =>
      page.waitForFunction((value) => document.querySelector("#language-name").value === value, name);
    await page.fill("#language-name", "mine");
    await reload(page);
    await shows("mine");
    await pick(page, "Lua");
    await shows("lua");
    await reload(page);
    await page.waitForFunction(() => document.querySelector("#preset").value === "Lua");
    await go(page, -1);
    await shows("mine");
    const { hash } = new URL((await copyLink(page)).link);
    await visit(site, { fragment: hash }, async (other) => {
      assert.equal(await other.inputValue("#language-name"), "mine");
    });
  }),

  "Copy link tells the truth when it is pressed twice": onPage(async (page) => {
    await enter(page, "{}", "mine");
    const { link, labels } = await copyLink(page, 2);
    assert.deepEqual([link, labels], [await page.evaluate(() => location.href), ["Copied"]]);
    await paste(page, "text", noise(200_000));
    assert.deepEqual((await copyLink(page, 2)).labels, ["Copied in part"]);
  }),

  "Copy link passes on a link that lacks its text as such": onPage(
    async (page) => {
      const address = page.url();
      assert.deepEqual(await copyLink(page), { link: address, labels: ["Copied in part"] });
      await reload(page);
      assert.match(await page.textContent("#notice"), /its text was too large/);
    },
    { fragment: linkTo({ grammar: "{}", text: "", omitted: "text" }) },
  ),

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
    await pick(page, "Lisp");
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
