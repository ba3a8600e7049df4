import { join } from "node:path";
import { DESKTOP, enter, LANDSCAPE, PHONE, paste, pick, visit } from "./visit.mjs";

const FAULTY = {
  keywords: ["let"],
  strings: [{ begin: '"', multiline: false }],
  rules: [
    { type: "assign", keyword: "=" },
    { type: "equal", keyword: "==" },
    { type: "double", regex: "(\\d)\\1" },
  ],
};

const scenes = {
  start: async (page) => {
    await page
      .locator("#text .token", { hasText: /^return$/ })
      .first()
      .click();
    await page.waitForSelector("#why-rules li");
  },
  template: (page) => pick(page, "Template"),
  hover: async (page) => {
    await page.locator("#grammar .colour-key", { hasText: "comments" }).hover();
    await page.waitForSelector(".field");
  },
  completion: async (page) => {
    await paste(page, "grammar", '{\n  numbers: true,\n  rules: [{ regex: "a", ');
    await page.keyboard.press("Control+Space");
    await page.waitForSelector(".field");
  },
  value: async (page) => {
    await enter(page, { strings: ["'"] }, `${"a\n".repeat(1254)}'${"a long value ".repeat(5)}'`);
    await page.press("#tokens", "End");
    await page.locator("#token-detail").scrollIntoViewIfNeeded();
  },
  findings: (page) => enter(page, FAULTY, 'let a == 11 ?! b\nlet c = "open\nlet d'),
  mistake: (page) => enter(page, { comments: [{ begin: "(*", end: "*)", nestd: true }] }, "(* a *)"),
  link: async (page) => {
    await page.goto(`${page.url()}#v1.cut`);
    await page.waitForSelector("#notice:not(:empty)");
  },
};

/** Saves each scene at three sizes, in light and in dark. The README's picture is `start-desktop-light.png`. */
export async function saveScreenshots(site, folder) {
  for (const [scene, arrange] of Object.entries(scenes)) {
    for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE, landscape: LANDSCAPE })) {
      await visit(site, device, async (page) => {
        await arrange(page);
        for (const colorScheme of ["light", "dark"]) {
          await page.emulateMedia({ colorScheme });
          await page.screenshot({
            path: join(folder, `${scene}-${size}-${colorScheme}.png`),
          });
        }
      });
    }
  }
}
