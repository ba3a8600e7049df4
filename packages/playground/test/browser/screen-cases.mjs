// Small screens, and colours.

import assert from "node:assert/strict";
import { enter, LANDSCAPE, onPage, PHONE, pick, settled, texts } from "./visit.mjs";

/** The least contrast of any coloured text with what lies behind it, as WCAG measures it. */
function leastContrast() {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (...layers) => {
    for (canvas.fillStyle of layers) canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (byte) =>
      byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const panel = getComputedStyle(document.querySelector("section")).backgroundColor;
  const ratios = Array.from(document.querySelectorAll('[class*="colour-"], .badge'), (element) => {
    const { color, backgroundColor } = getComputedStyle(element);
    const ratio = luminance(color) / luminance(panel, backgroundColor);
    return Math.max(ratio, 1 / ratio);
  });
  return { panel, least: Math.min(...ratios) };
}

/** Whether all of an element is on the screen, with nothing over it and none of its text cut off. */
function isReadable(page, selector) {
  return page.locator(selector).evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const shows = (x, y) => element.contains(document.elementFromPoint(x, y));
    const middle = (left + right) / 2;
    return (
      shows(middle, top + 2) &&
      shows(middle, bottom - 2) &&
      right <= innerWidth &&
      element.scrollWidth <= element.clientWidth
    );
  });
}

async function countsFindings(page) {
  const rules = ["=", "=="].map((keyword) => ({ type: keyword, keyword }));
  await enter(page, { rules: rules.slice(1) }, "a");
  assert.equal(await page.isVisible("#faults"), false);
  await enter(page, JSON.stringify({ rules }), "a");
  await page.locator("#text").scrollIntoViewIfNeeded();
  assert.deepEqual(
    [await page.textContent("#faults"), await isReadable(page, "#faults")],
    ["1 finding", true],
  );
  const marked = (await texts(page, "#grammar .cm-lintRange-warning")).join("");
  assert.equal(marked, rules.map((rule) => JSON.stringify(rule)).join(""));
  await page.click("#faults");
  assert.ok(await isReadable(page, "#findings li"));
  await page.keyboard.press("Enter");
  assert.equal(await page.evaluate(() => `${getSelection()}`), JSON.stringify(rules[1]));
  assert.ok(await isReadable(page, "#grammar .cm-line"));
  await enter(page, "{", "a");
  assert.deepEqual(
    [await page.textContent("#faults"), await texts(page, ".cm-lintRange-warning")],
    ["1 mistake", []],
  );
}

async function showsWholeTokens(page) {
  const value = "a long value ".repeat(12);
  await enter(page, { strings: ["'"] }, `${"a\n".repeat(1254)}${" ".repeat(100)}'${value}'`);
  await page.press("#tokens", "End");
  await page.locator("#token-detail").scrollIntoViewIfNeeded();
  await page.click("#token-1254");
  assert.deepEqual(await texts(page, "#token-1254 .place"), ["1255:101"]);
  assert.deepEqual(await texts(page, "#token-detail dd"), ["string", `'${value}'`, value]);
  // The text has scrolled to the token, and the panels have stayed where they were.
  await page.waitForSelector("#text .active");
  assert.ok(await isReadable(page, "#token-1254 .place"));
  assert.ok(await isReadable(page, "#token-detail"));
}

async function showsHeader(page) {
  for (const name of [undefined, "Python"]) {
    if (name) await pick(page, name);
    else await page.reload().then(() => settled(page));
    for (const part of ["h1", "#preset", "#share", "#grammar-title", "#manual", "#downloads"])
      assert.ok(await isReadable(page, part), part);
  }
}

/** The cases that need a touch screen or a dark theme, which Firefox's driver cannot feign. */
export const CHROMIUM_ONLY = ["it fits a phone, where a tap points", "it is legible in light and in dark"];

export const screenCases = {
  "a finding is marked in the grammar, and counted in view": onPage(countsFindings),
  "so it is on a phone": onPage(countsFindings, PHONE),
  "a long value and a late line can be read on a phone": onPage(showsWholeTokens, PHONE),
  "so they can on a phone on its side": onPage(showsWholeTokens, LANDSCAPE),
  "the page opens at its top on a phone": onPage(showsHeader, PHONE),
  "so it does on a phone on its side": onPage(showsHeader, LANDSCAPE),

  "what is tapped on a phone is large enough, and nothing asks for a mouse": onPage(async (page) => {
    await enter(
      page,
      { rules: ["=", "=="].map((keyword) => ({ type: keyword, keyword })), identifiers: true },
      "? a",
    );
    await page.waitForSelector("#why-rules button");
    await page.click("#why-count");
    const small = await page.evaluate(() =>
      Array.from(document.querySelectorAll("a, button, select, summary, input, #tokens [data-index]"))
        .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 40)
        .map(({ outerHTML }) => outerHTML),
    );
    assert.deepEqual(small, []);
    assert.doesNotMatch(await page.innerText("body"), /Point at|Click|Ctrl|arrow keys/);
  }, PHONE),

  "it fits a phone, where a tap points": onPage(async (page) => {
    await page.tap("#token-1");
    assert.deepEqual(await texts(page, "#text .active"), ["@memoize"]);
    await enter(page, { ["long".repeat(50)]: 1 }, "long".repeat(50));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  }, PHONE),

  "it is legible in light and in dark": onPage(async (page) => {
    const panels = new Set();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const { panel, least } = await page.evaluate(leastContrast);
      assert.ok(least >= 4.5, `${colorScheme}: a contrast of ${least}`);
      panels.add(panel);
    }
    assert.equal(panels.size, 2);
  }),
};
