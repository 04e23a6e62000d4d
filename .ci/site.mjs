// Drives the site that `npm run docs` has built. Give both the same DOCS_BASE.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, describe, test } from "node:test";
import { checkLinks } from "../site/.vitepress/check-links.mjs";
import { checkCompleteness } from "../site/generate/completeness.mjs";
import { ROOT } from "../site/generate/paths.mjs";
import { referencePages } from "../site/generate/reference.mjs";
import { launchChromium } from "./browser.mjs";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

describe("the build refuses", () => {
  test("a method with no page", async () => {
    const pages = await referencePages();
    checkCompleteness(pages);
    assert.throws(
      () => checkCompleteness(pages.filter(({ name }) => name !== "rotate")),
      /rotate has no page/,
    );
  });

  test("a link to a missing page or heading", () => {
    const folder = mkdtempSync(join(tmpdir(), "links-"));
    const checking = (link) => () => {
      writeFileSync(join(folder, "index.html"), `<h1 id="top"></h1><a href="${link}"></a>`);
      checkLinks(folder, "/base/");
    };
    checking("/base/#top")();
    for (const link of ["#gone", "gone.html", "/"]) assert.throws(checking(link), /dead link/);
    rmSync(folder, { recursive: true });
  });
});

describe("in Chromium", () => {
  let server, browser, site, page, requests, errors;

  before(async () => {
    const port = await freePort();
    site = `http://127.0.0.1:${port}${process.env.DOCS_BASE ?? "/"}`;
    server = spawn(
      process.execPath,
      ["node_modules/vitepress/bin/vitepress.js", "preview", "--port", port],
      {
        cwd: join(ROOT, "site"),
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    await once(server.stdout, "data");
    browser = await launchChromium();
  });

  after(async () => {
    server.kill();
    await browser.close();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    [requests, errors] = [[], []];
    page.context().on("request", (request) => requests.push(request.url()));
    page.on("response", (response) => response.status() >= 400 && errors.push(response.url()));
    page.on("pageerror", (error) => errors.push(error.message));
  });

  afterEach(async () => {
    await page.close();
    assert.deepEqual(errors, []);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(site) && !url.startsWith("blob:")),
      [],
    );
  });

  const open = (path) => page.goto(site + path, { waitUntil: "networkidle" });
  const resultOf = (language) => page.getByRole("region", { name: `${language}'s result` });
  const answerOf = (language) => resultOf(language).locator(".answer").innerText();

  async function outcome() {
    const verdict = await page.getByRole("status").filter({ hasText: /./ }).innerText();
    return [await answerOf("Ruby"), await answerOf("TypeScript"), verdict];
  }

  async function run(ruby, typescript) {
    await page.getByLabel("Ruby", { exact: true }).fill(ruby);
    await page.getByLabel("TypeScript", { exact: true }).fill(typescript);
    await page.keyboard.press("Control+Enter");
    return outcome();
  }

  for (const [query, method] of [
    ["each_slice", "each-slice"],
    ["eachSlice", "each-slice"],
    ["sort_by", "sort-by"],
    ["sort_by!", "sort-by-in-place"],
    ["any?", "any"],
    ["[]=", "(store|set)"],
    ["<=>", "compare"],
  ]) {
    test(`a search for ${query} finds its page first, by keyboard`, async () => {
      await open("");
      await page.keyboard.press("/");
      await page.locator("#localsearch-input").fill(query);
      await page.locator(".result.selected").waitFor();
      await page.keyboard.press("Enter");
      await page.waitForURL(/reference/);
      assert.match(page.url(), new RegExp(`/${method}\\.html`));
    });
  }

  test("a reference page shows its parts, and an example opens in the playground", async () => {
    await open("reference/methods/each-slice.html");
    const text = await page.locator("main").innerText();
    for (const part of ["Enumerable#each_slice", "HashSet", "Enumerator<List<T>", "Both give"]) {
      assert.ok(text.includes(part), part);
    }
    await page.getByRole("link", { name: "Open in the playground" }).first().click();
    await page.getByRole("button", { name: "Run both" }).click();
    assert.match(await page.getByLabel("Ruby", { exact: true }).inputValue(), /each_slice/);
    assert.equal((await outcome())[2], "The answers are equal.");
  });

  test("no page is wider than a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    for (const path of [
      "",
      "docs/conformance.html",
      "reference/methods/select.html",
      "playground.html",
    ]) {
      await open(path);
      assert.equal(await page.locator("html").evaluate((html) => html.scrollWidth), 360, path);
    }
  });

  describe("the playground", () => {
    beforeEach(() => open("playground.html"));

    test("loads Ruby only when it is asked for, and shows the progress", async () => {
      await page.getByRole("button", { name: "Run only TypeScript" }).click();
      await resultOf("TypeScript").getByText('{2 => ["ox"]').waitFor();
      assert.ok(!requests.some((url) => url.endsWith(".wasm")));
      await page.route(/\.wasm$/, async (route) => {
        await page.getByRole("progressbar").waitFor();
        await route.continue();
      });
      await page.getByRole("button", { name: "Run both" }).click();
      assert.equal((await outcome())[2], "The answers are equal.");
    });

    test("tells equal answers from different ones, and from those it cannot compare", async () => {
      assert.deepEqual(await run("[10, 9].sort", "const a: number[] = [10, 9]; from(a).sort()"), [
        "[9, 10]",
        "[9, 10]",
        "The answers are equal.",
      ]);
      assert.deepEqual(await run("[10, 9].sort ", "[10, 9].sort()"), [
        "[9, 10]",
        "[10, 9]",
        "The answers differ.",
      ]);
      assert.equal((await run('"1"', "1"))[2], "The answers differ.");
      assert.match((await run("[1].each", "List.of(1).each()"))[2], /^Not compared/);
    });

    test("survives an endless loop on each side", async () => {
      const STOPPED = "Stopped after 5 seconds.";
      assert.deepEqual((await run("loop { puts 1 }", "1")).slice(0, 2), [STOPPED, "1"]);
      assert.deepEqual((await run("2", "while (true) console.log(1)")).slice(0, 2), ["2", STOPPED]);
      assert.equal((await run("3", "3"))[2], "The answers are equal.");
    });

    test("shows an error as a message, and takes no two errors for equal answers", async () => {
      const [ruby, ours, verdict] = await run("1 + nil", "[].summ()");
      assert.match(ruby, /^TypeError: nil can't be coerced/);
      assert.match(ours, /^TypeError: .*summ is not a function/);
      assert.match(verdict, /^Both raise TypeError/);
      const unparsed = await run("1 +", "1 +");
      assert.deepEqual(
        unparsed.map((text) => text.split(/[:,]/)[0]),
        ["SyntaxError", "SyntaxError", "Not compared"],
      );
    });

    test("keeps what the code prints or returns as text", async () => {
      const html = "'<img src=x>'";
      const [ruby, ours] = await run(`puts ${html}; ${html}`, `console.log(${html}); ${html}`);
      assert.deepEqual([ruby, ours], ['"<img src=x>"', '"<img src=x>"']);
      assert.deepEqual(await page.locator(".printed").allTextContents(), [
        "<img src=x>\n",
        "<img src=x>\n",
      ]);
      assert.equal(await page.locator("main img").count(), 0);
    });
  });
});
