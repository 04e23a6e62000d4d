import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { ROOT } from "../../site/generate/paths.mjs";
import { useSite } from "./session.mjs";

const MANUAL = readdirSync(join(ROOT, "docs")).map((name) => `docs/${name.replace(/md$/, "html")}`);
const OTHERS = [
  "",
  "CONTRIBUTING.html",
  "reference/",
  "reference/classes/list.html",
  "reference/methods/select.html",
  "playground.html",
];

/** The first words of each table that has a part out of sight. This runs in the page. */
function cutOff(tables) {
  const overflows = (element) => element.scrollWidth > element.clientWidth + 1;
  return tables
    .filter((table) => [table, ...table.querySelectorAll("td")].some(overflows))
    .map(({ textContent }) => textContent.slice(0, 40));
}

/** The least contrast of any of these elements with its block of code. This runs in the page. */
function leastContrast(elements) {
  const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);
  const lightOf = (colour) => {
    const [r, g, b] = colour.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const contrasts = elements.map((element) => {
    const ratio =
      lightOf(styleOf(element).color) / lightOf(styleOf(element.closest("div")).backgroundColor);
    return Math.max(ratio, 1 / ratio);
  });
  return elements.length > 0 ? Math.min(...contrasts) : 0;
}

describe("the layout", () => {
  const session = useSite();

  test("is served to this machine alone", () => {
    assert.equal(new URL(session.site).hostname, "127.0.0.1");
  });

  test("shows each table and page whole, at any width", async () => {
    const { page, open } = session;
    const faults = [];
    let tables = 0;
    for (const path of [...MANUAL, ...OTHERS]) {
      await open(path);
      tables += await page.locator("main table").count();
      for (const width of [360, 375, 768, 1280]) {
        await page.setViewportSize({ width, height: 700 });
        const cut = await page.locator("main table").evaluateAll(cutOff);
        if ((await page.locator("html").evaluate((html) => html.scrollWidth)) > width) {
          cut.push("the page");
        }
        faults.push(...cut.map((what) => `${path} at ${width}: ${what}`));
      }
    }
    assert.ok(tables > 45);
    assert.deepEqual(faults, []);
  });

  for (const colorScheme of ["light", "dark"]) {
    test(`gives code and its results a contrast of 4.5 in ${colorScheme} mode`, async () => {
      await session.page.emulateMedia({ colorScheme });
      await session.open("reference/methods/group-by.html");
      const least = await session.page.locator("pre .line span").evaluateAll(leastContrast);
      assert.ok(least >= 4.5, String(least));
    });
  }

  test("outlines a signature's tab that has the focus", async () => {
    const { page, open } = session;
    await open("reference/methods/each-slice.html");
    await page.locator(".tabs input").first().focus();
    await page.keyboard.press("ArrowRight");
    const outline = await page
      .locator(".tabs input:focus + label")
      .evaluate((label) => label.ownerDocument.defaultView.getComputedStyle(label).outlineStyle);
    assert.equal(outline, "solid");
  });

  test("links the types in a signature, and has each entry point's functions in the sidebar", async () => {
    const { page, open } = session;
    await open("reference/methods/each-slice.html");
    for (const name of ["fromAsync", "assertEnumerable", "startRuby"]) {
      await page.locator(".VPSidebar").getByRole("link", { name, exact: true }).waitFor();
    }
    await page.locator("pre").getByRole("link", { name: "Enumerator" }).first().click();
    await page.waitForURL(/classes\/enumerator/);
  });
});
