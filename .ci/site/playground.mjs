import assert from "node:assert/strict";
import { beforeEach, describe, test } from "node:test";
import { useSite } from "./session.mjs";

describe("the playground", () => {
  const session = useSite();
  let page;
  beforeEach(() => {
    ({ page } = session);
    return session.open("playground.html");
  });

  const editorOf = (language) => page.getByLabel(language, { exact: true });
  const resultOf = (language) => page.getByRole("region", { name: `${language}'s result` });
  const answerOf = (language) => resultOf(language).locator(".answer").innerText();

  async function outcome() {
    const verdict = await page.getByRole("status").filter({ hasText: /./ }).innerText();
    return [await answerOf("Ruby"), await answerOf("TypeScript"), verdict];
  }

  async function run(ruby, typescript) {
    await editorOf("Ruby").fill(ruby);
    await editorOf("TypeScript").fill(typescript);
    await page.keyboard.press("Control+Enter");
    return outcome();
  }

  const details = () => page.locator(".details").innerText();

  async function expectVerdicts(cases) {
    for (const [ruby, typescript, verdict] of cases) {
      assert.match((await run(ruby, typescript))[2], verdict, ruby);
    }
  }

  test("opens an example of the reference", async () => {
    await session.open("reference/methods/each-slice.html");
    await page.getByRole("link", { name: "Open in the playground" }).first().click();
    await page.getByRole("button", { name: "Run both" }).click();
    assert.match(await editorOf("Ruby").innerText(), /each_slice/);
    assert.equal((await outcome())[2], "The answers are equal.");
  });

  test("loads Ruby only when it is asked for, and shows the progress", async () => {
    await page.getByRole("button", { name: "Run only TypeScript" }).click();
    await resultOf("TypeScript").getByText('{2 => ["ox"]').waitFor();
    assert.ok(!session.requests.some((url) => url.endsWith(".wasm")));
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
    assert.match((await run("(1..).each", "range(1, null).each()"))[2], /^Not compared/);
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
    assert.match(verdict, /^The answers differ/);
    assert.match(
      (await run("[1, nil].sum", "from([1, null]).sum()"))[2],
      /^Both raise TypeError\. Read/,
    );
    const unparsed = await run("1 +", "1 +");
    assert.deepEqual(
      unparsed.map((text) => text.split(/[:,]/)[0]),
      ["SyntaxError", "SyntaxError", "Not compared"],
    );
    assert.doesNotMatch(unparsed[0], /\[[\d;]*m/);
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

  test("compares as assertSame does, and says where the answers first differ", async () => {
    await expectVerdicts([
      ["2 ** 60", "1152921504606847000n", /^The answers differ/],
      ["2 ** 60 + 24", "1152921504606847000", /^The answers differ/],
      ["[2 ** 60, 0.0 / 0, 1.5]", "[2n ** 60n, NaN, 1.5]", /^The answers are equal/],
      [
        'class Oops < StandardError; end; raise Oops, "a"',
        'class Oops extends Error {} throw new Oops("a")',
        /^Both raise the same/,
      ],
      ['raise "a"', 'throw new Error("b")', /^The answers differ/],
      ["class A; def n = bag(1, 2).sum; end; A.new.n", "bag(1, 2).sum()", /^The answers are equal/],
      ["{ a: [1, 2] }", "({ a: [1, 3] })", /^The answers differ/],
    ]);
    assert.match(await details(), /^First difference at result\.a\[1\]/);
  });

  test("gives the value of a last statement, and never calls nothing equal", () =>
    expectVerdicts([
      ["x = 1", "const x = 1;", /^The answers are equal/],
      ["nil", "const x = 1;", /^The answers differ/],
      ["2", "if (Date.now() < 0) 1; else { 2 }", /^The answers are equal/],
      ["nil", "for (const n of [1]) n;", /^The answers were not compared/],
      ["", "", /^The answers were not compared/],
      ["[].first", "from([]).first()", /^Both answers are nil/],
    ]));

  test("compares what is printed", async () => {
    await expectVerdicts([
      ["puts 6", "console.log(6)", /^The printed output is equal/],
      ["puts 6; 1", "1", /^The printed output differs/],
      ["puts 6", "console.log(7)", /^The printed output differs/],
      [
        "10_000.times { puts it }; 1",
        "for (let n = 0; n < 1e4; n++) console.log(n === 9000 ? 0 : n); 1",
        /^The printed output differs/,
      ],
    ]);
    assert.match(await details(), /^First difference at printed line 9001/);
    assert.ok((await page.locator(".printed").first().innerText()).length < 2000);
  });

  test("cuts long answers short", async () => {
    const [ruby, ours] = await run("(1..1_000_000).to_a", "range(1, 1_000_000).toA()");
    assert.match(ruby + ours, /^(\[1, 2, 3, .{1,2000}\.\.\.){2}$/);
    const [deep] = await run("def f = [1].each { f }; f", "1");
    assert.ok(deep.length < 300, deep);
  });

  test("keeps edits in its address, through a reload and Back", async () => {
    const sources = () =>
      Promise.all(["Ruby", "TypeScript"].map((name) => editorOf(name).innerText()));
    await editorOf("Ruby").fill("1 & 3 # 100%");
    await editorOf("TypeScript").fill("1 + 0");
    await page.waitForURL(/ts=1/);
    await page.reload();
    assert.deepEqual(await sources(), ["1 & 3 # 100%", "1 + 0"]);
    await page.getByRole("link", { name: "Reference", exact: true }).click();
    await page.getByRole("heading", { name: "How to read a signature" }).waitFor();
    await page.goBack();
    assert.deepEqual(await sources(), ["1 & 3 # 100%", "1 + 0"]);
  });

  test("loads the compiler on demand, and shows a type error in the editor", async () => {
    assert.ok(!session.requests.some((url) => url.includes("compiler-worker")));
    await editorOf("TypeScript").fill(
      "const xs: List<number> = from([1]).toA();\nconsole.log(bag(1), xs.summ());",
    );
    await page.getByText("Line 2: Property 'summ' does not exist").waitFor();
    assert.deepEqual(await page.locator(".cm-lintRange-error").allInnerTexts(), ["summ"]);
  });

  test("completes methods after a dot, and lets Tab leave an editor", async () => {
    await editorOf("Ruby").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Control+a");
    await page.keyboard.type("from([1]).");
    await page.getByRole("option", { name: "eachSlice" }).waitFor();
    await page.keyboard.type("tal");
    await page.locator(".cm-completionInfo", { hasText: /Counts the occurrences/ }).waitFor();
    await page.getByRole("option", { name: "tally" }).click();
    assert.equal(await editorOf("TypeScript").innerText(), "from([1]).tally");
  });
});
