import assert from "node:assert/strict";

/** The colours of Monaco's default theme. */
const KEYWORD = "rgb(0, 0, 255)";
const STRING = "rgb(163, 21, 21)";
const COMMENT = "rgb(0, 128, 0)";

const LAST_LINE = 'let line2000 = "text" * 2;';

/** Waits until the first piece of a line on the screen that has this text has this colour. */
function coloured(page, line, text, colour) {
  const isSo = ([line, text, colour]) => {
    const row = [...document.querySelectorAll(".view-line")].find(({ textContent }) =>
      new RegExp(`line${line}\\s`).test(textContent),
    );
    const piece = [...(row?.querySelectorAll("span > span") ?? [])].find(({ textContent }) =>
      textContent.includes(text),
    );
    return piece && getComputedStyle(piece).color === colour;
  };
  return page.waitForFunction(isSo, [line, text, colour]);
}

/** Waits until Monaco has read to the end of the text, and then forgets what it has read. */
async function readToEnd(page) {
  await page.waitForFunction((last) => linesRead.includes(last), LAST_LINE);
  await page.evaluate(() => linesRead.splice(0));
}

/** Calls `use` with the page, once Monaco has read all of the text and the caret is at the start of line 11. */
async function visit({ browser, url }, use) {
  const page = await browser.newPage();
  const errors = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", ({ message }) => errors.push(message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  try {
    await page.goto(url);
    await page.waitForFunction(() => globalThis.view);
    await readToEnd(page);
    await page.evaluate(() => {
      view.setPosition({ lineNumber: 11, column: 1 });
      view.focus();
    });
    await use(page);
    assert.deepEqual(errors, []);
  } finally {
    await page.close();
  }
}

export const cases = {
  "typing has Monaco read one line again": (site) =>
    visit(site, async (page) => {
      await coloured(page, 11, "let", KEYWORD);
      await page.keyboard.insertText('"new" ');
      await coloured(page, 11, "new", STRING);
      // Monaco reads what is not on the screen when the page is idle.
      for (let turn = 0; turn < 5; turn++)
        await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
      assert.deepEqual(await page.evaluate(() => [...new Set(linesRead)]), [
        '"new" let line11 = "text" * 2;',
      ]);
    }),

  "typing /* recolours what follows, and deleting it restores that": (site) =>
    visit(site, async (page) => {
      await page.keyboard.type("/*");
      await coloured(page, 15, "let", COMMENT);
      await coloured(page, 10, "let", KEYWORD);
      await readToEnd(page);
      await page.keyboard.press("Backspace");
      await coloured(page, 15, "let", KEYWORD);
    }),

  "a native regex is carried on over lines, and those after it are code": (site) =>
    visit(site, async (page) => {
      await page.keyboard.type("##");
      await coloured(page, 13, "let", STRING);
      await coloured(page, 14, "let", STRING);
      await coloured(page, 15, "let", KEYWORD);
      await page.keyboard.press("Backspace");
      await coloured(page, 13, "let", KEYWORD);
    }),
};
