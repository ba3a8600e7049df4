// Drives the playground in a real browser, as a user would.

import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { chromium, firefox } from "playwright-core";

export const DESKTOP = { viewport: { width: 1280, height: 760 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const LANDSCAPE = { ...PHONE, viewport: { width: 740, height: 340 } };

/** Firefox is the ordinary one, driven by WebDriver BiDi. */
export function launch(executablePath, name = "chromium") {
  // The driver loses track of a page that comes back from the cache of Back and Forward, so that is off.
  const firefoxUserPrefs = { "browser.sessionhistory.max_total_viewers": 0 };
  if (name === "firefox") return firefox.launch({ executablePath, channel: "moz-firefox", firefoxUserPrefs });
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

/**
 * Calls `use` with a fresh page. An error in its console, a dialog or a request outside the site is a failure,
 * unless it matches `expected`.
 */
export async function visit({ browser, url }, { fragment = "", expected, ...options }, use) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  const faults = [];
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    page.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
    );
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(url + fragment);
    await settled(page);
    await use(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(
    faults.filter((fault) => !expected?.test(fault)),
    [],
  );
}

/** A case that uses one fresh page. */
export function onPage(use, options = {}) {
  return (site) => visit(site, options, (page) => use(page, site));
}

export function isFirefox(page) {
  return page.context().browser().browserType().name() === "firefox";
}

/** The fragment of a link of version 1. */
export function linkTo(content) {
  return `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}`;
}

/** Waits until every result is that of the editors' content. */
export function settled(page) {
  return page.waitForSelector('#report[aria-busy="false"]');
}

/** Pastes over all of the editor `"grammar"` or `"text"`. */
export async function paste(page, editor, text) {
  const content = page.locator(`#${editor} .cm-content`);
  await content.press("ControlOrMeta+a");
  await content.evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    const event = new ClipboardEvent("paste", { bubbles: true, cancelable: true });
    // Firefox's constructor ignores the option of this name.
    target.dispatchEvent(Object.defineProperty(event, "clipboardData", { value: clipboardData }));
  }, text);
}

/** Replaces the grammar and the text, and waits for the results. */
export async function enter(page, grammar, text) {
  await paste(page, "grammar", typeof grammar === "string" ? grammar : JSON.stringify(grammar, null, 2));
  await paste(page, "text", text);
  await settled(page);
}

/** Waits for a choice of preset to take effect. */
export async function pick(page, name) {
  await page.selectOption("#preset", name);
  const expected = name.split(" ")[0].toLowerCase();
  await page.waitForFunction((id) => history.state?.name === id && location.hash !== "", expected);
  await settled(page);
}

/** All that an editor holds. It draws only the lines in view, so they are read by copying. */
export async function contentOf(page, editor) {
  const content = page.locator(`#${editor} .cm-content`);
  await content.press("ControlOrMeta+a");
  return content.evaluate((target) => {
    const event = new ClipboardEvent("copy", { clipboardData: new DataTransfer(), bubbles: true });
    target.dispatchEvent(event);
    return event.clipboardData.getData("text/plain");
  });
}

/** The texts of the elements that match. */
export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}
